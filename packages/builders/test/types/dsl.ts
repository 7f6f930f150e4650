import { DSLConfig, toPreset } from '@neutrino-kit/builders';
import type { Middleware, Neutrino } from '@neutrino-kit/core';
import { is } from './common';

const server = new DSLConfig().value('host', 'localhost').value<'port', number>('port');
type Server = { host: string; port?: number };
const shape = new DSLConfig()
  .value('debug', false)
  .value('proxy', server)
  .value('main', true, server)
  .list<'tags', 'tag', string>('tags', 'tag')
  .list('pool', server)
  .mapping('zones', 'zone', server)
  .value('row', new DSLConfig().sublist<'cell', number>('cell'))
  .value('env', new DSLConfig().submapping<'set', string>('set'));

const result = shape.configure((dsl) =>
  dsl
    .debug(true)
    .tag('a')
    .zone('eu', (zone) => zone.port(1))
    .row((row) => row.cell(1))
    .env((env) => env.set('A', 'b')),
);
is<boolean>()(result.debug);
is<Server>()(result.main);
is<Server | undefined>()(result.proxy);
is<string[] | undefined>()(result.tags);
is<Server[] | undefined>()(result.pool);
is<Record<string, Server> | undefined>()(result.zones);
is<number[] | undefined>()(result.row);
is<string | undefined>()(result.env?.A);

is<Promise<Server>>()(server.configure(async (dsl) => dsl.port(1)));
is<Promise<Server>>()(
  server.configure(function* (dsl) {
    const port: number = yield Promise.resolve(1);
    dsl.port(port);
  }),
);
shape.configure(async (dsl) => (await dsl.main(async (main) => main.port(1))).debug(true));

shape.configure((dsl) => {
  // @ts-expect-error: the method is `tag`
  dsl.tags('a');
  // @ts-expect-error: the default gives the type
  dsl.debug('yes');
  // @ts-expect-error: a sub-DSL takes a callback
  dsl.main({ port: 1 });
  // @ts-expect-error: a mapping takes a key
  dsl.zone((zone: unknown) => zone);
  // @ts-expect-error: checked at any depth
  dsl.zone('eu', (zone) => zone.port('80'));
  // @ts-expect-error: an asynchronous method gives a promise
  dsl.main(async () => {}).debug(true);
});

const copy = new DSLConfig(server).list<'port', 'port', string>('port');
is<string[] | undefined>()(copy.configure().port);
// @ts-expect-error: overridden in the copy
copy.configure((dsl) => dsl.port(1));

const preset = toPreset(server, (options, neutrino) =>
  neutrino.config.devServer.host(options.host),
);
const full = toPreset(server, (_, neutrino: Neutrino) => neutrino.addSupportedExtensions('ts'));
export const use: Middleware[] = [preset(), full((dsl) => dsl.port(1))];
// @ts-expect-error: not declared
preset((dsl) => dsl.portt(1));
