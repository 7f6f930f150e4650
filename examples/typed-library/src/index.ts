import { UNITS, type Unit } from './units';

export type { Unit };

/** The milliseconds in a duration such as `'1h 30m'`. */
export function parse(text: string): number {
  return text
    .trim()
    .split(/\s+/)
    .reduce((total, part) => {
      const match = /^(\d+(?:\.\d+)?)(d|h|ms|m|s)$/.exec(part);
      if (!match) throw new RangeError(`"${text}" is not a duration`);
      return total + Number(match[1]) * UNITS[match[2] as Unit];
    }, 0);
}

/** Milliseconds as text, rounded down to the unit `smallest`. */
export function format(milliseconds: number, smallest: Unit = 'ms'): string {
  const parts: string[] = [];
  let rest = milliseconds;
  for (const [unit, size] of Object.entries(UNITS)) {
    if (rest >= size) parts.push(`${Math.floor(rest / size)}${unit}`);
    rest %= size;
    if (unit === smallest) break;
  }
  return parts.join(' ') || `0${smallest}`;
}

/** Waits for a duration, and returns its milliseconds. */
export async function wait(duration: string): Promise<number> {
  const milliseconds = parse(duration);
  await new Promise((resolve) => setTimeout(resolve, milliseconds));
  return milliseconds;
}
