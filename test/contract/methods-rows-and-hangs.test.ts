import { Duration, LocalDate, LocalTime, Period } from '@js-joda/core';
import Decimal from 'decimal.js';
import fc from 'fast-check';
import { List, Map as ImmutableMap, OrderedMap, Range, Repeat, Set as ImmutableSet, Stack } from 'immutable';
import { hash, identityHash } from 'lawful';
import { verifyEqualityContract } from 'lawful/contract';
import { generated } from 'lawful/fast-check';
import { afterEach, describe, expect, test } from 'vitest';
import { expectMisuse, thrownBy } from '../verdicts.js';
import { valueType } from './value-type.js';

const args = [[1], [2]];
const lawsOf = (type, options) => verifyEqualityContract(type, options).violations.map(({ law }) => law);
const withMethods = (methods) => {
  class Value {
    constructor(n) {
      this.n = n;
    }
  }
  Object.assign(Value.prototype, methods);
  return Value;
};
function sameN(other) {
  return other?.n === this.n;
}
function hashOfN() {
  return hash(this.n + 0);
}

describe('a call that does not return', () => {
  const countDown = (n) => {
    while (n !== 0 && n > -1e6) n = n > 0 ? n - 1 : n + 1;
    return 0;
  };

  test('does not hide the fault that the rows show', () => {
    const { violations } = verifyEqualityContract(Repeat, {
      args: [
        ['a', 2],
        ['b', 3],
      ],
    });
    expect(violations).toMatchObject([
      { law: 'distinct', message: expect.stringContaining('argument 1') },
      { law: 'equal-hashes' },
    ]);
  });

  test('is ended, and its arguments are named', () => {
    const { violations } = verifyEqualityContract(valueType({ hashCode: ([n]) => countDown(n) }), { args });
    expect(violations).toMatchObject([
      { law: 'integer-hash', message: expect.stringMatching(/new Value\(1\.0+\d+\) did not return/) },
    ]);
  });

  test("is misuse in the constructor, on the user's own row", () => {
    expectMisuse(
      () => verifyEqualityContract(valueType({ store: countDown }), { args: [[1], [2.5]] }),
      /new Value\(2\.5\) did not return/,
    );
  });
});

test.each(['eq', 'isSame', 'isEquals', 'equalTo'])('%s is an equality method', (name) => {
  expect(lawsOf(withMethods({ [name]: sameN, hashCode: hashOfN }), { args })).toEqual([]);
  expect(lawsOf(withMethods({ [name]: (other) => other.n > 0 }), { args })).toEqual(
    expect.arrayContaining(['distinct', 'foreign-values', 'has-hash']),
  );
});

test('compare is the order if there is no compareTo, and the equality if there is nothing else', () => {
  function byN(other) {
    return this.n - other.n;
  }
  function neverLess(other) {
    return Math.abs(this.n - other.n);
  }
  expect(lawsOf(withMethods({ compare: byN }), { args })).toEqual(['has-hash']);
  expect(lawsOf(withMethods({ compare: neverLess, hashCode: hashOfN }), { args })).toEqual(['ordering']);
  expect(lawsOf(withMethods({ equals: sameN, compare: neverLess, hashCode: hashOfN }), { args })).toEqual(['ordering']);
  expect(lawsOf(withMethods({ equals: sameN, compare: (text) => text === '', hashCode: hashOfN }), { args })).toEqual(
    [],
  );
});

test("by takes a method's name, a function, or an object without a hash", () => {
  const Value = withMethods({
    sameValueAs: sameN,
    covers(other) {
      return this.n >= other.n;
    },
  });
  for (const by of ['sameValueAs', (a, b) => a.n === b.n, { equals: (a, b) => a.n === b.n }])
    expect(lawsOf(Value, { args, by })).toEqual([]);
  for (const by of ['covers', (a, b) => a.n >= b.n, { equals: (a, b) => a.n >= b.n }])
    expect(lawsOf(Value, { args, by })).toContain('symmetric');
  expect(lawsOf(withMethods({ sameValueAs: sameN, hashCode: Math.random }), { args, by: 'sameValueAs' })).toContain(
    'stable-hash',
  );
  expectMisuse(() => lawsOf(Value, { args, by: 'sameAs' }), /"sameAs", which the values do not have/);
  expectMisuse(() => lawsOf(Value, { args, by: 1 }), /by must be/);
  expectMisuse(() => lawsOf(Value, { args, budget: 0 }), /budget/);
});

test('rows may have different lengths', () => {
  const rows = [['a'], ['b', 'x'], ['c', 'y', 'z']];
  const ofAll = {
    store: (...texts) => texts,
    equals: (a, b) => a.join() === b.join(),
    hashCode: (texts) => hash(texts.map((text) => text.trim())),
  };
  expect(lawsOf(valueType(ofAll), { args: rows })).toEqual([]);
  expect(lawsOf(valueType(), { args: rows })).toEqual(['distinct']);
  expect(lawsOf(valueType({ store: (x, y = 'x') => [x, y] }), { args: rows.slice(0, 2) })).toEqual([]);
});

