import assert from 'node:assert/strict';
import { route } from '../src/app';

describe('/releases/latest', () => {
  it('finds the newest release in a range', () => {
    const [status, { version }] = route('/releases/latest?range=^1');
    assert.deepEqual([status, version], [200, '1.4.2']);
  });

  it('skips previews', () => {
    assert.equal(route('/releases/latest')[1].version, '2.0.0');
  });

  it('refuses what is not a range', () => {
    assert.equal(route('/releases/latest?range=soon')[0], 400);
  });
});
