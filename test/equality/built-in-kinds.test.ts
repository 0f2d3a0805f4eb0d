// Corners of the kinds of value that the generated ones do not reach.
import { runInNewContext } from 'node:vm';
import { closeTo, deepChecker, differences, equals, hash, stateChecker } from 'lawful';
import { expect, test } from 'vitest';
import { expectBoth, expectEqual, expectUnequal } from '../verdicts.js';

const bufferOf = (...bytes) => Uint8Array.from(bytes).buffer;

test('under a checker, a Map lacks only the entries that are ignored', () => {
  const mapOf = (...keys) => new Map(keys.map((key) => [key, 1]));
  const by = deepChecker().ignoring('cache');
  expectEqual(mapOf('a', 'cache'), mapOf('a'), by);
  expectUnequal(mapOf('a', 'b'), mapOf('a'), by);
});

test('a member that a Set lacks is listed', () => {
  expect(differences(new Set([1]), new Set([1, 2]))).toMatchObject([{ reason: 'missing', expected: 2 }]);
});

test('a rule for numbers leaves a buffer to its bytes', () => {
  expectUnequal(bufferOf(1), bufferOf(9), deepChecker().using(Number, closeTo(1)));
});

test('the buffers of a new realm are read', () => {
  const make = runInNewContext('(byte) => Uint8Array.of(byte).buffer');
  expect([equals(make(1), make(1)), equals(make(1), make(2))]).toEqual([true, false]);
});

test('a detached buffer is an empty one', () => {
  const detached = bufferOf(1);
  structuredClone(detached, { transfer: [detached] });
  expectEqual(detached, bufferOf());
});

test.each([Uint8Array, Float64Array])('every element of a %o counts in its hash', (Type) => {
  const hashes = Array.from({ length: 7 }, (_, at) => hash(new Type(6).fill(1, at, at + 1)));
  expect(new Set(hashes).size).toBe(7);
});

test.each([Map, class Table extends Map {}])('what only seems to be a %o is unseen', (Type) => {
  expect(differences(new Type(), new Proxy(new Type(), {}))).toMatchObject([{ reason: 'hidden-state' }]);
  expectBoth([new Type([[1, 1]]), Object.create(Type.prototype)], 'unseen');
});

test('an object without a prototype may have a protocol', () => {
  const isEqual = function (other) {
    return this.id === other.id;
  };
  const entity = (id, note) => Object.assign(Object.create(null), { id, note, [Symbol.for('effect/Equal')]: isEqual });
  expectEqual(entity(1, 'a'), entity(1, 'b'));
  expectUnequal(entity(1, 'a'), entity(2, 'a'));
});

test("an error's own methods are no part of its state", () => {
  const failure = () => Object.defineProperty(new Error('failed'), 'describe', { value: () => 'failed' });
  expectEqual(failure(), failure(), stateChecker());
});

test('scalars find their partners in a Set, whatever they cache', () => {
  class Day {
    constructor(
      readonly text,
      readonly cache?,
    ) {}
    isSame(other) {
      return this.text === other.text;
    }
    toJSON() {
      return this.text;
    }
  }
  expectBoth([new Set([new Day('a', 1), new Day('b', 2)]), new Set([new Day('b'), new Day('a')])], true);
});

test('an object literal is no scalar', () => {
  const methods = { eq: () => true, toJSON: () => 'same', [Symbol('key')]: 0 };
  const [a, b] = [1, 2].map((n) => ({ ...methods, n }));
  expectBoth([a, b], false);
});
