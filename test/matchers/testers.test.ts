import { Equatable } from 'lawful';
import { equatableTester, valueTester } from 'lawful/matchers';
import { DateTime } from 'luxon';
import { expect, test, vi } from 'vitest';
import { Money } from '../../examples/domain/money.js';
import { Box } from '../arbitraries.js';
import rows from '../cases/equality.mjs';

const euros = (cents) => new Money(cents, 'EUR');

test("the runner's own matchers honour Equatable", () => {
  const pay = vi.fn();
  pay(euros(1));
  expect({ price: euros(1) }).toEqual({ price: euros(1) });
  expect({ price: euros(1) }).not.toEqual({ price: euros(2) });
  expect({ price: euros(1) }).not.toMatchObject({ price: euros(2) });
  expect([euros(1)]).not.toContainEqual(euros(2));
  expect(pay).toHaveBeenCalledWith(euros(1));
  expect(pay).not.toHaveBeenCalledWith(euros(2));
  expect(euros(1)).not.toEqual({});
});

test('asymmetric matchers, subsets and cycles still work', () => {
  expect(euros(1)).toEqual(expect.any(Money));
  expect(euros(1)).toMatchObject({ cents: 1 });
  expect(new Box(1)).toEqual(new Box(expect.any(Number)));
  expect(equatableTester(new Box(expect.any(Number)), new Box(1))).toBe(true);
  const [a, b] = [new Box(), new Box()];
  a.fill([a]);
  b.fill([b]);
  expect(a).toEqual(b);
});

test('equatableTester leaves every other pair to the runner', () => {
  const pairs = rows.map(([, , make]) => make()).filter(([a]) => !(Equatable.equals in a));
  expect(pairs.map(([a, b]) => equatableTester(a, b))).toEqual(rows.map(() => undefined));
});

test('valueTester adds foreign protocols and hidden state', () => {
  class Sealed {
    #n;
    peek = this.#n;
  }
  expect(valueTester(new Sealed(), new Sealed())).toBe(true);
  expect(valueTester(Promise.resolve(1), Promise.resolve(2))).toBe(false);
  expect(valueTester(DateTime.utc(2024), DateTime.utc(2023).plus({ years: 1 }))).toBe(true);
  expect(valueTester(euros(1), euros(2))).toBe(false);
  expect([valueTester({ a: undefined }, {}), valueTester(new Map(), new Map()), valueTester(1, 2)]).toEqual([
    undefined,
    undefined,
    undefined,
  ]);
});
