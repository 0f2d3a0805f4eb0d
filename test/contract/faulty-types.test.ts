import { OrderedSet as OrderedSet5 } from 'immutable';
import { OrderedSet as OrderedSet4 } from 'immutable-4';
import { equals, Equatable, hash, identityHash } from 'lawful';
import { verifyEqualityContract } from 'lawful/contract';
import { DateTime } from 'luxon';
import { expect, test } from 'vitest';
import { Money } from '../../examples/domain/money.js';
import { LAW_NAMES } from '../../src/verifier/subject/verdict.js';
import { valueType } from './value-type.js';

const PAIRS = [
  [100, 'usd'],
  [250, 'eur'],
];
const TEXTS = [['info'], ['sales']];
const NUMBERS = [[1.5], [20.25]];
const LISTS = [[[1, 2]], [[3, 4, 5]]];
const OPTIONS = [[{ host: 'a', port: 1 }], [{ host: 'b', port: 2 }]];

const one = (equal, hashCode = () => 0, compareTo) =>
  valueType({
    equals: ([a], [b]) => equal(a, b),
    hashCode: ([a]) => hashCode(a),
    compareTo: compareTo && (([a], [b]) => compareTo(a, b)),
  });
const after = (form) => one((a, b) => equals(form(a), form(b)), hash);
const same = (a, b) => a === b;
const withEquals = (method) =>
  class Value {
    constructor(n) {
      this.n = n;
    }
    equals(other) {
      return method.call(this, other, Value);
    }
    hashCode() {
      return hash(this.n);
    }
  };

class Point {
  constructor(x) {
    this.x = x;
  }
  equals(other) {
    return other instanceof Point && other.x === this.x;
  }
  hashCode() {
    return this.x;
  }
}
class ColouredPoint extends Point {
  constructor(x, colour) {
    super(x);
    this.colour = colour;
  }
  equals(other) {
    return other instanceof ColouredPoint && super.equals(other) && other.colour === this.colour;
  }
}
class Forgetful {
  constructor(x, y) {
    Object.assign(this, { x, y });
  }
  [Equatable.equals](other, recur) {
    return recur(this.x, other.x);
  }
  [Equatable.hashCode](recur) {
    return recur([this.x, this.y]);
  }
}
class TwoFaced extends Forgetful {
  equals(other) {
    return other instanceof TwoFaced && other.x === this.x;
  }
  hashCode() {
    return Math.random();
  }
}
let counter = 0;

