import { pathToFileURL } from 'node:url';

/** In a module of its own, because Node must load one that has this call, and does so more slowly. */
export const importFile = (file: string): Promise<unknown> => import(pathToFileURL(file).href);
