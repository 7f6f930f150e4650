import {
  asks,
  devServer,
  lens,
  makeConfig,
  reader,
  withDevTool,
} from '@neutrino-kit/builders/parts';
import type { ChainableConfigDefinition, ConfigPart } from '@neutrino-kit/builders/parts';
import type { Configuration } from 'webpack';
import { is } from './common';

declare module '@neutrino-kit/builders/parts' {
  interface UserConfig {
    verbose: boolean;
  }
}

const devtool: ConfigPart = asks(({ verbose }) => (verbose ? 'source-map' : false)).map(
  withDevTool.set,
);
const port: ConfigPart<{ port: number }> = asks((env: { port: number }) => env.port).map((port) =>
  devServer.set({ port }),
);
const base: ChainableConfigDefinition = makeConfig({ mode: 'none' }).ap(devtool);
const served = base.ap(port);

is<Configuration>()(served.run({ verbose: true, port: 1 }));
is<string>()(reader.of(1).map(String).run({}));
// @ts-expect-error: the key from the augmentation is missing
base.run({});
// @ts-expect-error: the key from the type parameter is missing
served.run({ verbose: true });
// @ts-expect-error: a need cannot be forgotten
export const forgetful: ChainableConfigDefinition = served;
const chained = reader.of(1).chain(() => asks((env: { a: 1 }) => env.a));
// @ts-expect-error: chain adds needs too
chained.run({});
// @ts-expect-error: not in the environment
asks((env) => env.missing);
// @ts-expect-error: ap takes a part of a function
base.ap(reader.of(1));

is<string | undefined>()(lens('output', 'path').get(null));
is<number | undefined>()(lens<['a', 'b'], { a: { b: number } }>('a', 'b').get({ a: { b: 1 } }));
lens('resolve', 'extensions').modify((list = []) => [...list, '.ts']);
// @ts-expect-error: no such path
lens('output', 'paht');
// @ts-expect-error: a path is a string
lens('output', 'path').set(1);
