/** `babel` for `babel-loader`, whether it is given by name or by path. */
export function useId(loader: string): string {
  const segments = loader.split(/[\\/]/);
  const packageAt = segments.lastIndexOf('node_modules') + 1;
  const isPath = /^([./\\]|\w:)/.test(loader);
  const name =
    isPath && packageAt === 0
      ? segments.at(-1)
      : segments[packageAt + Number(segments[packageAt].startsWith('@'))];
  return (name ?? loader).replace(/\.[cm]?[jt]s$/, '').replace(/-loader$/, '');
}

/** `id`, with a number if it is taken. */
export function unique(id: string, taken: { has(id: string): boolean }): string {
  let free = id;
  for (let count = 2; taken.has(free); count += 1) free = `${id}-${count}`;
  return free;
}
