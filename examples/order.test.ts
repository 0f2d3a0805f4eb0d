import { expect, test } from 'vitest';
import { Money } from './domain/money.js';
import { sameOrder, save, totalOf, validOrder } from './domain/order.js';
import { sampleOrder } from './domain/sample-order.js';

test('an order is valid when it has sound lines', () => {
  expect(sampleOrder()).toSatisfyAssertions(validOrder);
  expect(sampleOrder({ lines: [] })).not.toSatisfyAssertions(validOrder);
});

test('the total counts every line', () => {
  expect(totalOf(sampleOrder())).toEqualValue(new Money(2150, 'EUR'));
});

test('saving changes only ids and the order of tags', () => {
  const draft = sampleOrder();
  const saved = save(draft, 7);
  expect(saved).toEqualBy(sameOrder, draft);
  expect(saved.shipTo).toBeSameObject(draft.shipTo);
});
