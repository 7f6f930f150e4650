import { describeBasket } from '../src/basket';

test('gives the sum to pay', () => {
  expect(describeBasket([{ cents: 450, count: 2 }])).toMatch(/^To pay: .*9\.00$/);
});
