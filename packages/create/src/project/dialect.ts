import type { Choices } from '../choices';

/** What differs between a starter in TypeScript and in JavaScript. */
export interface Dialect {
  /** The extension of a script: `js` or `ts`. */
  js: string;
  /** The extension of a script with JSX. */
  jsx: string;
  /** Gives its text in TypeScript, and nothing in JavaScript. */
  ts(text: string): string;
}

export const dialectOf = ({ language }: Choices): Dialect =>
  language === 'typescript'
    ? { js: 'ts', jsx: 'tsx', ts: (text) => text }
    : { js: 'js', jsx: 'jsx', ts: () => '' };
