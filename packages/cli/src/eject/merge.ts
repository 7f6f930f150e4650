import { align, isSame } from '../tree/compare';
import {
  code,
  render,
  valuesOf,
  type Field,
  type Fields,
  type Item,
  type List,
  type Tree,
} from '../tree/tree';

/** The variables by which an ejected bundler config tells its cases apart. */
export type Condition = 'isProduction' | 'isServing';

const source = (tree: Tree): string => render(tree, String);

function either(condition: Condition, on: Tree, off: Tree): Tree {
  const choice = `${source(on)} : ${source(off)}`;
  if (choice === 'true : false') return code(condition);
  return code(choice === 'false : true' ? `!${condition}` : `${condition} ? ${choice}`);
}

function mergeFields(condition: Condition, on: Fields, off: Fields): Fields {
  const [whenOn, whenOff] = [valuesOf(on), valuesOf(off)];
  const parts: (Field | { test: string; fields: Field[] })[] = [];
  function addOnly(test: string, field: Field): void {
    const last = parts.at(-1);
    if (last && 'test' in last && last.test === test) last.fields.push(field);
    else parts.push({ test, fields: [field] });
  }
  // The order of keys matters in some objects, such as the aliases, so each key stays in its place.
  const waiting = [...off.fields];
  const addWaiting = (count: number): void =>
    waiting
      .splice(0, count)
      .forEach((field) => whenOn.has(field[0]) || addOnly(`!${condition}`, field));

  for (const field of on.fields) {
    const [key, value, form] = field;
    const other = whenOff.get(key);
    addWaiting(waiting.findIndex(([name]) => name === key) + 1);
    if (other) parts.push([key, merge(condition, value, other), form]);
    else addOnly(condition, field);
  }
  addWaiting(waiting.length);
  const fields = parts.map((part): Field => {
    if (!('test' in part)) return part;
    const spread = `(${part.test} && ${source({ kind: 'fields', fields: part.fields })})`;
    return [spread, code(spread), 'spread'];
  });
  return { kind: 'fields', fields };
}

function mergeItems(condition: Condition, on: List, off: List): Item[] {
  function only(test: string, item: Item | undefined): Item[] {
    if (!item) return [];
    const list = item.spread ? source(item.value) : `[${source(item.value)}]`;
    return [{ id: item.id, spread: true, value: code(`(${test} ? ${list} : [])`) }];
  }
  return align(off.items, on.items).flatMap(([a, b]) =>
    a && b && a.spread === b.spread
      ? { ...b, value: merge(condition, b.value, a.value) }
      : [...only(`!${condition}`, a), ...only(condition, b)],
  );
}

/** One tree that is `on` while the condition holds and `off` otherwise, and asks only where they differ. */
export function merge(condition: Condition, on: Tree, off: Tree): Tree {
  if (isSame(on, off)) return on;
  if (on.kind === 'fields' && off.kind === 'fields') return mergeFields(condition, on, off);
  if (on.kind !== 'list' || off.kind !== 'list' || on.callee !== off.callee)
    return either(condition, on, off);
  if (!on.callee) return { ...on, items: mergeItems(condition, on, off) };
  // Arguments pair by position.
  if (on.items.length !== off.items.length) return either(condition, on, off);
  const items = on.items.map(({ value }, index) => ({
    value: merge(condition, value, off.items[index].value),
  }));
  return { ...on, items };
}
