import { deepChecker, inAnyOrder, type Assertions } from 'lawful';
import type { CountryCode } from './country-code.js';
import { Money } from './money.js';

export interface Line {
  readonly id?: number;
  readonly sku: string;
  readonly quantity: number;
  readonly price: Money;
}

export interface Order {
  readonly id?: number;
  readonly shipTo: CountryCode;
  readonly currency: string;
  readonly lines: readonly Line[];
  readonly tags: readonly string[];
}

export const validOrder: Assertions<Order> = (asserter, order) => {
  asserter.enforce(order.lines.length > 0, 'needs a line').each('lines', order.lines, (asserter, line) => {
    asserter
      .at('quantity', line.quantity, (asserter, quantity) => asserter.enforce(quantity > 0, 'must be positive'))
      .equal(line.price.currency, order.currency, "must be priced in the order's currency");
  });
};

/** The store assigns ids, and does not keep the order of tags. */
export const sameOrder = deepChecker<Order>().ignoring('**.id').using('tags', inAnyOrder());

export function totalOf({ lines, currency }: Order): Money {
  return lines.reduce((total, { price, quantity }) => total.plus(price.times(quantity)), new Money(0, currency));
}

export function save(order: Order, id: number): Order {
  const lines = order.lines.map((line, index) => ({ ...line, id: id * 100 + index }));
  return { ...order, id, lines, tags: [...order.tags].sort() };
}