// Each row: the law, the mistake, the type, its rows, a part of the message, and further options.
const corpus = [
  ['reflexive', 'a strict inequality', one((a, b) => a < b), NUMBERS, 'itself'],
  ['reflexive', '=== on NaN', one(same), [[NaN], [1]], 'NaN'],
  ['symmetric', 'a prefix test', one((a, b) => a.startsWith(b)), TEXTS, 'argument 0'],
  ['symmetric', 'every without lengths', one((a, b) => a.every((item, i) => item === b[i])), LISTS, 'argument 0'],
  ['symmetric', 'one side normalised', one((a, b) => a === b || a.toLowerCase() === b), TEXTS, 'letter case'],
  ['symmetric', 'a difference without abs', one((a, b) => a - b < 1e-9), NUMBERS, 'argument 0'],
  [
    'symmetric',
    'instanceof this.constructor',
    withEquals(function (other) {
      return other instanceof this.constructor && other.n === this.n;
    }),
    NUMBERS,
    'class',
  ],
  ['symmetric', 'a subclass with a field', ColouredPoint, PAIRS, 'class'],
  ['transitive', 'a small tolerance', one((a, b) => Math.abs(a - b) < 1e-9), NUMBERS, 'tolerance'],
  ['transitive', 'a large tolerance', one((a, b) => Math.abs(a - b) <= 5), NUMBERS, 'tolerance'],
  [
    'transitive',
    'a tolerance of Number.EPSILON',
    one((a, b) => Math.abs(a - b) < Number.EPSILON),
    NUMBERS,
    'tolerance',
  ],
  [
    'transitive',
    'a tolerance on dates',
    one((a, b) => Math.abs(a - b) < 1000),
    [[new Date(0)], [new Date(1e9)]],
    'tolerance',
  ],
  ['transitive', 'tests joined with ||', valueType({ equals: (a, b) => a[0] === b[0] || a[1] === b[1] }), PAIRS, '&&'],
  ['consistent', 'an answer that flips', one((a, b) => a === b && counter++ % 3 > 0), NUMBERS, 'changing state'],
  ['consistent', 'no boolean', one((a, b) => (a === b ? 1 : 0)), NUMBERS, 'true or false'],
  ['consistent', 'a throw on another unit', one((a, b) => a === b || JSON.parse('')), TEXTS, 'threw SyntaxError'],
  [
    'consistent',
    'a compared hash cache',
    valueType({ equals, hashCode: (fields) => (fields[2] ??= hash(fields)) }),
    PAIRS,
    'after hashing',
  ],
  [
    'equal-copies',
    'a Date by reference',
    valueType(),
    [
      [1, new Date(1)],
      [2, new Date(2)],
    ],
    'argument 1 by reference',
  ],
  ['equal-copies', 'an array by reference', one(same), LISTS, 'argument 0 by reference'],
  [
    'equal-copies',
    'a nested value by reference',
    one(same),
    () => [[new Point(1)], [new Point(2)]],
    'argument 0 by reference',
  ],
  [
    'equal-copies',
    'an option by reference',
    one((a, b) => a.tags === b.tags),
    [[{ tags: [1] }], [{ tags: [2] }]],
    'field tags',
  ],
  ['equal-copies', 'identity', one(same, undefined), () => [[{ a: {} }], [{ a: [] }]], 'by reference'],
  ['equal-copies', 'a serial number', valueType({ store: (x) => [x, counter++] }), NUMBERS, 'no argument sets'],
  ['distinct', 'a forgotten argument', one(same, hash), PAIRS, 'argument 1'],
  ['distinct', 'a forgotten option', one((a, b) => a.host === b.host), OPTIONS, 'field port'],
  [
    'distinct',
    'a field compared with itself',
    valueType({ equals: (a, b) => a[1] === b[1] && same(a[0], a[0]) }),
    PAIRS,
    'argument 0',
  ],
  ['distinct', 'an Equatable that forgets', Forgetful, PAIRS, 'argument 1'],
  ['ignored', 'a compared note', valueType(), PAIRS, 'argument 1', { ignored: [1] }],
  ['ignored', 'a compared field', one(equals), OPTIONS, 'field port', { ignored: ['port'] }],
  [
    'foreign-values',
    'no null test',
    withEquals(function (other) {
      return other.n === this.n;
    }),
    NUMBERS,
    'equals(null) threw',
  ],
  [
    'foreign-values',
    'a primitive accepted',
    withEquals(function (other) {
      return (other?.n ?? other) === this.n;
    }),
    NUMBERS,
    'equals(1.5) returned true',
  ],
  ['has-hash', 'no hash', (n) => ({ n, equals: (other) => other?.n === n }), NUMBERS, 'hashCode()'],
  ['integer-hash', 'a fraction', one(same, (n) => n * 31), NUMBERS, '46.5'],
  ['integer-hash', 'NaN', one(same, (text) => text * 31), TEXTS, 'NaN'],
  ['integer-hash', 'a string', one(same, String), TEXTS, '"info"'],
  ['integer-hash', 'NaN for an empty string', one(same, (text) => text.charCodeAt(0)), TEXTS, 'NaN'],
  [
    'integer-hash',
    'a throw for an empty list',
    one(equals, (list) => list.map(hash).reduce((a, b) => a ^ b)),
    LISTS,
    'threw',
  ],
  ['integer-hash', 'a public hash beside an Equatable', TwoFaced, NUMBERS, 'hashCode()'],
  [
    'equal-copies',
    'a value with private fields by reference',
    one(same),
    [[new Money(1, 'EUR')], [new Money(2, 'EUR')]],
    'argument 0 by reference',
  ],
  ['equal-copies', 'a record by reference', one(same), OPTIONS, 'argument 0 by reference'],
  ['distinct', 'two rows of three merged', one((a, b) => a[0] === b[0]), [['ant'], ['ape'], ['bee']], 'different rows'],
  [
    'equal-hashes',
    'an undirected edge',
    valueType({ equals: (a, b) => equals(a.toSorted(), b.toSorted()) }),
    [
      [1, 5],
      [3, 9],
    ],
    'order of the arguments',
  ],
  [
    'equal-hashes',
    'an unreduced fraction',
    valueType({ equals: (a, b) => a[0] * b[1] === b[0] * a[1] }),
    [
      [1, 2],
      [3, 4],
    ],
    'equals() ignores',
  ],
  [
    'equal-hashes',
    'the case of a later element',
    after((list) => list.map((text) => text.toLowerCase())),
    [[['1', 'a']], [['2', 'b']]],
    'letter case',
  ],
  [
    'ordering',
    'an order that folds case',
    one(same, hash, (a, b) => a.toLowerCase().localeCompare(b.toLowerCase())),
    TEXTS,
    'letter case',
  ],
  ['stable-hash', 'a counter', one(same, () => counter++), TEXTS, 'and then'],
  ['equal-hashes', 'an ignored field', Forgetful, PAIRS, 'argument 1', { ignored: [1] }],
  ['equal-hashes', 'letter case', after((text) => text.toLowerCase()), TEXTS, 'letter case of argument 0'],
  ['equal-hashes', 'padding', after((text) => text.trim()), TEXTS, 'padding'],
  ['equal-hashes', 'Unicode form', after((text) => text.normalize()), TEXTS, 'Unicode form'],
  ['equal-hashes', 'element order', after((list) => list.toSorted()), LISTS, 'order of the elements'],
  ['equal-hashes', 'repeated elements', after((list) => [...new Set(list)]), LISTS, 'repeated'],
  ['equal-hashes', 'key order', one(equals, (options) => hash(JSON.stringify(options))), OPTIONS, 'order of the keys'],
  ['equal-hashes', 'rounding', after(Math.floor), NUMBERS, 'argument 0'],
  ['equal-hashes', 'the bits of zero', one(same, (n) => new Int32Array(Float64Array.of(n).buffer)[1]), NUMBERS, 'zero'],
  [
    'equal-hashes',
    "the object's identity",
    valueType({ hashCode: (_, self) => identityHash(self) }),
    PAIRS,
    'identity of the object',
  ],
  ['equal-hashes', "an argument's identity", one(equals, identityHash), LISTS, 'identity of argument 0'],
  ['ordering', 'an order on one field', valueType({ compareTo: (a, b) => a[0] - b[0] }), PAIRS, 'gives 0'],
  ['ordering', 'never 0', one(same, hash, (a, b) => (a < b ? -1 : 1)), NUMBERS, 'does not give 0'],
  ['ordering', 'never negative', one(same, hash, (a, b) => Number(a !== b)), NUMBERS, 'sign'],
  ['ordering', 'a boolean', one(same, hash, (a, b) => a > b), NUMBERS, 'returned false'],
  ['ordering', 'a circle', one(same, hash, (a, b) => [0, 1, -1][(a - b + 3) % 3] ?? 0), [[0], [1], [2]], 'compareTo()'],
  ['hash-spread', 'a constant', one(same), TEXTS, 'constant', { strict: true }],
  [
    'hash-spread',
    'a blind hash',
    valueType({ hashCode: ([x]) => hash(x) }),
    PAIRS,
    'blind to argument 1',
    { strict: true },
  ],
];

