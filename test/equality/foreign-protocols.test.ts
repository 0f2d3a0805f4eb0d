import { equals } from 'lawful';
// Effect and @esfx/equatable are tested in test/consumers, as they are heavy to install.
import { LocalDate, LocalTime } from '@js-joda/core';
import { ObjectId } from 'bson';
import Decimal from 'decimal.js';
import { List, Map as ImmutableMap, Record, Set as ImmutableSet } from 'immutable';
import { DateTime, Duration } from 'luxon';
import { Temporal } from 'temporal-polyfill';
import { describe, expect, test, vi } from 'vitest';
import { expectEqual, expectUnequal } from '../verdicts.js';

const Point = Record({ x: 0 });
const warmed = (dateTime) => (dateTime.weekNumber, dateTime.toLocaleString(), dateTime);
const hashed = (value) => (value.hashCode(), value);

const families = [
  ['Immutable List', hashed(List([1, 2])), List([0, 1, 2]).shift(), List([2, 1])],
  ['Immutable Map', ImmutableMap({ a: 1, b: 2 }), ImmutableMap({ b: 2, a: 1 }), ImmutableMap({ a: 1 })],
  ['Immutable Set', ImmutableSet([1, 2]), ImmutableSet([2, 1]), ImmutableSet([3])],
  ['Immutable Record', Point(), Point({ x: 0 }), Point({ x: 1 })],
  ['js-joda LocalDate', LocalDate.of(2024, 2, 29), LocalDate.parse('2024-02-29'), LocalDate.of(2024, 3, 1)],
  ['js-joda LocalTime', LocalTime.of(1, 2), LocalTime.parse('01:02'), LocalTime.of(1, 3)],
  ['Luxon DateTime', warmed(DateTime.utc(2024)), DateTime.utc(2023).plus({ years: 1 }), DateTime.utc(2025)],
  ['Luxon Duration', Duration.fromMillis(1), Duration.fromMillis(1), Duration.fromMillis(2)],
  ['Decimal', new Decimal('0'), new Decimal('-0.0'), new Decimal('0.1')],
  ['ObjectId', new ObjectId('a'.repeat(24)), new ObjectId('A'.repeat(24)), new ObjectId('b'.repeat(24))],
  ['Temporal.PlainDate', ...['2024-01-01', '20240101', '2024-01-02'].map((text) => Temporal.PlainDate.from(text))],
  ['Temporal.Instant', ...[1n, 1n, 2n].map((time) => new Temporal.Instant(time))],
  ['Temporal.Duration', ...['PT1H', { hours: 1 }, 'PT60M'].map((source) => Temporal.Duration.from(source))],
];

describe.each(families)('%s', (name, value, same, other) => {
  test('compares by its own equality', () => {
    expectEqual(value, same);
    expectUnequal(value, other);
    expectEqual(new Set([value, other]), new Set([other, same]));
  });

  test('is never handed a value of another type', () => {
    const strangers = families.filter(([family]) => family !== name).map(([, stranger]) => stranger);
    for (const stranger of [null, undefined, 0, String(value), {}, { ...value }, [], ...strangers]) {
      expectUnequal(value, stranger);
    }
  });
});

test.each(['equals', 'isEqual', 'fantasy-land/equals'])(
  '%s is honoured, and without hashCode no field is hashed',
  (key) => {
    class Word {
      constructor(text) {
        this.text = text;
      }
      [key](other) {
        return this.text.toLowerCase() === other.text.toLowerCase();
      }
    }
    expectEqual(new Word('a'), new Word('A'));
    expectUnequal(new Word('a'), new Word('b'));
  },
);

test("a plain object's own equals is data", () => {
  const equals = vi.fn(() => true);
  expectUnequal({ equals, n: 1 }, { equals, n: 2 });
  expect(equals).not.toHaveBeenCalled();
});

test('an object literal can announce a protocol by a symbol, and by nothing else', () => {
  const sameId = function (other) {
    return this.id === other.id;
  };
  const entity = (key) => (id, note) => ({ id, note, [key]: sameId });
  const [bySymbol, byName] = [entity(Symbol.for('effect/Equal')), entity('equals')];
  expect([equals(bySymbol(1, 'a'), bySymbol(1, 'b')), equals(bySymbol(1, 'a'), bySymbol(2, 'a'))]).toEqual([
    true,
    false,
  ]);
  const tagged = (note) => ({ ...byName(1, note), [Symbol.for('tag')]: 1 });
  expect([equals(byName(1, 'a'), byName(1, 'b')), equals(tagged('a'), tagged('b'))]).toEqual([false, false]);
});
