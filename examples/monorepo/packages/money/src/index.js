/** An amount in cents, as text. */
export const format = (cents, currency) =>
  new Intl.NumberFormat('en', { style: 'currency', currency }).format(cents / 100);

/** The cents that lines of `{ cents, count }` add up to. */
export const total = (lines) => lines.reduce((sum, { cents, count }) => sum + cents * count, 0);
