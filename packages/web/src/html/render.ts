import type { HtmlOptions } from '../html-template';

type Attributes = Record<string, unknown>;

const ENTITIES: Record<string, string> = {
  '&': '&amp;',
  '<': '&lt;',
  '>': '&gt;',
  '"': '&quot;',
  "'": '&#39;',
};

/** Text as it is written in an element or in a quoted attribute. */
export const text = (value: unknown): string =>
  String(value).replace(/[&<>"']/g, (character) => ENTITIES[character]);

/** The attributes of each meta tag. */
export const metaTags = (meta: HtmlOptions['meta']): [key: string, attributes: Attributes][] =>
  Object.entries(meta || {})
    .filter(([, value]) => value !== false && value !== undefined && value !== null)
    .map(([name, value]) => [name, typeof value === 'object' ? value : { name, content: value }]);

/** Attributes with their values escaped. */
export const escaped = (attributes: Attributes): Attributes =>
  Object.fromEntries(
    Object.entries(attributes).map(([name, value]) => [
      text(name),
      typeof value === 'boolean' ? value : text(value),
    ]),
  );

const tag = (name: string, attributes: Attributes): string =>
  `<${[
    name,
    ...Object.entries(escaped(attributes))
      .filter(([, value]) => value !== false)
      .map(([key, value]) => (value === true ? key : `${key}="${value as string}"`)),
  ].join(' ')}>`;

/** The default page, which the plugin adds the scripts and styles to. */
export const renderPage = ({
  lang,
  title = 'Webpack App',
  meta,
  appMountId,
}: HtmlOptions): string =>
  [
    '<!doctype html>',
    tag('html', { lang: lang ?? false }),
    '<head>',
    '<meta charset="utf-8">',
    `<title>${text(title)}</title>`,
    ...metaTags(meta).map(([, attributes]) => tag('meta', attributes)),
    '</head>',
    `<body>${appMountId ? `${tag('div', { id: appMountId })}</div>` : ''}</body>`,
    '</html>',
    '',
  ].join('\n');
