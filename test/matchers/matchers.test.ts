import {
  check,
  checkAsync,
  closeTo,
  deepChecker,
  enforce,
  equalityChecker,
  hash,
  inAnyOrder,
  sameObject,
} from 'lawful';
import { describe, expect, test } from 'vitest';
import { Money } from '../../examples/domain/money.js';
import { valueType } from '../contract/value-type.js';
import { Sealed, unseen } from '../sealed.js';
import { expectMisuse, thrownBy } from '../verdicts.js';

const positive = (asserter, n) => asserter.enforce(n > 0, 'must be positive');
const failing = () =>
  check((asserter) => asserter.enforce(false, 'a').at('key', 0, (asserter) => asserter.enforce(false, 'b')));
const boom = () => {
  throw new RangeError('boom');
};
const args = [
  [1, 'EUR'],
  [2, 'USD'],
];
const Lopsided = valueType({ equals: ([a], [b]) => a === b });
const shared = {};

describe.each([
  [true, 'toSatisfyAssertions', 1, positive],
  [false, 'toSatisfyAssertions', 0, positive],
  [
    true,
    'toSatisfyAssertions',
    { id: 1 },
    (asserter, value) => asserter.equal(value, { id: expect.any(Number) }, 'needs an id'),
  ],
  [true, 'toFailAssertions', failing],
  [true, 'toFailAssertions', failing, 'a', /b/g],
  [true, 'toFailAssertions', failing, 'a', 'key: b'],
  [false, 'toFailAssertions', failing, 'a'],
  [false, 'toFailAssertions', failing, 'b', 'a'],
  [false, 'toFailAssertions', failing, 'a', 'b', 'c'],
  [false, 'toFailAssertions', () => enforce(true, 'a')],
  [true, 'toEqualBy', -1, equalityChecker(1).compare(Math.abs)],
  [false, 'toEqualBy', 2, equalityChecker(1).compare(Math.abs)],
  [true, 'toEqualBy', undefined, sameObject, undefined],
  [false, 'toEqualBy', 1, closeTo(0.1), 2],
  [true, 'toEqualBy', new Sealed(1), equalityChecker().compare('n'), new Sealed(1)],
  [true, 'toEqualBy', [1, 'a'], inAnyOrder(), [expect.anything(), expect.any(Number)]],
  [true, 'toEqualBy', { id: 1, n: 1 }, deepChecker().ignoring('id'), { n: expect.any(Number) }],
  [true, 'toEqualValue', new Money(1, 'EUR'), new Money(1, 'EUR')],
  [false, 'toEqualValue', new Money(1, 'EUR'), new Money(2, 'EUR')],
  [true, 'toEqualValue', new Set([{ a: 1 }, { a: 'x' }]), new Set([{ a: expect.any(String) }, { a: 1 }])],
  [true, 'toEqualValue', new Map([['k', 1]]), new Map([[expect.any(String), expect.closeTo(1)]])],
  [false, 'toEqualValue', [1], [expect.any(String)]],
  [
    true,
    'toEqualValue',
    { a: [{ b: 1, c: 2 }], d: 1 },
    expect.objectContaining({ a: [expect.objectContaining({ b: 1 })] }),
  ],
  [true, 'toEqualValue', { a: [1] }, expect.not.objectContaining({ a: [2] })],
  [false, 'toEqualValue', { a: new Lopsided(1) }, expect.objectContaining({ a: new Lopsided(2) })],
  [false, 'toEqualValue', [new Lopsided(1)], expect.arrayContaining([new Lopsided(2)])],
  [false, 'toEqualValue', [new Sealed(1), 1], [new Sealed(1), 2]],
  [true, 'toHaveSameState', new Sealed(1), new Sealed(1)],
  [false, 'toHaveSameState', new Sealed(1), new Sealed(2)],
  [true, 'toHaveSameState', new Sealed(1), new Sealed(2), (same) => same.ignoring('n')],
  [true, 'toHaveConsistentHash', new Money(1, 'EUR')],
  [true, 'toHaveConsistentHash', () => new Money(1, 'EUR')],
  [true, 'toHaveConsistentHash', { a: [1] }, { a: [1] }],
  [false, 'toHaveConsistentHash', { a: [1] }, { a: [2] }],
  [false, 'toHaveConsistentHash', new Lopsided(1, 1), new Lopsided(1, 2)],
  [false, 'toHaveConsistentHash', new (valueType({ hashCode: Math.random }))()],
  [false, 'toHaveConsistentHash', 'a', 'A', { by: { equals: () => true, hash } }],
  [true, 'toSatisfyEqualityContract', Money, { args }],
  [false, 'toSatisfyEqualityContract', Lopsided, { args }],
  [true, 'toBeSameObject', shared, shared],
  [false, 'toBeSameObject', shared, {}],
  [false, 'toBeSameObject', new Sealed(1), new Sealed(1)],
])('%#: %s from %s', (verdict, matcher, received, ...rest) => {
  const [agreeing, opposing] = verdict ? [(e) => e, (e) => e.not] : [(e) => e.not, (e) => e];

  test('plain and negated', () => {
    agreeing(expect(received))[matcher](...rest);
    const error = thrownBy(() => opposing(expect(received))[matcher](...rest));
    expect(error).not.toBeInstanceOf(TypeError);
    expect(error.message).toContain(`)${verdict ? '.not' : ''}.${matcher}(`);
  });

  test('as an asymmetric matcher', () => {
    expect(received).toEqual(agreeing(expect)[matcher](...rest));
    expect(received).not.toEqual(opposing(expect)[matcher](...rest));
  });
});

