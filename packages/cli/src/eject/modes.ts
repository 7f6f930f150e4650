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

/** The variable by which an ejected bundler config tells its modes apart. */
export const CONDITION = 'isProduction';

const source = (tree: Tree): string => render(tree, String);

function either(development: Tree, production: Tree): Tree {
  const choice = `${source(production)} : ${source(development)}`;
  if (choice === 'true : false') return code(CONDITION);
  return code(choice === 'false : true' ? `!${CONDITION}` : `${CONDITION} ? ${choice}`);
}

function mergeFields(development: Fields, production: Fields): Fields {
  const [inDevelopment, inProduction] = [valuesOf(development), valuesOf(production)];
  const fields: (Field | { condition: string; fields: Field[] })[] = [];
  function addOnly(condition: string, field: Field): void {
    const last = fields.at(-1);
    if (last && 'condition' in last && last.condition === condition) last.fields.push(field);
    else fields.push({ condition, fields: [field] });
  }
  // The order of keys matters in some objects, such as the aliases, so each mode keeps its own.
  const waiting = [...development.fields];
  const addDevelopment = (count: number): void =>
    waiting
      .splice(0, count)
      .forEach((field) => inProduction.has(field[0]) || addOnly(`!${CONDITION}`, field));

  for (const field of production.fields) {
    const [key, value, form] = field;
    const other = inDevelopment.get(key);
    addDevelopment(waiting.findIndex(([name]) => name === key) + 1);
    if (other) fields.push([key, mergeModes(other, value), form]);
    else addOnly(CONDITION, field);
  }
  addDevelopment(waiting.length);
  return {
    kind: 'fields',
    fields: fields.map((field, index) =>
      'condition' in field
        ? [
            `...${index}`,
            code(`(${field.condition} && ${source({ kind: 'fields', fields: field.fields })})`),
            'spread',
          ]
        : field,
    ),
  };
}

function mergeItems(development: List, production: List): Item[] {
  const only = (condition: string, { id, value }: Item): Item => ({
    id,
    spread: true,
    value: code(`(${condition} ? [${source(value)}] : [])`),
  });
  return align(development.items, production.items).map(([a, b]) =>
    a && b
      ? { id: b.id, value: mergeModes(a.value, b.value) }
      : only(b ? CONDITION : `!${CONDITION}`, (a ?? b) as Item),
  );
}

/** One tree for both modes, with a condition around each part in which they differ. */
export function mergeModes(development: Tree, production: Tree): Tree {
  if (isSame(development, production)) return production;
  if (development.kind === 'fields' && production.kind === 'fields')
    return mergeFields(development, production);
  if (development.kind !== 'list' || production.kind !== 'list')
    return either(development, production);
  if (development.callee !== production.callee) return either(development, production);
  if (!production.callee) return { ...production, items: mergeItems(development, production) };
  // Arguments pair by position.
  if (development.items.length !== production.items.length) return either(development, production);
  const items = production.items.map(({ value }, index) => ({
    value: mergeModes(development.items[index].value, value),
  }));
  return { ...production, items };
}
