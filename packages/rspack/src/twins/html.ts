import { pick, type Options } from './twin';

const isString = (value: unknown): boolean => typeof value === 'string';
const isList = (value: unknown): boolean => Array.isArray(value) && value.every(isString);
const isEmpty = (value: unknown): boolean => !value || Object.keys(value).length === 0;
const oneOf =
  (...values: unknown[]) =>
  (value: unknown): boolean =>
    values.includes(value);

// The values of each option that HtmlRspackPlugin takes in the same sense.
const SAME: Record<string, (value: unknown) => boolean> = {
  // It would run `<%` as a template.
  templateContent: (text) => isString(text) && !(text as string).includes('<%'),
  filename: (name) => isString(name) && !/\[(?!name\])|^\/|:/.test(name as string),
  chunks: isList,
  excludeChunks: isList,
  chunksSortMode: oneOf('auto', 'manual'),
  inject: oneOf(true, false, 'head', 'body'),
  scriptLoading: oneOf('blocking', 'defer', 'module'),
  publicPath: (path) => isString(path) && path !== 'auto',
  minify: oneOf(true, false),
};

// The values that do nothing once the page's text is given.
const IDLE: Record<string, (value: unknown) => boolean> = {
  meta: isEmpty,
  title: () => true,
  cache: () => true,
  showErrors: () => true,
  minify: oneOf('auto'),
  xhtml: oneOf(false),
  hash: oneOf(false),
  favicon: oneOf(false),
  base: oneOf(false),
};

/** HtmlRspackPlugin's options, for a page whose text is given and needs only its tags. */
export function htmlOptions(options: Options): Options | undefined {
  const given = Object.entries(options).filter(([, value]) => value !== undefined);
  const kept = given.filter(([name, value]) => !IDLE[name]?.(value));
  if (!options.templateContent || !kept.every(([name, value]) => SAME[name]?.(value)))
    return undefined;
  return pick(
    options,
    kept.map(([name]) => name),
  );
}
