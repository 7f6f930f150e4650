/** What each person pays, rounded up to a cent so that the bill is covered. */
export function share(bill: number, tipPercent: number, people: number): number {
  const cents = Math.round(bill * (100 + tipPercent));
  return Math.ceil(cents / Math.max(people, 1)) / 100;
}
