import { describeTakings } from '../src/takings';

test('adds up the orders', () => {
  const order = [{ cents: 300, count: 1 }];
  expect(describeTakings([order, order])).toMatch(/^2 orders: .*6\.00$/);
});
