// The heavier libraries and the DOM are tested in test/consumers.
import { LocalDate } from '@js-joda/core';
import { ObjectId } from 'bson';
import Decimal from 'decimal.js';
import * as immutable5 from 'immutable';
import immutable4 from 'immutable-4';
import { closeTo, deepChecker, differences, equals } from 'lawful';
import { CrossPath } from 'lawful/path';
import { DateTime } from 'luxon';
import { Temporal } from 'temporal-polyfill';
import { describe, expect, test, vi } from 'vitest';
import { expectBoth, expectMatcher, messageOf, thrownBy } from '../verdicts.js';

const report = (a, b) => messageOf(() => expect(a).toHaveSameState(b));

describe('scalars', () => {
  class Email {
    constructor(text) {
      this.text = text;
    }
    equals(other) {
      return other.text.toLowerCase() === this.text.toLowerCase();
    }
    toJSON() {
      return this.text;
    }
  }
  const warmed = (date) => (date.weekNumber, date);

  test.each([
    ['a filled cache', [warmed(DateTime.utc(2024)), DateTime.utc(2024)], true],
    ['one text in two locales', ['de', 'fr'].map((locale) => DateTime.utc(2024).setLocale(locale)), false],
    ['NaN', [new Decimal(NaN), new Decimal(NaN)], true],
    ['ids', [new ObjectId('a'.repeat(24)), new ObjectId('A'.repeat(24))], true],
    ['dates', [LocalDate.of(2024, 1, 1), LocalDate.of(2024, 1, 2)], false],
    ['Temporal', [new Temporal.Instant(1n), new Temporal.Instant(1n)], true],
    ['paths', [CrossPath.unix('a'), CrossPath.unix('a')], true],
    ['paths of two conventions', [CrossPath.unix('a'), CrossPath.windows('a')], false],
    ['two texts that the method accepts', [new Email('a'), new Email('A')], true, false],
  ])('%s', (_name, pair, byValue, byState = byValue) => {
    expectBoth(pair, byValue, byState);
    expectBoth(
      pair.map((value) => new Set([value, 0, [0]])),
      byValue,
      byState,
    );
  });

  test('print whole, and no rule opens them', () => {
    const [a, b] = [new Decimal('19.99'), new Decimal('120.5')];
    expect(report(a, b)).toMatch(/1 difference\n\n +Expected: Decimal\(120\.5\)\n +Received: Decimal\(19\.99\)$/);
    const loose = deepChecker().ignoring('**.e', '**.d').using(Number, closeTo(1e9));
    expect(loose.equals(a, b)).toBe(false);
    expectMatcher(false, a, 'toHaveSameState', b, () => loose);
  });
});

describe.each([
  ['Immutable 4', immutable4],
  ['Immutable 5', immutable5],
])('%s', (_name, { List, Map, OrderedMap, OrderedSet, Range, Record, Set: ImmutableSet, Stack }) => {
  const Cat = Record({ toys: [] }, 'Cat');
  class Row extends Record({ id: 0, name: '' }) {
    equals(other) {
      return other.id === this.id;
    }
  }
  test.each([
    ['plain data', [List([{ id: 1 }]), List().push({ id: 1 })], true],
    ['other data', [List([{ id: 1 }]), List([{ id: 2 }])], false],
    ['Maps', [Map({ a: [1], b: 2 }), Map({ b: 2, a: [1] })], true],
    ['Sets', [ImmutableSet([[1], [2]]), ImmutableSet([[2], [1]])], true],
    ['ordered Maps', [OrderedMap({ a: 1, b: 2 }), OrderedMap({ b: 2, a: 1 })], false],
    ['ordered Sets', [OrderedSet([[1], [2]]), OrderedSet([[1], [2]])], true],
    ['a List and an array', [List([1]), [1]], false],
    ['a List and a Stack', [List([1]), Stack([1])], false],
    ['Records', [Cat({ toys: [1] }), Cat().set('toys', [1])], true],
    ['Records of two names', [Cat(), Record({ toys: [] }, 'Dog')()], false],
    ['a Record with an equals of its own', [new Row({ name: 'a' }), new Row({ name: 'b' })], true, false],
    ['endless Ranges', [Range(0, Infinity), Range(1, Infinity)], false],
  ])('%s', (_name, pair, byValue, byState) => expectBoth(pair, byValue, byState));

  test('rules and patterns reach inside', () => {
    const make = (id) => Map({ rows: List([Cat({ toys: [{ id }] })]) });
    expect(make(1)).toEqualBy(deepChecker().ignoring('rows.0.toys.*.id'), make(2));
    expect(make(1)).toEqualValue(
      expect.objectContaining({ rows: expect.arrayContaining([Cat({ toys: [{ id: 1 }] })]) }),
    );
    expect(report(make(1), make(2))).toContain('rows[0].toys[0].id');
  });

  test('a hash that throws decides nothing, in the core too', () => {
    const sets = (...lists) => lists.map((ns) => new Set(ns.map((n) => Object.freeze(List([n])))));
    expect([equals(...sets([1, 2], [2, 1])), equals(...sets([1, 2], [3, 1]))]).toEqual([true, false]);
    expect(differences(...sets([1, 2], [3, 1]))).toHaveLength(2);
  });
});

