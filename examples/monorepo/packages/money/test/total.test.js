import { total } from '../src';

test('counts each line', () => {
  expect(
    total([
      { cents: 250, count: 2 },
      { cents: 99, count: 1 },
    ]),
  ).toBe(599);
});
