// Makes values that a JSON schema of webpack's allows, from a seed.

/** A seeded source of numbers in [0, 1). */
function randomFrom(seed) {
  let state = seed * 7919 + 1;
  return () => (state = (state * 48271) % 2147483647) / 2147483647;
}

class Instance {
  constructor(id) {
    this.id = id;
  }

  apply() {}
}

const WORDS = ['a', 'b', './c.js', '...', '10', '2', 'constructor', 'then', "it's", 'source-map'];
const PATTERNED = ['source-map', 'https://example.com/'];
const ABSOLUTE = ['/app', '/app/src (old)', 'C:\\app', '\\\\server\\share', 'file:///app'];

function createValues(root, seed) {
  const random = randomFrom(seed);
  const below = (limit) => Math.floor(random() * limit);
  const pick = (list) => list[below(list.length)];
  const several = (count, make) => Array.from({ length: count }, make);
  const deref = (schema) =>
    schema.$ref ? deref(root.definitions[schema.$ref.split('/').pop()]) : schema;

  /** Every form of a schema: no union is left at the top, nor among an array's items. */
  function formsOf(given, withItems = true) {
    const schema = deref(given);
    const union = schema.anyOf ?? schema.oneOf;
    if (union) return union.flatMap((form) => formsOf(form, withItems));
    if (schema.enum) return schema.enum.map((value) => ({ enum: [value] }));
    if (schema.type === 'boolean') return [{ enum: [true] }, { enum: [false] }];
    if (!withItems) return [schema];
    if (schema.type === 'array' && schema.items) {
      const lists = formsOf(schema.items, false).map((items) => ({
        ...schema,
        items,
        minItems: 2,
      }));
      return [...lists, ...(schema.minItems ? [] : [{ enum: [[]] }])];
    }
    if (schema.type !== 'object' || schema.required) return [schema];
    const values = schema.additionalProperties;
    const tables = typeof values === 'object' ? formsOf(values, false) : [values];
    return [...tables.map((form) => ({ ...schema, additionalProperties: form })), { enum: [{}] }];
  }

  function objectOf(schema, depth) {
    const { properties = {}, required = [], additionalProperties: others } = schema;
    if (required.includes('apply')) return pick([new Instance(below(99)), { apply() {} }]);
    const known = Object.keys(properties);
    const keys = [
      ...required,
      ...several(depth > 0 && known.length > 0 ? 1 + below(4) : 0, () => pick(known)),
      ...several(depth > 0 && others !== false ? 1 + below(2) : 0, () => pick(WORDS)),
    ];
    const schemaOf = (key) => (Object.hasOwn(properties, key) ? properties[key] : Object(others));
    return Object.fromEntries(keys.map((key) => [key, valueOf(schemaOf(key), depth - 1)]));
  }

  function valueOf(given, depth) {
    const schema = deref(given);
    const union = schema.anyOf ?? schema.oneOf;
    if (union) return valueOf(pick(depth < -2 ? union.slice(0, 1) : union), depth);
    if (schema.enum) return pick(schema.enum);
    if (schema.instanceof === 'RegExp') return pick([/\.js$/, /a\/b/gi, /[/'"]/u]);
    if (schema.instanceof) return pick([() => true, function named() {}, async () => 'a']);
    switch (schema.type) {
      case 'array': {
        const count = Math.max(schema.minItems ?? 0, depth > 0 ? below(4) : 0);
        const items = several(count, () => valueOf(schema.items ?? {}, depth - 1));
        return schema.uniqueItems ? [...new Set(items)] : items;
      }
      case 'object':
        return objectOf(schema, depth);
      case 'string':
        if (schema.pattern) return PATTERNED.find((text) => new RegExp(schema.pattern).test(text));
        return pick(schema.absolutePath ? ABSOLUTE : WORDS);
      case 'number':
      case 'integer':
        return (schema.minimum ?? 0) + below(9);
      case 'boolean':
        return random() < 0.5;
      default:
        return pick([1, 'a', null, [], {}, { a: [1, 1] }, new Instance(0), new Map([['a', 1]])]);
    }
  }

  return { formsOf, valueOf };
}

module.exports = { createValues };
