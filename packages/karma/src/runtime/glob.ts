/** A glob for just this path. Karma reads backslashes as separators, so classes do the escaping. */
export const literalGlob = (path: string): string =>
  path.replace(/[[\]()*?]/g, '[$&]').replace(/[{}]/g, '?');
