import fc from 'fast-check';
import { combineHashes, combineHashesUnordered, hash, identityHash } from 'lawful';
import { expect, test } from 'vitest';
import { expectMisuse } from '../verdicts.js';

const isInt32 = (number) => Object.is(number, number | 0);

test('every hash is an int32', () => {
  const anything = fc.anything({
    withBigInt: true,
    withDate: true,
    withMap: true,
    withSet: true,
    withTypedArray: true,
    withBoxedValues: true,
  });
  fc.assert(fc.property(anything, (value) => isInt32(hash(value)) && isInt32(identityHash(value))));
  fc.assert(
    fc.property(
      fc.array(fc.double()),
      (all) => isInt32(combineHashes(...all)) && isInt32(combineHashesUnordered(...all)),
    ),
  );
});

test('both zeros hash alike', () => expect(hash(-0)).toBe(hash(0)));

test('order matters to combineHashes only', () => {
  expect(combineHashes(1, 2)).not.toBe(combineHashes(2, 1));
  fc.assert(
    fc.property(
      fc.array(fc.integer()),
      (all) => combineHashesUnordered(...all) === combineHashesUnordered(...all.toSorted()),
    ),
  );
});

test.each([combineHashes, combineHashesUnordered])('duplicates and zeros do not cancel in %o', (combine) => {
  const hashes = [[], [0], [0, 0], [7], [7, 7], [8, 8], [7, 7, 7]].map((all) => combine(...all));
  expect(new Set(hashes).size).toBe(hashes.length);
  expectMisuse(() => combine('a'), /A hash must be a number/);
});

test('identityHash follows the object, not its contents, and leaves it untouched', () => {
  const list = [1];
  const before = identityHash(list);
  list.push(2);
  expect([identityHash(list), Reflect.ownKeys(list)]).toEqual([before, ['0', '1', 'length']]);
  expect(identityHash(Object.freeze({}))).not.toBe(identityHash(Object.freeze({})));
});

test.each([
  ['a grid of pairs', (n) => [n % 100, Math.floor(n / 100)]],
  ['ids', (n) => `id-${n}`],
  ['fractions', (n) => n / 10_001],
  ['swapped values', (n) => ({ a: n % 100, b: Math.floor(n / 100) })],
  ['deep leaves', (n) => [[[[[[[[[[[[n]]]]]]]]]]]]],
])('10,000 hashes of %s hardly collide', (_name, make) => {
  expect(new Set(Array.from({ length: 10_000 }, (_, n) => hash(make(n)))).size).toBeGreaterThan(9_997);
});
