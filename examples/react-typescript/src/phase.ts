const DAY = 24 * 60 * 60 * 1000;
const MONTH = 29.530588853 * DAY;
const A_NEW_MOON = Date.UTC(2000, 0, 6, 18, 14);

const NAMES = [
  'New moon',
  'Waxing crescent',
  'First quarter',
  'Waxing gibbous',
  'Full moon',
  'Waning gibbous',
  'Last quarter',
  'Waning crescent',
];

/** How far the moon is through its month: 0 is new, 0.5 is full. */
export function phaseOn(date: Date): number {
  const months = (date.getTime() - A_NEW_MOON) / MONTH;
  return months - Math.floor(months);
}

export const nameOf = (phase: number): string => NAMES[Math.round(phase * 8) % 8];

export const percentLit = (phase: number): number =>
  Math.round(50 * (1 - Math.cos(2 * Math.PI * phase)));

export const addDays = (date: Date, days: number): Date => new Date(date.getTime() + days * DAY);
