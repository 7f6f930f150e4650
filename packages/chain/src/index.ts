import { Config } from './config/Config';

export { ChainedMap } from './ChainedMap';
export { ChainedSet } from './ChainedSet';
export type { Collection } from './config/Collection';
export { Config } from './config/Config';
export type { EntryPoint } from './config/entries';
export type { Plugin } from './config/Plugin';
export type { Rule } from './config/Rule';
export type { Use } from './config/Use';
export { ChainError } from './errors';
export type { Actor, HookHost, HookOptions } from './hooks';
export { deepClone, deepMerge, isPlainObject, snapshot, type MergeOptions } from './merge';
export { nearest } from './nearest';
export { stringify, type StringifyOptions } from './stringify';

/** `Config.toString`. Node lets an ES module import only the names that are exported here. */
export const toString: typeof Config.toString = Config.toString;

export default Config;
