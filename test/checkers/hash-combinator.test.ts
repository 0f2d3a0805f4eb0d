import { AssertionFailed, equalityHashCombinator, Equatable, hash, hashCombinator, xorCombinator } from 'lawful';
import { expect, test } from 'vitest';
import { expectMisuse } from '../verdicts.js';

test('xorCombinator combines hashes and values', () => {
  expect([xorCombinator.combine(2, 5), xorCombinator.combineAll([2, 5, 6])]).toEqual([2 ^ 5, 2 ^ 5 ^ 6]);
  expect(xorCombinator.combineHashOf('a', [1])).toBe(hash('a') ^ hash([1]));
  expect(xorCombinator.combineHashesOfAll(new Set(['a', 'b']))).toBe(hash('a') ^ hash('b'));
});

test('an empty collection raises AssertionFailed', () => {
  expect(() => xorCombinator.combineAll([])).toThrow(AssertionFailed);
  expect(() => xorCombinator.combineHashesOfAll([])).toThrow(AssertionFailed);
});

test('a combinator folds from the left, into an int32', () => {
  const polynomial = hashCombinator((a, b) => 31 * a + b);
  expect(polynomial.combineAll([1, 2, 3])).toBe(1026);
  expect(polynomial.combine(2 ** 30, 1)).toBe((31 * 2 ** 30 + 1) | 0);
  expectMisuse(() => hashCombinator(), /operator/);
});

test('an object may name its combinator', () => {
  const sum = hashCombinator((a, b) => a + b);
  expect(equalityHashCombinator({})).toBe(xorCombinator);
  expect(equalityHashCombinator({ [Equatable.hashCombinator]: sum })).toBe(sum);
  expectMisuse(() => equalityHashCombinator({ [Equatable.hashCombinator]: 1 }), /hashCombinator/);
});
