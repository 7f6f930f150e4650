import { format, total } from '@market/money';

export const describeTakings = (orders) =>
  `${orders.length} orders: ${format(total(orders.flat()), process.env.CURRENCY)}`;
