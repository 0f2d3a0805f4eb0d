import { closeTo, deepChecker, equalityChecker, inAnyOrder } from 'lawful';
import { describe, expect, test } from 'vitest';
import { Money } from '../../examples/domain/money.js';
import { Account, Sealed, unseen } from '../sealed.js';
import { expectMatcher, expectMisuse, messageOf } from '../verdicts.js';

// Each gives a received value and a pattern that holds it, from `expect` or `expect.not`.
const FORMS = {
  arrayContaining: (from, a, b) => [[0, a], from.arrayContaining([b])],
  objectContaining: (from, a, b) => [{ key: a, more: 0 }, from.objectContaining({ key: b })],
  'objectContaining an instance': (from, a, b) => [a, from.objectContaining(b)],
  toBeOneOf: (from, a, b) => [a, from.toBeOneOf([0, b])],
  toEqualValue: (from, a, b) => [[a], [from.toEqualValue(b)]],
  toHaveSameState: (from, a, b) => [[a], [from.toHaveSameState(b)]],
  toEqualBy: (from, a, b) => [[a], [from.toEqualBy(deepChecker(), b)]],
};

describe.each(Object.entries(FORMS))('%s', (_name, form) => {
  const judge = (verdict, from, a, b, by = deepChecker()) => {
    const [received, pattern] = form(from, a, b);
    expectMatcher(verdict, received, 'toEqualBy', by, pattern);
  };

  test('sees private fields, negated too', () => {
    for (const n of [1, 2]) {
      judge(n === 1, expect, new Sealed(1), new Sealed(n));
      judge(n !== 1, expect.not, new Sealed(1), new Sealed(n));
    }
  });

  test('is not satisfied by hidden state, negated or not', () => {
    judge('unseen', expect, unseen(1), unseen(1));
    judge('unseen', expect.not, unseen(1), unseen(1));
    judge(true, expect.not, { ...unseen(1), n: 1 }, { ...unseen(1), n: 2 });
  });

  test("runs under the checker's rules", () => {
    const by = deepChecker().ignoring('**.id').using(Number, closeTo(1));
    judge(true, expect, { id: 'a', n: 1 }, { id: 'b', n: 2 }, by);
    judge(false, expect, { id: 'a', n: 1 }, { id: 'b', n: 3 }, by);
    judge(false, expect.not, { id: 'a', n: 1 }, { id: 'b', n: 2 }, by);
  });
});

test("the runner's .not around one of our forms does not pass on hidden state", () => {
  expectMisuse(() => expect([unseen(1)]).not.toEqual([expect.toEqualValue(unseen(1))]), /Nothing was seen to differ/);
});

test("our forms choose whether a type's equality is asked", () => {
  const [a, b] = [new Account(1, 0), new Account(1, 500)];
  expectMatcher(true, [a], 'toHaveSameState', [expect.toEqualValue(b)]);
  expectMatcher(false, [a], 'toEqualValue', [expect.toHaveSameState(b)]);
  expectMatcher(false, [a], 'toHaveSameState', expect.arrayContaining([b]));
  expectMatcher(true, [a], 'toHaveSameState', [expect.toEqualBy(equalityChecker(b).compare('id'))]);
});

test.each([
  [new Sealed(1), { n: 1 }, true],
  [{}, { a: undefined }, false],
  [Object.create({ a: 1 }), { a: 1 }, true],
  [null, { a: 1 }, false],
  [new Date(1), new Date(2), false],
  [new Money(1, 'EUR'), new Money(2, 'EUR'), false],
  [new RangeError('a'), { message: 'a' }, true],
])('objectContaining on %o with %o is %s', (received, sample, verdict) =>
  expectMatcher(verdict, received, 'toEqualValue', expect.objectContaining(sample)),
);

test('a pattern under inAnyOrder keeps the exceptions', () => {
  const by = deepChecker().ignoring('**.id').using('rows', inAnyOrder());
  expect({ rows: [{ id: 1, n: 1 }, 0] }).toEqualBy(by, { rows: expect.arrayContaining([{ n: 1 }]) });
});

test("a user's testers do not apply within our matchers", () => {
  class Volume {
    constructor(litres) {
      this.litres = litres;
    }
  }
  expect.addEqualityTesters([
    (a, b) => (a instanceof Volume && b instanceof Volume) || (a === 'tester' && b === 'TESTER') || undefined,
  ]);
  for (const [a, b] of [
    [new Volume(1), new Volume(2)],
    ['tester', 'TESTER'],
  ]) {
    expect({ a }).toEqual({ a: b });
    expect({ a }).not.toEqualValue(expect.objectContaining({ a: b }));
    expect([a]).not.toHaveSameState(expect.arrayContaining([b]));
  }
});

test('a checker prints as its rules, and the value as itself', () => {
  const by = deepChecker().ignoring('**.id').using('kg', closeTo(1)).using('tags', inAnyOrder()).anyType();
  const text = 'deepChecker().ignoring("**.id").using("kg", closeTo(1)).using("tags", inAnyOrder()).anyType()';
  expect(String(by)).toBe(text);
  expect(expect.toEqualBy(by, { kg: 1 }).toAsymmetricMatcher()).toBe(`toEqualBy(${text}, { kg: 1 })`);
  expect(String(equalityChecker().ofType(Account).compare('id', closeTo(1)))).toBe(
    'equalityChecker().ofType(Account).compare("id", closeTo(1))',
  );
  expect(messageOf(() => expect([]).toEqualValue([expect.not.toEqualValue([1])]))).toContain('not.toEqualValue([1])');
});
