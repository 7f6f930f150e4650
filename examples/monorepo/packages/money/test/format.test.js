import { format } from '../src';

test('writes cents in a currency', () => {
  expect(format(123456, 'USD')).toBe('$1,234.56');
});
