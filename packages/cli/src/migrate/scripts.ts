import type { Manifest } from './manifest';
import type { Plan } from './plan';

/** One old flag of a tool. */
interface Flag {
  name: RegExp;
  /** Whether a value follows, as the next word or after `=`. */
  takesValue?: true;
  /** The words to write; `undefined` keeps the flag. @default none */
  now?(value: string, name: string): string | undefined;
  /** What the user must do instead. */
  advice?: string;
}

const unquote = (word: string): string => word.replace(/^(["'])(.*)\1$/s, '$2');

const WEBPACK: Flag[] = [
  { name: /^-p$/, now: () => '--mode production' },
  { name: /^--colors$/, now: () => '--color' },
  {
    name: /^--env\..+/,
    now: (value, name) => `--env ${name.slice('--env.'.length)}${value && `=${value}`}`,
  },
  { name: /^--(hide-modules|display-[\w-]+|debug|inline|info|no-info)$/ },
  { name: /^--display$/, takesValue: true, now: (value) => `--stats ${value}` },
  { name: /^--https$/, now: () => '--server-type https' },
  {
    name: /^--(key|cert|ca)$/,
    takesValue: true,
    now: (value, name) => `--server-options-${name.slice(2)} ${value}`,
  },
  { name: /^--content-base$/, takesValue: true, now: (value) => `--static ${value}` },
  { name: /^--watch-content-base$/ },
  { name: /^--disable-host-check$/, now: () => '--allowed-hosts all' },
  { name: /^--hot-only$/, now: () => '--hot only' },
  { name: /^--open-page$/, takesValue: true, now: (value) => `--open-target ${value}` },
  { name: /^--public$/, advice: 'Set devServer.client.webSocketURL in its place.' },
];

const eslintFlags = (eslintrc: string | undefined, hasCodeframe: boolean): Flag[] => [
  { name: /^--ext$/, takesValue: true },
  {
    name: /^(-f|--format)$/,
    takesValue: true,
    now: (value) => (unquote(value) === 'codeframe' && !hasCodeframe ? '' : undefined),
  },
  {
    name: /^(-c|--config)$/,
    takesValue: true,
    now: (value) => (unquote(value).replace(/^\.\//, '') === eslintrc ? '' : undefined),
  },
  { name: /^--no-eslintrc$/ },
  { name: /^--ignore-path$/, advice: "Set the lint preset's eslint.ignorePath in its place." },
  {
    name: /^--(env|rulesdir|resolve-plugins-relative-to)$/,
    advice: "Move the setting to the lint preset's options.",
  },
];

const JEST: Flag[] = [
  { name: /^--testPathPattern$/, now: (value) => `--testPathPatterns${value && `=${value}`}` },
];

/** A word of a command line, with the space before it; or an operator, which ends a command. */
const WORDS = /(\s*)(&&|\|\||[;|&()]|(?:\\.|"(?:\\.|[^"\\])*"|'[^']*'|[^\s;|&()])+)/gs;
const OPERATOR = /^[;|&()]/;
/** What may stand before a command's name. */
const PREFIX =
  /^(\w+=.*|-.*|cross-env(-shell)?|env|npx|yarn|pnpm|exec|run|node|dotenv|nyc|time|concurrently)$/s;
// webpack 4 needed this on Node 17 and later.
const OLD_OPENSSL =
  /\b(?:(?:export|set) +)?NODE_OPTIONS=(["']?)--openssl-legacy-provider\1 *(?:&& *|; *|& *)?/gi;

/** A script with its commands respelled. `leave` is told of what cannot be. */
function migrateScript(
  script: string,
  tools: Record<string, Flag[]>,
  leave: (what: string) => void,
): string {
  const cleaned = script.replace(OLD_OPENSSL, '');
  const text = cleaned === script ? script : cleaned.replace(/\bcross-env +(?! |\w+=)/g, '');
  const words = [...text.matchAll(WORDS)];
  let result = '';
  let command: string | undefined;
  let runsMany = false;
  for (let index = 0; index < words.length; index += 1) {
    const [, space, word] = words[index];
    let written = word;
    if (OPERATOR.test(word)) [command, runsMany] = [undefined, false];
    else if (runsMany && /^(["']).*\1$/s.test(word)) {
      written = word[0] + migrateScript(word.slice(1, -1), tools, leave) + word[0];
    } else if (command === undefined) {
      runsMany ||= word === 'concurrently';
      if (!PREFIX.test(word)) command = /([\w-]+)(\.js)?$/.exec(word)?.[1] ?? word;
      if (command === 'webpack-dev-server')
        written = `${word.replace(/webpack-dev-server/g, 'webpack')} serve`;
    } else if (Object.hasOwn(tools, command)) {
      const [name, attached] = word.split(/=(.*)/s) as [string, string?];
      const flag = tools[command].find((item) => item.name.test(name));
      const takesNext = flag?.takesValue && attached === undefined && index + 1 < words.length;
      const value = attached ?? (takesNext ? words[index + 1][2] : '');
      const now = flag && !flag.advice ? (flag.now ? flag.now(value, name) : '') : undefined;
      if (flag?.advice) leave(`${command} no longer has ${name}. ${flag.advice}`);
      if (now !== undefined) [written, index] = [now, index + (takesNext ? 1 : 0)];
    }
    if (written) result += space + written;
  }
  return result + (/\s*$/.exec(text)?.[0] ?? '');
}

/** Respells the commands in package.json. `eslintrc` is the file that a flat config replaced. */
export function migrateScripts(
  plan: Plan,
  manifest: Manifest,
  { lints, eslintrc }: { lints: boolean; eslintrc?: string },
): void {
  const tools = {
    webpack: WEBPACK,
    'webpack-dev-server': WEBPACK,
    jest: JEST,
    ...(lints && {
      eslint: eslintFlags(
        eslintrc && plan.name(eslintrc),
        manifest.range('eslint-formatter-codeframe') !== undefined,
      ),
    }),
  };
  const visit = (value: unknown, path: (string | number)[]): void => {
    if (typeof value === 'string') {
      const script = migrateScript(value, tools, (what) =>
        plan.leave(manifest.file, `In ${path.join('.')}, ${what}`),
      );
      if (script !== value) manifest.set(path, script);
    } else if (typeof value === 'object' && value) {
      for (const [key, item] of Object.entries(value))
        visit(item, [...path, Array.isArray(value) ? Number(key) : key]);
    }
  };
  for (const key of ['scripts', 'lint-staged', 'husky']) visit(manifest.data[key], [key]);
}
