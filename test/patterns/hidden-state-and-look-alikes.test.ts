import { closeTo, deepChecker, numericEquals } from 'lawful';
import { expect as jestExpect } from 'expect';
import { expect, test } from 'vitest';
import { expectMatcher, messageOf } from '../verdicts.js';

/** Its source reads as that of a lowered field, whose table cannot be found. */
const Unreadable = new Function(`return class Unreadable {
  unit = 'm';
  reset() { nowhere.set(this, 0); this._cents = 0; }
}`)();

test('objectContaining does not pass on a sample with hidden state, unless it is the value itself', () => {
  const sample = new Unreadable();
  expectMatcher('unseen', { unit: 'm' }, 'toEqualValue', expect.objectContaining(sample));
  expectMatcher(true, [sample], 'toEqualValue', [expect.objectContaining(sample)]);
});

test('a key that may be among the hidden fields is not called missing', () => {
  expectMatcher('unseen', new Unreadable(), 'toEqualValue', expect.objectContaining({ cents: 1 }));
  expectMatcher(false, new Unreadable(), 'toEqualValue', expect.objectContaining({ other: 1 }));
});

test('a sample with hidden state and an equality of its own is asked', () => {
  class Comparable extends Unreadable {
    equals() {
      return true;
    }
  }
  expectMatcher(true, new Comparable(), 'toEqualValue', expect.objectContaining(new Comparable()));
});

test('a value is no pattern for having the key, nor for inventing it as an auto-mock does', () => {
  const mock = () => ({ _isMockObject: true, asymmetricMatch: () => true });
  expectMatcher(false, [5], 'toEqualValue', [mock()]);
  expectMatcher(true, [{ asymmetricMatch: 1 }], 'toEqualValue', [{ asymmetricMatch: 1 }]);
  const refusing = new Proxy(new (class {})(), {
    has(target, key) {
      if (key === 'asymmetricMatch') throw new Error('There is no such key.');
      return key in target;
    },
  });
  expectMatcher(false, [5], 'toEqualValue', [refusing]);
});

test("a user's pattern decides for itself, whatever it is called", () => {
  const named = { asymmetricMatch: (value) => value === 5, toString: () => 'ArrayOf' };
  expectMatcher(true, [5], 'toEqualValue', [named]);
  const nameless = Object.assign(Object.create(null), { sample: 5, asymmetricMatch: (value) => value === 5 });
  expectMatcher(true, [5], 'toEqualValue', [nameless]);
});

test('a pattern may stand where a rule is no relation', () => {
  expectMatcher(true, { n: 1 }, 'toEqualBy', deepChecker().using('n', closeTo(1)), { n: expect.toBeOneOf([2]) });
});

test('toBeOneOf leaves a sample that is no list to the runner', () => {
  expect(() => expect(['a']).toEqualValue([expect.toBeOneOf('ab')])).toThrow(/array/i);
});

test('toEqualBy takes an equivalence that is a function of any length', () => {
  const unary = Object.assign((_value) => false, { equals: numericEquals, hash: () => 0 });
  expectMatcher(true, 1, 'toEqualBy', unary, 1n);
});

test('a report has the path into a pattern', () => {
  expect(messageOf(() => expect({ a: [1, 2] }).toEqualValue({ a: jestExpect.arrayOf(1) }))).toContain('\n  a[1]\n');
  const inner = expect.toHaveSameState({ n: 2, id: 2 }, (same) => same.ignoring('id'));
  expect(messageOf(() => expect({ a: { n: 1, id: 1 } }).toEqualValue({ a: inner }))).toContain('\n  a.n\n');
});

test('a negated pattern blames hidden state only where that is the cause', () => {
  const reportOn = (make) => messageOf(() => expect([make()]).toEqualValue(expect.not.arrayContaining([make()])));
  expect(reportOn(() => new WeakMap())).toContain('neither the pattern nor its negation');
  expect(reportOn(() => [1])).not.toContain('neither');
});

test('a typo is refused only where the pattern would pass by it', () => {
  const strict = deepChecker().using('updatdAt', closeTo(5));
  expectMatcher(true, [{ updatedAt: 1, n: 1 }], 'toEqualValue', [expect.not.toEqualBy(strict, { updatedAt: 1, n: 2 })]);
  expect(
    messageOf(() => expect([{ updatedAt: 1 }]).toEqualValue([expect.toEqualBy(strict, { updatedAt: 2 })])),
  ).toContain('1 difference');
});
