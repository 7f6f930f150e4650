import type { Path } from './paths';

/** Values that builders keep by reference. */
type Opaque =
  RegExp | Date | ((...args: never[]) => unknown) | (abstract new (...args: never[]) => unknown);

type Split<Text extends string> = Text extends `${infer Head}[${infer Index}]${infer Tail}`
  ? Split<`${Head}.${Index}${Tail}`>
  : Text extends `${infer Head}.${infer Tail}`
    ? [Head, ...Split<Tail>]
    : [Text];

/** The keys of a path; a plain array where the compiler cannot know them. */
export type Keys<P extends Path> = P extends string
  ? string extends P
    ? string[]
    : P extends `${string}${'"' | "'"}${string}`
      ? string[]
      : Split<P>
  : P;

type Member<T, Key> = unknown extends T
  ? unknown
  : T extends readonly (infer Item)[]
    ? Key extends number | `${number}`
      ? Item
      : never
    : T extends object
      ? Key extends keyof T
        ? T[Key]
        : never
      : never;

/** What may be stored at a path; `never` if `T` has no such path. */
export type At<T, K> = K extends readonly [infer Head, ...infer Tail]
  ? At<Member<T, Head>, Tail>
  : K extends readonly []
    ? T
    : unknown;

/** `undefined` if a step of the path may be absent. */
type Gap<T, K> = K extends readonly [infer Head extends PropertyKey, ...infer Tail]
  ? [T] extends [Record<Head, unknown>]
    ? Gap<Member<T, Head>, Tail>
    : undefined
  : never;

/** What reading a path gives. */
export type Found<T, K> = At<T, K> | Gap<T, K>;

/** Makes a path that `T` lacks fail to compile. */
export type Existing<T, K> = [At<T, K>] extends [never] ? never : unknown;

/** What may extend a `T`: objects may leave keys out. */
export type Patch<T> = T extends Opaque
  ? T
  : T extends readonly (infer Item)[]
    ? readonly ([Item] extends [never] ? unknown : Item)[]
    : T extends object
      ? { [Key in keyof T]?: Patch<T[Key]> }
      : T;

/** An object that holds `Value` at a path. */
export type Nested<K, Value> = K extends readonly [
  infer Head extends string | number,
  ...infer Tail,
]
  ? Head extends number | `${number}`
    ? Nested<Tail, Value>[]
    : { [Key in Head]: Nested<Tail, Value> }
  : K extends readonly []
    ? Value
    : unknown;
