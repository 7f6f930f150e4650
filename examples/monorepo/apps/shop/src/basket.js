import { format, total } from '@market/money';

export const describeBasket = (lines) =>
  lines.length > 0
    ? `To pay: ${format(total(lines), process.env.CURRENCY)}`
    : 'Your basket is empty';
