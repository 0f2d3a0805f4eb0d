import { LocalDate } from '@js-joda/core';
import fc from 'fast-check';
import { List } from 'immutable';
import * as lawful from 'lawful';
import { verifyEqualityContract } from 'lawful/contract';
import { generated } from 'lawful/fast-check';
import { expect, test } from 'vitest';
import { Money } from '../../examples/domain/money.js';
import { Box, Derived } from '../arbitraries.js';
import { valueType } from './value-type.js';

const { enforce, equals, hash, HashMap, HashSet } = lawful;
const PAIRS = [
  [100, 'USD'],
  [250, 'EUR'],
];
const storing = (store) => valueType({ store, equals });
const comparing = (form) =>
  valueType({ equals: (a, b) => equals(form(...a), form(...b)), hashCode: (a) => hash(form(...a)) });
const gcd = (a, b) => (b === 0 ? a : gcd(b, a % b));
const order = (a, b) => (a < b ? -1 : a > b ? 1 : 0);
const javaHash = (text) => [...text].reduce((sum, character) => (31 * sum + character.charCodeAt(0)) | 0, 0);

class Code {
  static #made = new Map();
  static of(text) {
    if (!Code.#made.has(text)) Code.#made.set(text, Object.freeze(Object.assign(new Code(), { text })));
    return Code.#made.get(text);
  }
  equals(other) {
    return this === other;
  }
  hashCode() {
    return hash(this.text);
  }
}

class Exact {
  constructor(n) {
    if (new.target !== Exact) throw new TypeError('final');
    this.n = n;
  }
  isEqual(other) {
    return other?.constructor === this.constructor && other.n === this.n;
  }
  hashCode() {
    return this.n * 31;
  }
}

function Legacy(n) {
  this.n = n;
}
Legacy.prototype.equals = function (other) {
  return other instanceof Legacy && other.n === this.n;
};
Legacy.prototype.hashCode = function () {
  return this.n | 0;
};

class Unit {}
const [metre, second] = ['m', 's'].map((symbol) => Object.assign(new Unit(), { symbol }));
const cache = new WeakMap();
const [USD, EUR] = ['USD', 'EUR'].map((code) => ({ code, digits: 2 }));
const SUITS = ['hearts', 'spades'];
const Inner = valueType();

class Narrowing extends Legacy {
  equals(other) {
    return other instanceof Narrowing && super.equals(other);
  }
}

test.each([
  ['private fields and ===', valueType(), PAIRS],
  [
    '=== on fractions',
    valueType(),
    [
      [0, 1.5],
      [0.1, -2],
    ],
  ],
  ['an Equatable', Money, PAIRS],
  ['a derived Equatable', Derived, [[[1]], [[2]]]],
  ['an interning static factory', Code.of, [['a'], ['b']]],
  ['a final class with integer arithmetic', Exact, [[1], [2]]],
  ['a constructor function', Legacy, [[1], [2]]],
  ['a factory of closures', (n) => ({ n, equals: (other) => other?.n === n, hashCode: () => hash(n) }), [[1], [2]]],
  ['an options object', storing((options) => ({ ...options })), [[{ host: 'a', port: 1 }], [{ host: 'b', port: 2 }]]],
  [
    'an option with a default',
    storing(({ host, port = 80 }) => [host, port]),
    [[{ host: 'a' }], [{ host: 'b', port: 2 }]],
  ],
  [
    'rejected combinations',
    storing((from, to) => (enforce(from < to, 'is backwards'), [from, to])),
    [
      [1, 2],
      [5, 9],
    ],
  ],
  ['an entity', comparing((id) => id), PAIRS, { ignored: [1] }],
  [
    'an entity with options',
    comparing(({ id }) => id),
    [[{ id: 1, note: 'a' }], [{ id: 2, note: 'b' }]],
    { ignored: ['note'] },
  ],
  ['a normalising constructor', storing((text) => text.trim().toLowerCase()), [['Info'], ['Sales']]],
  [
    'a reduced fraction',
    storing((n, d) => (enforce(Number.isInteger(n + d) && d > 0, 'is no fraction'), [n / gcd(n, d), d / gcd(n, d)])),
    [
      [1, 2],
      [3, 4],
    ],
  ],
  ['a constructor that sorts in place', storing((list) => list.sort()), [[[2, 1]], [[4, 3]]]],
  ['a rounding constructor', storing((n) => Math.round(n * 100) + 0), [[1.5], [2.25]]],
  ['methods that both fold case', comparing((text) => text.toLowerCase().normalize()), [['Info'], ['Sales']]],
  ['methods that both sort', comparing((list) => list.toSorted()), [[[2, 1]], [[4, 3]]]],
  ['methods that both round', comparing((n) => Math.round(n * 100)), [[1.5], [2.25]]],
  [
    'a cached hash',
    valueType({ hashCode: (fields, self) => cache.get(self) ?? cache.set(self, hash(fields)).get(self) }),
    PAIRS,
  ],
  ['a constant hash', valueType({ hashCode: () => 1 }), PAIRS],
  ['a hash in the style of Java', valueType({ hashCode: ([n, text]) => (31 * n + javaHash(text)) | 0 }), PAIRS],
  ['dates by time', comparing((date) => date.getTime()), [[new Date(1)], [new Date(2)]]],
  [
    'a date parsed from text',
    valueType({ store: (text) => [new Date(text).getTime()] }),
    [['2024-01-01'], ['2025-06-30']],
  ],
  [
    'members of an enum',
    valueType({ hashCode: ([n]) => hash(n) }),
    () => [
      [1, metre],
      [2, second],
    ],
  ],
  [
    'constant objects as an enum',
    valueType({ hashCode: ([n]) => hash(n) }),
    () => [
      [1, USD],
      [2, EUR],
    ],
  ],
  [
    'names as an enum',
    valueType({
      hashCode: ([suit]) => ({ hearts: 1, spades: 2 })[suit],
      compareTo: ([a], [b]) => SUITS.indexOf(a) - SUITS.indexOf(b),
    }),
    SUITS.map((suit) => [suit]),
  ],
  ['a pair', valueType({ store: (pair) => [...pair], hashCode: ([x, y]) => 31 * x + y }), [[[1, 2]], [[3, 4]]]],
  [
    'generated lists that are never empty',
    valueType({ equals, hashCode: ([list]) => list.reduce((a, b) => a + b) }),
    generated(fc.tuple(fc.array(fc.nat(), { minLength: 1 })), { numRuns: 20 }),
  ],
  [
    'a nested value by its own equals',
    valueType({ equals: ([a], [b]) => a.equals(b) }),
    [[new Inner(1)], [new Inner(2)]],
  ],
  ['a class that narrows an abstract base', Narrowing, [[1], [2]]],
  ['nested values', storing((money) => money), [[new Money(1, 'EUR')], [new Money(2, 'EUR')]]],
  [
    'bytes, maps and bigints',
    storing((...all) => all),
    [
      [Uint8Array.of(1), new Map([['a', 1]]), 1n],
      [Uint8Array.of(2), new Map(), 2n],
    ],
  ],
  ['a total order', valueType({ compareTo: (a, b) => a[0] - b[0] || order(a[1], b[1]) }), PAIRS],
  ['an order by locale', valueType({ compareTo: (a, b) => a[0] - b[0] || a[1].localeCompare(b[1]) }), PAIRS],
  [
    'js-joda',
    (...args) => LocalDate.of(...args),
    [
      [2024, 2, 29],
      [2023, 3, 31],
    ],
    { skip: ['ordering'] },
  ],
  ['Immutable.js', (items) => List(items), [[[1, 2]], [[3]]]],
  ['Box', Box, [[{ a: [1] }], [{ a: [2] }]]],
  [
    'HashMap',
    HashMap,
    [
      [
        [
          [[1], 'a'],
          [[2], 'b'],
        ],
      ],
      [[[[3], 'c']]],
    ],
  ],
  ['HashSet', HashSet, [[[[1], [2]]], [[[3]]]]],
])('%s', (_style, type, args, options) => {
  expect(verifyEqualityContract(type, { args, ...options }).violations).toEqual([]);
});

const { freeze } = Object;
const shared = {};

test.each([
  ['equalNow', lawful.equalNow, [[[1], [1]], [new Set([1, 2]), new Set([2, 1])], [NaN, NaN], [0], [-0], [null]]],
  ['equalAlways', lawful.equalAlways, [[freeze([1]), freeze([1])], [[1]], [[1]], [shared, shared]]],
  ['sameObject', lawful.sameObject, [[shared, shared], [{}], [1, 1]]],
  ['sameNumberOrObject', lawful.sameNumberOrObject, [[1, Object(1)], [1n], [shared]]],
  ['numericEquals', lawful.numericEquals, [[1, 1n], [0, -0, 0n], [2 ** 53], [2n ** 53n + 1n]]],
  ['equalityChecker', lawful.equalityChecker().compare('id'), [[{ id: 1, a: 1 }, { id: 1 }], [{ id: 2 }], [null]]],
  ['deepChecker', lawful.deepChecker().ignoring('**.id'), [[[{ id: 1 }], [{}]], [[]]]],
  ['sequenceChecker', lawful.sequenceChecker(), [[[1], Uint8Array.of(1)], [[2]], [[]]]],
  [
    'inAnyOrder',
    lawful.inAnyOrder(),
    [
      [
        [1, 2],
        [2, 1],
      ],
      [[1, 1, 2]],
      [[]],
    ],
  ],
])('%s passes the verifier', (_name, by, groups) => expect(groups).toSatisfyEqualityContract({ by, strict: true }));

test('closeTo is found not to be transitive, as its docs say', () => {
  const { violations } = verifyEqualityContract((n) => n, { args: [[1], [5]], by: lawful.closeTo(0.1) });
  expect(violations.map(({ law }) => law)).toEqual(['transitive']);
});