test.each([
  [/asserted nothing/, 'toSatisfyAssertions', 1, () => {}],
  [/asserted nothing/, 'toSatisfyAssertions', [], (asserter, items) => asserter.each('items', items, positive)],
  [/must be a function/, 'toSatisfyAssertions', 1, true],
  [/must be a boolean/, 'toSatisfyAssertions', 1, (asserter) => asserter.enforce(false, 'a').enforce(0, 'b')],
  [/Unknown option/, 'toSatisfyAssertions', 1, positive, { fast: true }],
  [/must be a function/, 'toFailAssertions', 1],
  [/string or a RegExp/, 'toFailAssertions', failing, ['a', 'b']],
  [/an equivalence/, 'toEqualBy', 1, 1, closeTo(1)],
  [/no expected value/, 'toEqualBy', 1, equalityChecker()],
  [/missing on both sides \("nmae"\)/, 'toEqualBy', { name: 1 }, equalityChecker().compare('nmae'), { name: 2 }],
  [/takes the expected value/, 'toEqualValue', undefined],
  [/hidden state/, 'toHaveConsistentHash', new Sealed(1)],
  [/where the twin belongs/, 'toHaveConsistentHash', {}, { by: sameObject }],
  [/received undefined/, 'toHaveConsistentHash', undefined],
  [
    /asymmetric matcher/,
    'toEqualBy',
    { k: 1, a: 5 },
    equalityChecker().compareAll(['k', 'a.c']),
    { k: 1, a: expect.anything() },
  ],
  [/returns one/, 'toHaveConsistentHash', Money],
  [/takes the expected object/, 'toBeSameObject', undefined],
])('misuse %s in %s is a TypeError, under .not too', (message, matcher, received, ...rest) => {
  expectMisuse(() => expect(received)[matcher](...rest), message);
  expectMisuse(() => expect(received).not[matcher](...rest), message);
});

test('an inequality that rests on hidden state alone fails, and is misuse under .not', () => {
  for (const wrap of [(value) => value, (value) => new Set([[value], []]), (value) => new Map([[value, 1]])]) {
    expect(() => expect(wrap(unseen(1))).toEqualValue(wrap(unseen(1)))).toThrow(/state hidden/);
    expectMisuse(() => expect(wrap(unseen(1))).not.toEqualValue(wrap(unseen(2))), /Nothing was seen to differ/);
  }
});

test('an exception fails both forms, and is shown with the failures before it', () => {
  const assertions = (asserter) => asserter.enforce(false, 'came first').enforce(boom, 'x');
  for (const expectation of [expect(1), expect(1).not]) {
    expect(() => expectation.toSatisfyAssertions(assertions)).toThrow(/boom[^]*came first/);
  }
  expect(() => expect(boom).not.toFailAssertions()).toThrow('boom');
});

test('async assertions make the matchers awaitable', async () => {
  const later = async (asserter, n) => positive(asserter, await n);
  await expect(1).toSatisfyAssertions(later);
  await expect(Promise.resolve(0)).resolves.not.toSatisfyAssertions(later);
  await expect(async () => await expect(0).toSatisfyAssertions(later)).rejects.toThrow('must be positive');
  await expect(() => checkAsync((asserter) => later(asserter, 0))).toFailAssertions('must be positive');
  await expect(checkAsync((asserter) => later(asserter, 0))).rejects.toFailAssertions('must be positive');
  expectMisuse(() => expect([0]).toEqual([expect.not.toSatisfyAssertions(later)]), /cannot wait/);
});

test('under .not, assertions that fail on hidden state alone are misuse', () => {
  const same = (asserter, value) => asserter.equal(value, new Sealed(1), 'differs');
  expectMisuse(() => expect(new Sealed(1)).not.toSatisfyAssertions(same), /Nothing was seen to differ/);
  expect(new Sealed(1)).not.toSatisfyAssertions((asserter, value) => same(asserter, value).enforce(false, 'seen'));
});

test('a proxy that invents or refuses unknown keys is no asymmetric matcher', () => {
  const proxy = (unknown) => new Proxy({ n: 1 }, { get: (target, key) => target[key] ?? unknown() });
  expect({ n: 1 }).toEqualValue(proxy(boom));
  expect({ n: 2 }).not.toEqualValue(proxy(() => () => true));
});
