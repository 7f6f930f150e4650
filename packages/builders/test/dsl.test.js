const { DSLConfig } = require('@neutrino-kit/builders');

const tick = (ms = 0) => new Promise((resolve) => setTimeout(resolve, ms));
const server = () => new DSLConfig().value('host', 'localhost').value('port');

describe('declarations', () => {
  test('values, lists and mappings; what is never set is absent', () => {
    const shape = new DSLConfig()
      .value('title')
      .value('debug', true)
      .value('unset')
      .list('tags')
      .list('items', 'item')
      .list('none')
      .mapping('env')
      .mapping('aliases', 'alias');
    const result = shape.configure((dsl) =>
      dsl.title('a').title('b').tags(1).tags([2]).item(3).env('A', 1).alias('x', 'y'),
    );
    expect(result).toEqual({
      title: 'b',
      debug: true,
      tags: [1, [2]],
      items: [3],
      env: { A: 1 },
      aliases: { x: 'y' },
    });
    expect(Object.keys(shape.configure())).toEqual(['debug']);
  });

  test('each takes a sub-DSL', () => {
    const shape = new DSLConfig()
      .value('main', server())
      .value('unused', server())
      .value('always', true, server())
      .list('pool', server())
      .list('spares', 'spare', server())
      .mapping('named', server())
      .mapping('zones', 'zone', server());
    const on = (port) => (dsl) => dsl.port(port);
    const at = (port) => ({ host: 'localhost', port });
    expect(
      shape.configure((dsl) =>
        dsl.main(on(1)).pool(on(2)).spare(on(3)).named('a', on(4)).zone('b', on(5)),
      ),
    ).toEqual({
      main: at(1),
      always: { host: 'localhost' },
      pool: [at(2)],
      spares: [at(3)],
      named: { a: at(4) },
      zones: { b: at(5) },
    });
  });

  test('submapping and sublist fill the enclosing value', () => {
    const row = new DSLConfig().sublist('cell');
    const shape = new DSLConfig()
      .value('grid', new DSLConfig().sublist('row', row))
      .value('hosts', new DSLConfig().submapping('host', server()))
      .submapping('extra');
    const result = shape.configure((dsl) =>
      dsl
        .grid((grid) => grid.row((r) => r.cell(1).cell(2)).row(() => {}))
        .hosts((hosts) => hosts.host('a', (s) => s.port(1)))
        .extra('k', 'v'),
    );
    expect(result).toEqual({
      grid: [[1, 2], []],
      hosts: { a: { host: 'localhost', port: 1 } },
      k: 'v',
    });
  });

  test('a copy overrides a name, and its method, in the copy only', () => {
    const original = new DSLConfig().value('a', 1).list('items', 'item');
    const copy = new DSLConfig(original).list('a').value('items');
    expect(copy.configure((dsl) => dsl.a(2).a(3).items(Object.keys(dsl)))).toEqual({
      a: [2, 3],
      items: ['a', 'items'],
    });
    expect(original.configure((dsl) => dsl.item(2))).toEqual({ a: 1, items: [2] });
  });

  test('a DSL may contain itself, and results share nothing', () => {
    const menu = new DSLConfig().value('tags', []);
    menu.list('items', 'item', menu);
    menu.configure().tags.push('x');
    expect(menu.configure((dsl) => dsl.item((inner) => inner.item(() => {})))).toEqual({
      tags: [],
      items: [{ tags: [], items: [{ tags: [] }] }],
    });
  });

  test.each([
    [(shape) => shape.value(1), /value\(\): name must be a non-empty string/],
    [(shape) => shape.list('a', 1), /list\('a'\): method must be/],
    [(shape) => shape.mapping('a', 'b', {}), /mapping\('a'\): sub must be a DSLConfig/],
    [(shape) => shape.value('a', 'yes', server()), /value\('a'\).*true or false/],
    [
      (shape) => shape.value('a', true, new DSLConfig().value('b', true, shape)),
      /value\('a'\).*cycle/,
    ],
    [(shape) => shape.sublist('row'), /sublist\('row'\).*array/],
    [(shape) => shape.value('then'), /value\('then'\)/],
    [(shape) => shape.configure({}), /callback must be a function/],
    [() => new DSLConfig({}), /other must be a DSLConfig/],
  ])('%s is refused and changes nothing', (misuse, message) => {
    const shape = new DSLConfig().value('a', 1);
    expect(() => misuse(shape)).toThrow(message);
    expect(shape.configure()).toEqual({ a: 1 });
  });
});

describe('callbacks', () => {
  const shape = new DSLConfig()
    .value('name')
    .mapping('zones', 'zone', new DSLConfig().list('servers', 'server', server()));
  const ports = ({ zones }) => zones.eu.servers.map(({ port }) => port);
  const deep = (callback) =>
    shape.configure((dsl) => void dsl.zone('eu', (zone) => void zone.server(callback)));

  test('an asynchronous method gives a promise of the enclosing DSL', async () => {
    const result = await shape.configure(async (dsl) => {
      const promise = dsl.zone('eu', (zone) => zone.server((s) => tick().then(() => s.port(1))));
      expect(await promise).toBe(dsl);
      dsl.name('after');
    });
    expect([result.name, ports(result)]).toEqual(['after', [1]]);
  });

  test('generators get what they yield, and can catch rejections', async () => {
    const result = await deep(function* (dsl) {
      dsl.port(yield Promise.resolve(7));
      try {
        yield Promise.reject(new Error('offline'));
      } catch (error) {
        dsl.host(error.message);
      }
    });
    expect(result.zones.eu.servers).toEqual([{ host: 'offline', port: 7 }]);
  });

  test('callbacks that nobody awaits are waited for, and keep the order of the calls', async () => {
    const result = await shape.configure((dsl) => {
      dsl.zone('eu', (zone) => {
        zone.server((s) => tick(20).then(() => s.port(1)));
        zone.server(async (s) => s.port(2));
        zone.server((s) => s.port(3));
      });
    });
    expect(ports(result)).toEqual([1, 2, 3]);
  });

  test('concurrent runs are independent', async () => {
    const results = await Promise.all(
      [10, 0].map((ms) => deep((s) => tick(ms).then(() => s.port(ms)))),
    );
    expect(results.map(ports)).toEqual([[10], [0]]);
  });

  const cause = new Error('boom');
  const raise = () => {
    throw cause;
  };
  test.each([
    ['throws', raise],
    ['rejects', () => tick().then(raise)],
    [
      'throws in a generator',
      function* () {
        yield tick();
        raise();
      },
    ],
  ])('one that %s is named by its path', async (_, callback) => {
    const error = { message: 'The DSL callback for "zones.eu.servers[0]" failed: boom', cause };
    await expect(async () => deep(callback)).rejects.toMatchObject(error);
    const awaited = async () =>
      shape.configure((dsl) => dsl.zone('eu', (zone) => zone.server(callback)));
    await expect(awaited).rejects.toMatchObject(error);
    expect(shape.configure()).toEqual({});
  });

  test('wrong arguments and late calls are named', () => {
    expect(() => deep({ port: 1 })).toThrow(
      /"zones\.eu\.servers\[0\]": callback must be a function/,
    );
    expect(() => shape.configure((dsl) => dsl.zone(() => {}))).toThrow(/zone\(\): key must be/);
    const cycle = [];
    cycle.push(cycle);
    expect(() => deep((s) => s.port(cycle))).toThrow(/zones\.eu\.servers\[0\]\.port/);
    let kept;
    shape.configure((dsl) => (kept = dsl));
    expect(() => kept.name('late')).toThrow(/"name" was called after configure\(\) finished/);
  });
});