describe('the web platform', () => {
  const form = (...entries) => entries.reduce((data, entry) => (data.append(...entry), data), new FormData());
  const url = 'https://example.test/';
  const file = (text, name = 'a') => new File([text], name, { lastModified: 0 });

  test.each([
    ['forms', [form(['a', '1'], ['a', '2']), form(['a', '1'], ['a', '2'])], true],
    ['a repeated field', [form(['a', '1'], ['a', '2']), form(['a', '1'])], false],
    ['fields in another order', [form(['a', '1'], ['b', '2']), form(['b', '2'], ['a', '1'])], false],
    ['forms with files', [form(['a', file('x')]), form(['a', file('y')])], 'unseen'],
    ['requests', [new Request(url, { headers: { A: '1' } }), new Request(url, { headers: { a: '1' } })], true],
    ['methods', [new Request(url), new Request(url, { method: 'DELETE' })], false],
    ['bodies', ['a', 'b'].map((body) => new Request(url, { method: 'POST', body })), 'unseen'],
    ['statuses', [200, 404].map((status) => new Response('a', { status })), false],
    ['empty Blobs', [new Blob([]), new Blob([])], true],
    ['names of files', [file('x', 'a'), file('x', 'b')], false],
    ['a field added to a file', ['a', 'b'].map((path) => Object.assign(file(''), { path })), false],
  ])('%s', (_name, pair, verdict) => expectBoth(pair, verdict));

  test('a body is left unread, the note says what to await, and a rule can leave it out', () => {
    const [a, b] = [new Response('a'), new Response('b')];
    expect(report(a, b)).toMatch(/body[^]*await text\(\)/);
    expect(a).toHaveSameState(b, (same) => same.ignoring('body'));
    expect([a.bodyUsed, a.body.locked]).toEqual([false, false]);
  });
});

test('a proxy of a Map or a Set is that collection', () => {
  class Registry extends Map {}
  for (const make of [(n) => new Map([[1, n]]), (n) => new Set([n]), (n) => new Registry([[1, n]])]) {
    expectBoth([new Proxy(make(1), {}), make(1)], true);
    expectBoth([new Proxy(make(1), {}), make(2)], false);
  }
});

test('an object over empty prototypes is plain in a test, and is no module loaded twice', () => {
  const over = (prototype) => Object.assign(Object.create(prototype), { a: 1 });
  expectBoth([over(Object.create(Object.create(null))), { a: 1 }], true);
  expectBoth([over({ b: 1 }), { a: 1 }], false);
  const inCore = messageOf(() => expect(0).toSatisfyAssertions((asserter) => asserter.equal(over({}), { a: 1 }, 'x')));
  for (const message of [inCore, report(over({ b: 1 }), { a: 1 })]) expect(message).toContain('The prototypes differ');
});

test("an error of Node's own is of the class that it claims", () => {
  const error = thrownBy(() => Buffer.alloc(-1));
  expect(differences(error, new RangeError(error.message))).toMatchObject([{ path: ['code'], reason: 'unexpected' }]);
  expectBoth([error, Object.assign(new RangeError(error.message), { code: error.code })], true);
});

test('neither the equals nor the then of a thenable is called', () => {
  const called = vi.fn();
  class Query {
    constructor(n) {
      this.n = n;
    }
    equals() {
      return (called(), this);
    }
    toJSON() {
      return this;
    }
    then() {
      called();
    }
  }
  expectBoth([new Query(1), new Query(1)], true);
  expectBoth([[new Query(1)], [new Query(2), new Query(3)]], false);
  expect(equals(new Query(1), new Query(1))).toBe(true);
  expect(called).not.toHaveBeenCalled();
});
