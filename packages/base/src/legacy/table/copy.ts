import { isPlainObject } from '@neutrino-kit/chain';
import { existsSync } from 'node:fs';
import { posix, relative, resolve } from 'node:path';
import { globSync } from 'tinyglobby';
import { respellFileName } from '../assets';
import { dropped, put, type Place, type Settings } from '../rows';

type Glob = string | { glob: string };

// copy-webpack-plugin 5 matched these against the path within `from`, or against the bare name.
const anywhere = (given: Glob): string =>
  (typeof given === 'string' ? given : given.glob).replace(/^(?!\*\*\/|\/)(\.\/)?/, '**/');

/** A pattern in its long form. */
export const asObject = (pattern: unknown): Settings =>
  typeof pattern === 'string' ? { from: pattern } : { ...(pattern as object) };

function findsNothing({ from, context = '', noErrorOnMissing }: Settings, root: string): boolean {
  if (typeof from !== 'string' || typeof context !== 'string' || noErrorOnMissing !== undefined)
    return false;
  const cwd = resolve(root, context);
  return !existsSync(resolve(cwd, from)) && globSync(from, { cwd, dot: true }).length === 0;
}

const PATTERN: Place = {
  label: 'A copy pattern',
  rows: [
    {
      keys: ['from'],
      old: '`from: { glob }`',
      advice: 'Write the glob as `from`, and its options as `globOptions`.',
      when: isPlainObject,
      change: ({ glob, ...options }: Settings, { globOptions }) => ({
        from: glob,
        globOptions: { ...options, ...(globOptions as object) },
      }),
    },
    {
      keys: ['ignore'],
      advice: "Write `globOptions: { ignore: ['**/name'] }`.",
      change: (globs: Glob[], settings) => put(settings, 'globOptions.ignore', globs.map(anywhere)),
    },
    {
      keys: ['to'],
      old: '`.[ext]` or `[hash]` in `to`',
      advice: 'Write `[ext]`, which now holds the dot, and `[contenthash]`.',
      when: (to) => typeof to === 'string' && /\.\[ext\]|\[(\w+:)?hash/.test(to),
      change: (to: string) => ({ to: respellFileName(to) }),
    },
    {
      keys: ['flatten'],
      advice: "End `to` with `'[name][ext]'`.",
      change(on: boolean, settings) {
        const { to = '', toType } = settings as { to?: string; toType?: string };
        if (!on) return {};
        if (to.includes('[')) return { to: to.replaceAll('[path]', '') };
        if (toType === 'file' || (!toType && posix.extname(to) && !to.endsWith('/'))) return {};
        return { to: posix.join(to, '[name][ext]'), ...(toType && { toType: 'template' }) };
      },
    },
    {
      keys: ['transformPath'],
      advice: 'Write `to: ({ context, absoluteFilename }) => path`.',
      change: (transform: (to: string, from: string) => unknown, { to = '' }) => ({
        to({ context, absoluteFilename }: { context: string; absoluteFilename: string }) {
          const inner = relative(context, absoluteFilename).replaceAll('\\', '/');
          const { dir, name, ext } = posix.parse(inner);
          const parts: Settings = { path: dir && `${dir}/`, name, ext };
          const given = String(to);
          const target =
            posix.extname(given) || given.includes('[') ? given : posix.join(given, inner);
          const filled = target.replace(/\[(path|name|ext)\]/g, (_, part) => String(parts[part]));
          return transform(filled, absoluteFilename);
        },
        toType: 'file',
      }),
    },
    dropped('cache'),
    {
      keys: ['test'],
      advice: 'Build the name in `to: ({ absoluteFilename }) => path`.',
      refused: true,
    },
    {
      keys: ['from'],
      old: "`from: '<value>'`",
      verdict: 'finds no file',
      advice: 'Correct it, or add `noErrorOnMissing: true`.',
      when: (_, pattern, { root }) => findsNothing(pattern, root),
      change: (from: string) => ({ from, noErrorOnMissing: true }),
    },
  ],
};

/** The patterns and the options of copy-webpack-plugin 5. */
export const COPY: Place = {
  label: 'copy',
  since: 6,
  rows: [
    {
      keys: ['options'],
      old: '`options.context` or `options.ignore`',
      advice: 'Give each pattern its `context` and `globOptions.ignore`.',
      when: (options) => isPlainObject(options) && ('context' in options || 'ignore' in options),
      change: ({ context, ignore, ...options }: Settings, { patterns }) => ({
        options,
        patterns: (patterns as unknown[]).map(asObject).map((pattern) => ({
          ...pattern,
          ...(context !== undefined && { context: within(context as string, pattern.context) }),
          ...(ignore !== undefined && {
            ignore: [...(ignore as Glob[]), ...((pattern.ignore ?? []) as Glob[])],
          }),
        })),
      }),
    },
  ],
  within: {
    patterns: [PATTERN],
    options: { label: 'copy options', rows: [dropped('logLevel', 'debug', 'copyUnmodified')] },
  },
};

function within(context: string, own: unknown): string {
  if (own === undefined) return context;
  return resolve(own as string) === own ? own : posix.join(context, own as string);
}
