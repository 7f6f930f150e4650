import { show } from './describe';
import { ConfigurationError } from './errors';
import type Neutrino from './Neutrino';

/** Changes the shared configuration. Only `neutrino.load()` and the CLI await a promise from it. */
export type Middleware = (neutrino: Neutrino) => unknown;

/** An entry of `use`: falsy ones are skipped. */
export type MaybeMiddleware = Middleware | false | null | undefined | 0 | '';

export interface PresetInfo {
  name: string;
  kind: string | undefined;
  repeatable: boolean | undefined;
  setup: (...args: never[]) => unknown;
}

// Registered symbols, so that a preset made with another copy of core is recognised.
export const PRESET: unique symbol = Symbol.for('neutrino-kit.preset');
export const FACTORY: unique symbol = Symbol.for('neutrino-kit.factory');

export const presetOf = (middleware: Middleware): PresetInfo | undefined =>
  (middleware as { [PRESET]?: PresetInfo })[PRESET];

export const uncalledFactory = (name: string): ConfigurationError =>
  new ConfigurationError(
    `${name} is a factory of middleware, and was not called. Write it with parentheses, as in use: [react()].`,
  );

/** Throws unless `value` is a function of the API object. `place` says where it stands. */
export function assertMiddleware(value: unknown, place: string): asserts value is Middleware {
  if (typeof value === 'function') {
    const factory = (value as { [FACTORY]?: string })[FACTORY];
    if (factory) throw uncalledFactory(`${factory} (${place})`);
    if (value.length < 2) return;
    throw new ConfigurationError(
      `${place} takes ${value.length} parameters, but middleware gets only the API object. ` +
        'Write it as options => neutrino => { ... }, and call it with its options.',
    );
  }
  const name: unknown = Array.isArray(value) ? value[0] : value;
  const fix =
    typeof name === 'string'
      ? `Write require(${show(name)})(${Array.isArray(value) ? 'options' : ''}), or run: neutrino migrate`
      : Array.isArray(value)
        ? 'Spread a list of middleware: use: [...list].'
        : 'Write neutrino => { ... }; toMiddleware from @neutrino-kit/builders adopts a plain webpack config.';
  throw new ConfigurationError(
    `${place} is ${show(value)}, but middleware must be a function. ${fix}`,
  );
}