test('the corpus covers every law', () => expect(new Set(corpus.map(([law]) => law))).toEqual(new Set(LAW_NAMES)));

test.each(corpus)('%s: %s', (law, _mistake, type, args, text, options) => {
  const { ok, violations } = verifyEqualityContract(type, { args, ...options });
  const found = violations.filter((violation) => violation.law === law);
  expect([ok, found.length]).toEqual([false, 1]);
  expect(found[0].message).toContain(text);

  for (const { source, value } of found[0].witnesses) {
    const paste = new Function(
      'Point',
      type.name === 'Point' ? '_' : type.name || 'factory',
      'args',
      `return ${source}`,
    );
    const pasted = paste(Point, type, typeof args === 'function' ? args() : args);
    expect(pasted.constructor.name).toBe(value.constructor.name);
    if (law === 'equal-hashes' && pasted.equals) expect(pasted.equals(value)).toBe(true);
  }
});

test('immutable 4.3.9 hashes equal OrderedSets differently, and 5.2.1 does not', () => {
  const groups = (OrderedSet) => [[OrderedSet([10, 20, 30]).remove(10), OrderedSet([20, 30])], [OrderedSet([30, 20])]];
  expect(verifyEqualityContract(groups(OrderedSet4)).violations.map(({ law }) => law)).toEqual([
    'consistent',
    'equal-hashes',
  ]);
  expect(groups(OrderedSet5)).toSatisfyEqualityContract();
});

test('luxon 3.7.2 throws on null, and has no hash', () => {
  const { violations } = verifyEqualityContract((year) => DateTime.utc(year), { args: [[2024], [2025]] });
  expect(violations.map(({ law }) => law)).toEqual(['foreign-values', 'has-hash']);
  expect(DateTime.utc).toSatisfyEqualityContract({ args: [[2024], [2025]], skip: ['foreign-values', 'has-hash'] });
});
