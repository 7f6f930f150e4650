import Config from '@neutrino-kit/chain';
import coerce from 'semver/functions/coerce';
import { printWarning, show } from './describe';
import { ConfigurationError } from './errors';
import type { MaybeMiddleware } from './middleware';
import {
  createOptions,
  normaliseExtensions,
  OPTION_NAMES,
  type Options,
  type OptionsInput,
} from './options';
import { escapeRegExp } from './paths';
import { Contributions } from './run/contributions';
import { Runner, type Frame, type Observer } from './run/runner';
import {
  runTranslations,
  type Stage,
  type Translation,
  type Translations,
} from './run/translations';

/** An adapter: reads the settled API object and returns one tool's configuration. */
export interface Handler<Result = unknown> {
  (neutrino: Neutrino): Result;
  /** Joins the results of several targets. @default an array of them */
  combine?(results: { neutrino: Neutrino; result: Result }[]): unknown;
}

/** What the loader knows about a config, besides its options. */
export interface Context {
  /** @default NODE_ENV, or 'production' */
  mode?: string;
  /** The target's name. @default none */
  name?: string;
  /** The config file. @default none */
  file?: string;
  /** The file that called `neutrino()`. @default none */
  caller?: string;
  /** Every target of the config. @default this one alone */
  targets?: readonly Neutrino[];
  /** Told of each step. @default none */
  observer?: Observer;
}

/** A version as `semver` parses it. */
export interface Version {
  major: number;
  minor: number;
  patch: number;
  version: string;
}

/** The API object that every middleware gets. */
export default class Neutrino {
  /** The adapters, by name. */
  readonly outputHandlers: Map<string, Handler> = new Map();
  /** Facts that presets keep for their adapters and for one another, by a key of their choice. */
  readonly shared: Map<string, unknown> = new Map();
  /** The target's name, if the config gives one. */
  readonly name: string | undefined;
  /** The config file, unless the config was passed as a value. */
  readonly file: string | undefined;
  /** The file that called `neutrino()`, such as webpack.config.js. */
  readonly caller: string | undefined;
  /** Every target of the config, this one included. */
  readonly targets: readonly Neutrino[];
  /** @internal */
  readonly runner: Runner;

  readonly #config = new Config();
  readonly #options: Options;
  readonly #context: Context;
  readonly #contributions: Contributions;
  readonly #followers: [Frame, () => void][] = [];
  readonly #translations: Translations = new Map();
  readonly #warned = new Set<string>();

