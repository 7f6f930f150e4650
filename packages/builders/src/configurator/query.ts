import { parse } from 'json5';
import { attempt, expectData, type Data } from '../errors';
import { extend } from '../paths';

const LITERAL = /^(true|false|null|0|-?[1-9]\d{0,14})$/;

function parsePair(pair: string): Data {
  const equals = pair.indexOf('=');
  if (equals < 0) return { [decodeURIComponent(pair.replace(/^[+-]/, ''))]: !pair.startsWith('-') };
  const [name, text] = [pair.slice(0, equals), pair.slice(equals + 1)].map(decodeURIComponent);
  const value: unknown = LITERAL.test(text) ? JSON.parse(text) : text;
  return name.endsWith('[]') ? { [name.slice(0, -2)]: [value] } : { [name]: value };
}

/** A loader's options from an object or a query. webpack 5 itself would read `?flag` as `''`. */
export function optionsOf(where: string, query: unknown): Data {
  if (typeof query !== 'string')
    return expectData(where, 'a query', query, 'an object or a string');
  const text = query.replace(/^\?/, '');
  return attempt(`${where}: reading the query "${text}"`, () =>
    text.startsWith('{')
      ? extend<Data>({}, parse<Data>(text))
      : text.split(/[&,]/).filter(Boolean).map(parsePair).reduce(extend, {}),
  );
}
