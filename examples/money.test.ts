import { HashMap } from 'lawful';
import { expect, test } from 'vitest';
import { Money } from './domain/money.js';

test('amounts add up', () => {
  expect(new Money(100, 'EUR').plus(new Money(50, 'EUR'))).toEqualValue(new Money(150, 'EUR'));
  expect(() => new Money(100, 'EUR').plus(new Money(50, 'USD'))).toFailAssertions('cannot add USD to EUR');
});

test("the runner's own toEqual sees private fields", () => {
  expect(new Money(1, 'EUR')).not.toEqual(new Money(2, 'EUR'));
});

test('money keeps the equality contract', () => {
  expect(Money).toSatisfyEqualityContract({
    args: [
      [100, 'USD'],
      [250, 'EUR'],
    ],
  });
  expect(() => new Money(100, 'USD')).toHaveConsistentHash();
});

test('an amount is a key', () => {
  const coins = new HashMap([[new Money(200, 'EUR'), 'bimetal']]);
  expect(coins.get(new Money(200, 'EUR'))).toBe('bimetal');
});