  constructor(options: OptionsInput = {}, context: Context = {}) {
    this.#context = context;
    this.name = context.name;
    this.file = context.file;
    this.caller = context.caller;
    this.targets = context.targets ?? [this];
    this.runner = new Runner(this, this.#config, context.observer);
    this.#contributions = new Contributions(this.#config, this.runner);
    this.#options = createOptions(options, () => {
      for (const [frame, follow] of this.#followers) this.runner.resume(frame, 'options', follow);
    });
    this.#config.hooks.host = {
      actor: () => this.runner.hookOwner(),
      run: ({ actor }, invoke) => this.runner.resume(actor as Frame, 'hook', invoke),
      beforeOutput: () => void (this.runner.idle && this.settle()),
      warn: (message) => this.warn(message),
    };
  }

  /** The chain that all middleware shares. */
  get config(): Config {
    // A user's middleware sees, and so can change, all that the presets before it contributed.
    if (!this.runner.current.preset) this.#contributions.flush();
    return this.#config;
  }

  /** The project's layout. Presets follow what is assigned here, even after they ran. */
  get options(): Options {
    return this.#options;
  }

  set options(options: OptionsInput) {
    const changed = Object.entries(options).filter(
      ([name, value]) => !OPTION_NAMES.includes(name) || value !== this.#options[name],
    );
    Object.assign(this.#options, Object.fromEntries(changed));
  }

  /** `'production'`, `'development'`, `'test'`, or whatever else was asked for. */
  get mode(): string {
    return this.#context.mode ?? (process.env.NODE_ENV || 'production');
  }

  /** Runs middleware now. Under `neutrino.load()`, asynchronous middleware gives a promise. */
  use(middleware: MaybeMiddleware): Promise<void> | undefined {
    return middleware ? this.runner.use(middleware) : undefined;
  }

  /** Whether a preset of this name has been used so far. */
  hasPreset(name: string): boolean {
    return this.runner.presets.has(name);
  }

  /** Adds the adapter `neutrino()[name]()`. The latest of a name wins. */
  register<Result>(name: string, handler: Handler<Result>): void {
    if (typeof handler !== 'function') {
      throw new ConfigurationError(
        `neutrino.register('${name}') needs a function, but got ${show(handler)}.`,
      );
    }
    this.outputHandlers.set(name, handler as Handler);
  }

  /** Defers `hook` until all middleware has run. */
  tapAtEnd(hook: (neutrino: Neutrino) => unknown): void;
  /** Defers a change to a loader's options; skipped if nobody defines that use. */
  tapAtEnd<T extends object = Record<string, unknown>>(
    ruleId: string,
    useId: string,
    hook: (options: T) => T | void,
  ): void;
  tapAtEnd(
    first: string | ((neutrino: Neutrino) => unknown),
    useId?: string,
    hook?: (options: never) => unknown,
  ): void {
    const { name } = this.runner.current;
    if (typeof first === 'function') {
      const message = `A tapAtEnd hook of ${name} is asynchronous. Await the work in the middleware itself.`;
      this.#config.tapAtEnd(() => this.runner.refusePromise(first(this), message));
    } else if (typeof useId === 'string' && typeof hook === 'function') {
      this.#config.module
        .rule(first)
        .use(useId)
        .tapAtEnd(hook as never, { optional: true });
    } else {
      throw new ConfigurationError(
        `${name} must call tapAtEnd(fn) or tapAtEnd(ruleId, useId, fn).`,
      );
    }
  }

  /**
   * A preset's hook on another preset's loader options. Unlike `tapAtEnd`, it runs as soon as the
   * user's middleware reads the chain, so that a plain `tap` can see and remove what it adds.
   */
  contribute<T extends object = Record<string, unknown>>(
    ruleId: string,
    useId: string,
    change: (options: T) => T | void,
  ): void {
    this.#contributions.add(ruleId, useId, change);
  }

  /** Runs `follow` now, and again whenever a path, the mains or the extensions are assigned. */
  follow(follow: () => void): void {
    this.#followers.push([this.runner.current, follow]);
    follow();
  }

  /** Adds a rewrite that the bundler adapters apply to their copy of the settled chain. */
  translate(name: string, stage: Stage, translation: Translation): void {
    this.#translations.set(name, { stage, translation });
  }

  /** A copy of the settled chain after every translation but those named in `skip`. */
  translated(bundler: string, { skip = [] }: { skip?: readonly string[] } = {}): Config {
    if (this.runner.idle) this.settle();
    const wanted = new Map([...this.#translations].filter(([name]) => !skip.includes(name)));
    return runTranslations(wanted, this, bundler, this.#context.observer);
  }

  /** Runs the pending hooks, once each. `neutrino()` does this after the last middleware. */
  settle(): void {
    this.runner.placement.sort();
    this.#contributions.flush();
    this.#config.settle();
    this.#contributions.flush();
  }

  /** Appends extensions of source files. */
  addSupportedExtensions(...extensions: string[]): void {
    this.#options.extensions = [...this.#options.extensions, ...extensions];
  }

  /** Inserts extensions before `before`, or at the end if that is missing. */
  addSupportedExtensionsBefore(before: string, ...extensions: string[]): void {
    const added = normaliseExtensions(extensions);
    const list = this.#options.extensions.filter((extension) => !added.includes(extension));
    const index = list.indexOf(normaliseExtensions([before])[0]);
    this.#options.extensions = list.toSpliced(index < 0 ? list.length : index, 0, ...added);
  }

  /** A RegExp for paths that end in one of the extensions. */
  regexFromExtensions(extensions: readonly string[] = this.#options.extensions): RegExp {
    const escaped = normaliseExtensions(extensions).map((extension) => escapeRegExp(extension));
    return new RegExp(escaped.length === 1 ? `\\.${escaped[0]}$` : `\\.(${escaped.join('|')})$`);
  }

  /** The version that package.json declares: `false` if none, `null` if it is not a version. */
  getDependencyVersion(name: string): Version | null | false {
    const { dependencies, devDependencies } = this.#options.packageJson ?? {};
    const range = dependencies?.[name] ?? devDependencies?.[name];
    return typeof range === 'string' && coerce(range);
  }

  /** Prints a warning, once however often an adapter is called. */
  warn(message: string): void {
    if (!this.#warned.has(message)) printWarning(message);
    this.#warned.add(message);
  }
}
