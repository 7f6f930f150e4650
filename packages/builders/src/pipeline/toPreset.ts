import type { DSLConfig } from '../dsl/DSLConfig';
import type { Dsl, Result } from '../dsl/types';
import { expectData, expectFunction, expectKey, isPromise, wrong } from '../errors';
import { named, type Api } from './api';

/** The third argument of `toPreset`. */
export interface PresetOptions {
  /** Names the middleware in errors and in `neutrino explain`. @default 'toPreset(NAME)', after the function */
  name?: string;
}

/** Takes a DSL callback, and gives middleware. */
export type DslPreset<Fields, Neutrino = Api> = (
  callback?: (dsl: Dsl<Fields>) => unknown,
) => (neutrino: Neutrino) => unknown;

/** Makes a preset factory whose options are written in a DSL. Middleware that `apply` returns is used. */
export function toPreset<Fields, Neutrino extends Api = Api>(
  dslConfig: DSLConfig<Fields>,
  apply: (options: Result<Fields>, neutrino: Neutrino) => unknown,
  presetOptions: PresetOptions = {},
): DslPreset<Fields, Neutrino> {
  const where = 'toPreset()';
  if (typeof dslConfig?.configure !== 'function')
    throw wrong(where, 'dslConfig', 'a DSLConfig', dslConfig);
  expectFunction(where, 'its second argument', apply);
  const given = expectData(where, 'options', presetOptions).name;
  const name = expectKey(where, 'options.name', given ?? `toPreset(${apply.name || 'DSLConfig'})`);

  const factory: DslPreset<Fields, Neutrino> = (callback) => {
    if (callback !== undefined) expectFunction(name, 'its argument', callback);
    return named(name, (neutrino: Neutrino) => {
      const finish = (options: unknown): unknown => {
        const result = apply(options as Result<Fields>, neutrino);
        return isPromise(result) ? result.then(useMiddleware) : useMiddleware(result);
      };
      const useMiddleware = (result: unknown): unknown =>
        typeof result === 'function'
          ? neutrino.use(named(name, (api: Api) => result(api)))
          : undefined;
      const options: unknown = dslConfig.configure(callback);
      return isPromise(options) ? options.then(finish) : finish(options);
    });
  };
  // By this mark, core tells a user who lists the factory without calling it.
  return Object.assign(factory, { [Symbol.for('neutrino-kit.factory')]: name });
}
