const { inspect } = require('node:util');
const { ChainedMap, ChainedSet } = require('@neutrino-kit/chain');

class Retry extends ChainedMap {
  constructor(parent) {
    super(parent);
    this.extend(['times', 'delay']);
  }
}

class Request extends ChainedMap {
  constructor(parent) {
    super(parent);
    this.extend(['url']).extend(['method']);
    this.extendWith(['timeout'], 30).extendPrefixed(['cache']);
    this.retry = new Retry(this);
    this.tags = new ChainedSet(this);
  }

  token(value) {
    return this.set('token', value.trim());
  }
}

const PLAIN = { url: '/a', cache: false, other: [1], retry: { times: 2 }, tags: ['x'] };

test('chained calls, merge and from give the same', () => {
  const chained = new Request()
    .url('/a')
    .noCache()
    .set('other', [1])
    .retry.times(2)
    .end()
    .tags.add('x')
    .end();
  expect(chained.toConfig()).toEqual(PLAIN);
  expect(new Request().merge(PLAIN).toConfig()).toEqual(PLAIN);
  const copy = new Request().from(chained.toConfig());
  expect([copy.toConfig(), copy.retry.get('times'), copy.tags.has('x')]).toEqual([PLAIN, 2, true]);
});

test('extend adds up; extendWith and extendPrefixed have a fallback', () => {
  const request = new Request().method('GET').timeout().cache();
  expect(request.shorthands).toEqual(['url', 'method', 'timeout', 'cache']);
  expect(request.entries()).toEqual({ method: 'GET', timeout: 30, cache: true });
  expect(request.timeout(0).noCache().entries()).toMatchObject({ timeout: 0, cache: false });
  expect(
    new ChainedMap().extendPrefixed(['color'], true, 'without').withoutColor().get('color'),
  ).toBe(false);
});

test('extendAlias gives more names, for this chain or another', () => {
  const request = new Request().extendAlias(['href', 'path'], 'url');
  expect(request.href('/a').path('/b').entries()).toEqual({ url: '/b' });
  request.extendAlias(['setOnRetry'], 'set', request.retry).setOnRetry('times', 1);
  expect(request.retry.get('times')).toBe(1);
  expect(() => request.extendAlias(['a'], 'absent')).toThrow('Request has no method "absent"');
});

test("from calls a subclass's methods, and takes the names of inherited ones as data", () => {
  const data = { clear: 1, merge: 2, constructor: 3, parent: 4, store: 5 };
  expect(new Request().from({ token: ' a ', ...data }).entries()).toEqual({ token: 'a', ...data });
});

test('merge is deep; mergeReal skips undefined and null', () => {
  const base = () => new Request().merge({ url: '/a', headers: { a: 1, b: 1 } });
  const more = { url: undefined, headers: { a: null, c: 0 }, retry: null };
  expect(base().mergeReal(more).toConfig()).toEqual({ url: '/a', headers: { a: 1, b: 1, c: 0 } });
  expect(base().merge(more, ['retry']).toConfig()).toEqual({ headers: { a: null, b: 1, c: 0 } });
});

test.each(['merge', 'from'])('%s of a wrong type names the key and changes nothing', (method) => {
  const request = new Request();
  expect(() => request[method]({ url: '/a', tags: 'x' })).toThrow('tags: it must be an array');
  expect(() => request[method]({ url: '/a', retry: 3 })).toThrow('retry: it must be an object');
  expect(request.toConfig()).toEqual({});
});

test("concat and append grow an array, and not the caller's", () => {
  const given = [1];
  const map = new ChainedMap().set('a', given).concat('a', [2, 3]).append('a', [4]).append('b', 1);
  expect([map.entries(), given]).toEqual([{ a: [1, 2, 3, [4]], b: [1] }, [1]]);
});

test('clean drops only undefined, empty arrays and empty objects', () => {
  const kept = { a: null, b: 0, c: '', d: false, e: /a/, f: new Map(), g: [0] };
  expect(new ChainedMap().clean({ ...kept, x: undefined, y: [], z: {} })).toStrictEqual(kept);
});

test('clear empties the children, and no chain above', () => {
  const outer = new Request().url('/outer');
  const request = new Request(outer).merge(PLAIN);
  request.retry.root = outer;
  expect(request.toConfig()).toEqual(PLAIN);
  expect([request.clear().toConfig(), outer.get('url')]).toEqual([{}, '/outer']);
});

test('inspect shows the class and the content, and hides the parent', () => {
  const { retry, tags } = new Request().merge(PLAIN);
  expect([retry.className, tags.className, retry.parent.className]).toEqual([
    'Retry',
    'ChainedSet',
    'Request',
  ]);
  expect(inspect(retry)).toBe("Retry { store: Map(1) { 'times' => 2 } }");
  expect(inspect(tags)).not.toContain('Request');
});

test("decorateParent gives the parent the child's setters", () => {
  const request = new Request();
  request.retry.decorateParent(['times', 'jitter']);
  expect(request.times(2).jitter(true)).toBe(request);
  expect(request.toConfig()).toEqual({ retry: { times: 2, jitter: true } });
  expect(() => request.decorateParent(['url'])).toThrow('has no parent');
});

test('chainMapTill returns the parent once every key is set', () => {
  const request = new Request();
  const retry = request.retry.chainMapTill(['times', 'delay']);
  expect(retry.delay(1).delay(2)).toBe(retry);
  expect(retry.times(3)).toBe(request);
  expect(retry.clear().times(1)).toBe(retry);
});
