export type Kind = 'value' | 'list' | 'mapping' | 'submapping' | 'sublist';

/** One declaration, as the compiler sees it. A DSL's type is a union of these. */
export interface Field<
  K extends Kind = Kind,
  Name extends string = string,
  Method extends string = string,
  Item = unknown,
  Always extends boolean = boolean,
> {
  kind: K;
  name: Name;
  method: Method;
  /** `Leaf` or `Sub`. */
  item: Item;
  /** Whether the result has the field even if its method is never called. */
  always: Always;
}

export interface Leaf<Value> {
  leaf: Value;
}

export interface Sub<Fields> {
  sub: Fields;
}

/** `Fields` with `Added` in place of any that has its name or its method. */
export type Declare<Fields, Added extends Field> =
  Exclude<Fields, { name: Added['name'] } | { method: Added['method'] }> | Added;

/** What an asynchronous callback returns. */
export type Deferred =
  | PromiseLike<unknown>
  | Generator<unknown, unknown, never>
  | AsyncGenerator<unknown, unknown, never>;

interface SubMethod<Before extends unknown[], Inner, Outer> {
  (...args: [...Before, callback: (dsl: Dsl<Inner>) => Deferred]): Promise<Dsl<Outer>>;
  (...args: [...Before, callback: (dsl: Dsl<Inner>) => unknown]): Dsl<Outer>;
}

type MethodOf<Before extends unknown[], Item, Outer> =
  Item extends Sub<infer Inner>
    ? SubMethod<Before, Inner, Outer>
    : (...args: [...Before, value: ValueOf<Item>]) => Dsl<Outer>;

/** The generated methods. */
export type Dsl<Fields> = {
  [F in Extract<Fields, Field> as F['method']]: MethodOf<
    F['kind'] extends 'mapping' | 'submapping' ? [key: string] : [],
    F['item'],
    Fields
  >;
};

type ValueOf<Item> =
  Item extends Sub<infer Inner> ? Result<Inner> : Item extends Leaf<infer Value> ? Value : never;

type Stored<F extends Field> = F['kind'] extends 'list'
  ? ValueOf<F['item']>[]
  : F['kind'] extends 'mapping'
    ? Record<string, ValueOf<F['item']>>
    : ValueOf<F['item']>;

type Only<Fields, K extends Kind, Always extends boolean = boolean> = Extract<
  Fields,
  Field<K, string, string, unknown, Always>
>;

type Flat<T> = { [Key in keyof T]: T[Key] } & {};

type Named<Fields> = Flat<
  { [F in Only<Fields, 'value', true> as F['name']]: Stored<F> } & {
    [F in Only<Fields, 'value' | 'list' | 'mapping', false> as F['name']]?: Stored<F>;
  }
>;

/** The object that `configure` builds. */
export type Result<Fields> = [Only<Fields, 'sublist'>] extends [never]
  ? [Only<Fields, 'submapping'>] extends [never]
    ? Named<Fields>
    : Named<Fields> & Record<string, ValueOf<Only<Fields, 'submapping'>['item']>>
  : ValueOf<Only<Fields, 'sublist'>['item']>[];
