import { format, parse, wait } from '../src';

test('reads and writes a duration', () => {
  expect(parse('1h 30m')).toBe(5_400_000);
  expect(format(parse('90m 1500ms'), 's')).toBe('1h 30m 1s');
});

test('refuses other text', async () => {
  await expect(wait('soon')).rejects.toThrow('"soon" is not a duration');
});
