export { ancestors, contains, escapeRegExp } from './paths';
export { encodeTextFile, readJson, readTextFile, type TextFile } from './text';
export { writeFiles } from './write';
