// The hashes by which members find their partners, where they cannot be trusted or lie off the stack.
import { deepChecker, equals, Equatable, hash, inAnyOrder } from 'lawful';
import { describe, expect, test } from 'vitest';
import { nest } from '../arbitraries.js';
import { unseen } from '../sealed.js';
import { expectEqual, expectMatcher, expectMisuse } from '../verdicts.js';

class Keyed {
  constructor(key, hashOf) {
    Object.assign(this, { key, hashOf });
  }
  [Equatable.equals](other) {
    return other.key === this.key;
  }
  [Equatable.hashCode]() {
    return this.hashOf(this.key);
  }
}

const setOf = (keys, hashOf) => new Set(keys.map((key) => [new Keyed(key, hashOf)]));

test.each([String, BigInt])('a hash method may answer with a %o', (hashOf) => {
  const [one, same, other] = [1, 1, 2].map((key) => hash(new Keyed(key, hashOf)));
  expect([one === same, one === other]).toEqual([true, false]);
});

test('a hash method that throws does not decide a pairing', () => {
  const throwing = (key) => {
    if (key === 2) throw new Error('no hash');
    return key;
  };
  const verdicts = [
    [3, 2, 1],
    [2, 3, 1],
    [2, 4, 1],
  ].map((keys) => equals(setOf([1, 2, 3], throwing), setOf(keys, Number)));
  expect(verdicts).toEqual([true, true, false]);
});

test('a hash method that gives no number is misuse in a pairing too', () => {
  expectMisuse(
    () =>
      equals(
        ...[
          [1, 2],
          [2, 1],
        ].map((keys) => setOf(keys, () => undefined)),
      ),
    /result of a hash method/,
  );
});

describe.each([
  ['near the top', (value) => [value]],
  ['deep down', (value) => nest(50, (inner) => [inner], value)],
  ['in a cycle', (value) => ((cycle) => (cycle.push(cycle), cycle))([value])],
])('%s', (_name, place) => {
  const members = (...values) => new Set(values.map(place));

  test('a pattern finds its partner', () => {
    expectMatcher(true, members('a', 1), 'toEqualValue', members(expect.any(Number), 'a'));
    expectMatcher(false, members('a', 1), 'toEqualValue', members(expect.any(Number), 'b'));
  });

  test('a guessed hash does not keep partners apart', () => {
    const by = deepChecker().using(Object, deepChecker().ignoringExtraKeys());
    expect(by.equals(members({ a: 1, extra: 1 }, { a: 2 }), members({ a: 2 }, { a: 1 }))).toBe(true);
  });

  test('members that differ only in what cannot be seen get no verdict', () => {
    expectMatcher('unseen', members(unseen(1), 1), 'toEqualValue', members(1, unseen(1)));
  });

  test('objects that cannot be seen into hash by identity', () => {
    const [state, other] = [new WeakMap(), new WeakMap()];
    expect([state, other].map((one) => hash(place(one)) === hash(place(state)))).toEqual([true, false]);
  });
});

test('a cycle that starts deep down hashes by what it unfolds to, whatever is shared', () => {
  const wrap = (inner) => [inner];
  const loop = () => ((cycle) => (cycle.push(cycle), cycle))([]);
  const beside = (tail) => [nest(40, wrap, tail), tail];
  expectEqual(beside(nest(3, wrap, loop())), [loop(), loop()]);
  const lists = () => [1, 2].map((n) => [n, nest(40, wrap, loop())]);
  expect(inAnyOrder().equals(lists(), lists().reverse())).toBe(true);
});
