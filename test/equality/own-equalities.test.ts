// Pairs that differ, or agree, in just one easily overlooked way.
import { closeTo, deepChecker, differences, equals, Equatable, hash, stateChecker } from 'lawful';
import { Temporal } from 'temporal-polyfill';
import { expect, test, vi } from 'vitest';

const hiddenly = (value, key, method) => Object.defineProperty(value, key, { value: method });
const setOf = (...members) => new Set(members);
const yes = () => true;

class Row extends Array {}
class Index extends Map {}
class Base {
  [Equatable.equals]() {
    return true;
  }
  [Equatable.hashCode]() {
    return 0;
  }
}
class Mutable extends Base {
  [Equatable.nowEquals]() {
    return true;
  }
}

test.each([
  ['floats, one the start of the other', Float64Array.of(1), Float64Array.of(1, 2)],
  ['a literal that is Equatable, and one that is not', hiddenly({ a: 1 }, Equatable.equals, yes), { a: 1 }],
  ['a literal with a protocol, and one without', hiddenly({ a: 1 }, Symbol.for('effect/Equal'), yes), { a: 1 }],
  ['Equatables that share only the lasting method', new Base(), new Mutable()],
  ['a Map, and one with another key too', new Map([['a', 1]]), new Map(Object.entries({ a: 1, b: 2 }))],
  ['a Map, and one with an object key too', new Map(), new Map([[{}, 1]])],
  [
    'subclasses of Map with a field that looks like an index',
    Object.assign(new Index(), { 0: 1 }),
    Object.assign(new Index(), { 0: 2 }),
  ],
  ['durations of the same length in other units', Temporal.Duration.from('PT60M'), Temporal.Duration.from('PT1H')],
  ['Sets, one the start of the other', setOf({ a: 1 }), setOf({ a: 1 }, { a: 2 })],
  ['members with another key', setOf({ a: undefined }), setOf({ b: undefined })],
  ['members with one more key', setOf({ a: 1 }), setOf({ a: 1, b: 2 })],
  ['members of another class', setOf({}), setOf(new Date(0))],
  ['members with another symbol key', setOf({}), setOf({ [Symbol('key')]: 1 })],
  ['a member and a primitive', setOf({}), setOf(null)],
])('%s are unequal', (_name, a, b) => {
  expect([equals(a, b), equals(b, a), differences(a, b).length > 0, differences(b, a).length > 0]).toEqual([
    false,
    false,
    true,
    true,
  ]);
});

test.each([
  [
    'errors with an enumerable stack',
    ...['a', 'b'].map((value) => Object.defineProperty(new Error('no'), 'stack', { value, enumerable: true })),
  ],
  ["literals that hold data under a protocol's symbol", ...[1, 2].map(() => ({ [Symbol.for('effect/Equal')]: 1 }))],
  ['subclasses of Array with a hole and with undefined', new Row(1), Row.of(undefined)],
  ['durations', Temporal.Duration.from('PT1H'), Temporal.Duration.from({ hours: 1 })],
])('%s are equal', (_name, a, b) =>
  expect([equals(a, b), equals(b, a), hash(a) === hash(b)]).toEqual([true, true, true]),
);

test("another library's equals gets no second argument, which it may take for a tolerance", () => {
  class Vector {}
  Vector.prototype.equals = vi.fn(yes);
  equals(new Vector(), new Vector());
  expect(Vector.prototype.equals.mock.calls.flat().filter(Boolean)).toHaveLength(1);
});

test("rules reach a Set's members and a Map's values", () => {
  expect(deepChecker().using(Number, closeTo(1)).equals(setOf(1, 2), setOf(2, 3))).toBe(true);
  expect(
    deepChecker()
      .using('a', closeTo(1))
      .equals(new Map([['a', 1]]), new Map([['a', 2]])),
  ).toBe(true);
});

test('a hand-written mutable Equatable is compared by its fields in state', () => {
  const [a, b] = [1, 2].map((n) => Object.assign(new Mutable(), { n }));
  expect([equals(a, b), stateChecker().equals(a, b)]).toEqual([true, false]);
});

test.each(['eq', 'isSame', Equatable.equals])('a class with %s and a primitive for JSON is one value', (key) => {
  class Amount {
    constructor(text, unit, cache) {
      Object.assign(this, { text, unit, cache });
    }
    [key](other) {
      return other.unit === this.unit;
    }
    toJSON() {
      return this.text;
    }
  }
  expect(new Amount('1', 'm', 1)).toHaveSameState(new Amount('1', 'm', 2));
  expect(new Amount('1', 'm')).not.toHaveSameState(new Amount('1', 'km'));
  expect(new Amount('1', 'm')).not.toHaveSameState(new Amount('2', 'm'));
  // With any other JSON, it is an ordinary object.
  const shared = {};
  for (const text of [undefined, shared])
    expect(new Amount(text, 'm', 1)).not.toHaveSameState(new Amount(text, 'm', 2));
  expect(new Amount({}, 'm')).toHaveSameState(new Amount({}, 'm'));
});

test('a primitive for JSON does not make one value of a class without an equality', () => {
  class Named {
    constructor(id) {
      this.id = id;
    }
    toJSON() {
      return this.id;
    }
  }
  expect(new Named(1)).toHaveSameState(new Named(2), (same) => same.ignoring('id'));
});
