export { ancestors, contains, escapeRegExp, isFile } from './paths';
export { encodeTextFile, readJson, readTextFile, type TextFile } from './text';
export { writeFiles } from './write';
