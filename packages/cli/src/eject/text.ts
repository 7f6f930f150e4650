import { escapeRegExp } from '@neutrino-kit/core/files';
import { quote } from '../tree/tree';

/** Text that must not be written, and the code that gives it. */
export interface Replacement {
  text: string;
  code: string;
  /** Whether it counts only where no name runs on before or after it. */
  whole?: boolean;
}

const inTemplate = (text: string): string =>
  quote(text)
    .slice(1, -1)
    .replace(/\\.|`|\$\{/g, (match) =>
      match === "\\'" ? "'" : match.startsWith('\\') ? match : `\\${match}`,
    );

/** A template literal of text and, at the odd positions, code. */
export const template = (parts: readonly string[]): string =>
  parts.length === 3 && parts[0] === '' && parts[2] === ''
    ? parts[1]
    : `\`${parts.map((part, index) => (index % 2 ? `\${${part}}` : inTemplate(part))).join('')}\``;

/** Code for text that holds any of the replacements; `undefined` if it holds none. */
export function withReplacements(text: string, all: readonly Replacement[]): string | undefined {
  const found = all
    .filter((item) => text.includes(item.text))
    .sort((a, b) => b.text.length - a.text.length);
  if (found.length === 0) return undefined;
  const sources = found.map(({ text: part, whole }) =>
    whole ? `(?<![\\w.-])${escapeRegExp(part)}(?![\\w.-])` : escapeRegExp(part),
  );
  const parts = text
    .split(new RegExp(`(${sources.join('|')})`))
    .map((part, index) =>
      index % 2 ? (found.find((item) => item.text === part) as Replacement).code : part,
    );
  return parts.length > 1 ? template(parts) : undefined;
}
