import {
  differences,
  equalAlways,
  equals,
  Equatable,
  hash,
  numericEquals,
  sameNumberOrObject,
  sameObject,
} from 'lawful';
import { describe, expect, test, vi } from 'vitest';
import { Box } from '../arbitraries.js';
import { expectEqual, expectMisuse, expectUnequal } from '../verdicts.js';

const { freeze } = Object;

describe('Equatable', () => {
  test('decides only where both sides share the implementation', () => {
    class Inheriting extends Box {}
    class Overriding extends Box {
      [Equatable.equals]() {
        return true;
      }
    }
    expectEqual(new Box([1]), new Inheriting([1]));
    expectUnequal(new Box(1), new Overriding(1));
    expectUnequal(new Overriding(1), {});
    expectUnequal(new Overriding(1), null);
  });

  test('is not asked about identical values', () => {
    const value = { [Equatable.equals]: vi.fn(() => false), [Equatable.hashCode]: () => 0 };
    expectEqual([value], [value]);
    expect(value[Equatable.equals]).not.toHaveBeenCalled();
  });

  test('wins over a built-in base class and over a foreign protocol', () => {
    class Bag extends Array {
      equals() {
        return false;
      }
      [Equatable.equals](other) {
        return this.length === other.length;
      }
      [Equatable.hashCode]() {
        return this.length + 0.5;
      }
    }
    expectEqual(Bag.of(1), Bag.of(2));
  });

  test('shows the components for which recur said no', () => {
    expect(differences({ box: new Box([1, 2]) }, { box: new Box([1, 3]) })).toMatchObject([
      { path: ['box'], reason: 'protocol', components: [{ path: [1], actual: 2, expected: 3 }] },
    ]);
  });

  test('must answer with a boolean', () => {
    const methods = { [Equatable.equals]: async () => false, [Equatable.hashCode]: () => undefined };
    expectMisuse(() => equals({ ...methods }, { ...methods }), /must be a boolean, not a promise/);
    expectMisuse(() => hash(methods), /must be an integer/);
  });

  test('a wrong hash does not change the verdict on a Set', () => {
    let next = 0;
    class Careless extends Box {
      [Equatable.hashCode]() {
        return next++;
      }
    }
    const set = (...values) => new Set(values.map((value) => new Careless(value)));
    expect([equals(set(1, 2, 3), set(3, 2, 1)), equals(set(1, 2, 3), set(3, 2, 2))]).toEqual([true, false]);
  });

  test('nowEquals serves equalNow, and equals serves equalAlways', () => {
    class Cell {
      constructor(id, value) {
        Object.assign(this, { id, value });
      }
      [Equatable.equals](other) {
        return this.id === other.id;
      }
      [Equatable.hashCode]() {
        return this.id;
      }
      [Equatable.nowEquals](other, recur) {
        return recur(this.value, other.value);
      }
      [Equatable.nowHashCode](recur) {
        return recur(this.value);
      }
    }
    expectEqual(new Cell(1, [0]), new Cell(2, [0]));
    expectUnequal(new Cell(1, [0]), new Cell(1, [1]));
    expectEqual(new Cell(1, [0]), new Cell(1, [1]), equalAlways);
    expectUnequal(new Cell(1, [0]), new Cell(2, [0]), equalAlways);

    Cell.prototype[Equatable.nowHashCode] = undefined;
    expectEqual(new Cell(1, [0]), new Cell(2, [0]));
  });
});

describe('equalAlways', () => {
  test('compares frozen arrays and objects by contents', () => {
    expectEqual(freeze([freeze({ a: 1 })]), freeze([freeze({ a: 1 })]), equalAlways);
    expectUnequal(freeze([1]), [1], equalAlways);
    expectUnequal(freeze([[1]]), freeze([[1]]), equalAlways);
  });

  test.each([
    [() => [1]],
    [() => ({})],
    [() => freeze(new Map())],
    [() => freeze(new Date(1))],
    [
      () =>
        freeze({
          get now() {
            return 1;
          },
        }),
    ],
  ])('compares %s by identity', (make) => expectUnequal(make(), make(), equalAlways));

  test('is what recur carries', () => {
    expectUnequal(new Box([1]), new Box([1]), equalAlways);
    expectEqual(new Box(freeze([1])), new Box(freeze([1])), equalAlways);
  });

  test('has a hash that mutation does not change', () => {
    const list = [1];
    const before = equalAlways.hash(freeze({ list }));
    list.push(2);
    expect(equalAlways.hash(freeze({ list }))).toBe(before);
  });
});

test('sameObject is Object.is', () => {
  expectEqual(NaN, NaN, sameObject);
  expectUnequal(0, -0, sameObject);
  expectUnequal(new Box(1), new Box(1), sameObject);
});

test('sameNumberOrObject unboxes numbers only', () => {
  expectEqual(new Number(1), 1, sameNumberOrObject);
  expectEqual(Object(1n), Object(1n), sameNumberOrObject);
  expectUnequal(1, 1n, sameNumberOrObject);
  expectUnequal(new String('a'), 'a', sameNumberOrObject);
});

test('numericEquals is exact across number and bigint', () => {
  expect([numericEquals(1, 1n), numericEquals(0, -0), numericEquals(2 ** 70, 2n ** 70n)]).toEqual([true, true, true]);
  expect([numericEquals(NaN, NaN), numericEquals(2 ** 53, 2n ** 53n + 1n), numericEquals(1.5, 1n)]).toEqual([
    false,
    false,
    false,
  ]);
  expectMisuse(() => numericEquals('1', 1), /a number or a bigint, not a string/);
});