test('a frozen argument may be compared by identity, and only a frozen one', () => {
  const ByIdentity = valueType({
    equals: ([a], [b]) => a.unit === b.unit && a.n === b.n,
    hashCode: ([{ n, unit }]) => hash([n + 0, identityHash(unit)]),
  });
  const rows = (seal) => [1, 2].map((n) => [seal({ n, unit: seal({ symbol: `u${n}` }) })]);
  expect(lawsOf(ByIdentity, { args: rows(Object.freeze), strict: true })).toEqual([]);
  expect(lawsOf(ByIdentity, { args: rows(Object) })).toEqual(['equal-copies']);
});

test('the two laws that many types leave out by design name their skip', () => {
  const { violations } = verifyEqualityContract(Decimal, { args });
  expect(violations.map(({ law, message }) => [law, message.includes(`skip: ['${law}']`)])).toEqual([
    ['foreign-values', true],
    ['has-hash', true],
  ]);
});

test('witnesses show their values, and 0 and -0 apart', () => {
  class Amount {
    #n;
    constructor(n) {
      this.#n = n;
    }
    equals(other) {
      return other instanceof Amount && other.#n === this.#n;
    }
    hashCode() {
      return hash([this.#n, 1 / this.#n]);
    }
    toString() {
      return `${this.#n} EUR`;
    }
  }
  const report = (subject, options) => thrownBy(() => expect(subject).toSatisfyEqualityContract(options)).message;
  expect(report([[new Amount(0), new Amount(-0)]])).toMatch(
    /groups\[0\]\[0\] = Amount \{ #n: 0 \}.*\n.*= Amount \{ #n: -0 \}/,
  );
  expect(report(valueType({ hashCode: () => 0.5 }), { args: [[new Amount(1)], [new Amount(2)]] })).toContain(
    'new Value(args[0][0] /* Amount { #n: 1 } */)',
  );
});

describe('generated rows', () => {
  const rows = fc.tuple(fc.nat());
  afterEach(() => fc.resetConfigureGlobal());

  test.each([{ asyncBeforeEach: async () => {} }, { examples: [[1]] }, { asyncReporter: async () => {} }])(
    'are blind to the global %o',
    (globals) => {
      fc.configureGlobal(globals);
      expect(lawsOf(valueType({ hashCode: ([n]) => n / 2 }), { args: generated(rows, { numRuns: 10 }) })).toEqual([
        'integer-hash',
      ]);
      expect(fc.readConfigureGlobal()).toEqual(globals);
    },
  );

  test('must not all be equal, unless the generator means them to be', () => {
    expect(
      lawsOf(valueType({ equals: () => true, hashCode: () => 0 }), { args: generated(rows, { numRuns: 10 }) }),
    ).toEqual(['distinct']);
    const Folding = valueType({ store: (text) => [text.toLowerCase()] });
    expect(lawsOf(Folding, { args: generated(fc.tuple(fc.constantFrom('a', 'A')), { numRuns: 10 }) })).toEqual([]);
  });
});

test.each([
  [
    'LocalDate',
    (...row) => LocalDate.of(...row),
    [
      [2024, 2, 10],
      [2023, 3, 21],
    ],
  ],
  [
    'LocalTime',
    (...row) => LocalTime.of(...row),
    [
      [9, 30, 1],
      [17, 5, 2],
    ],
  ],
  [
    'Period',
    (...row) => Period.of(...row),
    [
      [1, 2, 3],
      [4, 5, 6],
    ],
  ],
  [
    'Duration',
    (...row) => Duration.ofSeconds(...row),
    [
      [1, 2],
      [4, 5],
    ],
    ['has-hash'],
  ],
  ['List', List, [[[1, [2]]], [['a']]].map(([items]) => [items.flat()])],
  ['Stack', Stack, [[[1, 2]], [['a']]]],
  ['Set', ImmutableSet, [[['a', 'b']], [['c']]]],
  ['Map', ImmutableMap, [[{ a: 1, b: 2 }], [{ a: 3, b: 4 }]]],
  ['OrderedMap', OrderedMap, [[{ a: 1, b: 2 }], [{ a: 3, b: 4 }]]],
  [
    'Range',
    (...row) => Range(...row),
    [
      [1, 5],
      [2, 9],
    ],
  ],
])('the published %s passes', (_name, type, rows, skip) => expect(lawsOf(type, { args: rows, skip })).toEqual([]));

test('a cache of a sorted copy, a compare that refuses and a placeholder hash in a base are no faults', () => {
  class Base {
    equals(other) {
      return other instanceof Base && other.unit === this.unit && String(other.sorted) === String(this.sorted);
    }
    hashCode() {
      return 0;
    }
  }
  class Readings extends Base {
    constructor(numbers, unit) {
      super();
      Object.assign(this, { numbers, unit });
    }
    get sorted() {
      return (this.cache ??= this.numbers.toSorted());
    }
    hashCode() {
      return hash([this.unit, String(this.sorted)]);
    }
    compare(other) {
      if (other.unit !== this.unit) throw new RangeError('another unit');
      return this.numbers.length - other.numbers.length;
    }
  }
  expect(Readings).toSatisfyEqualityContract({
    args: [
      [[2, 1], 'm'],
      [[4, 3], 's'],
    ],
    strict: true,
  });
});
