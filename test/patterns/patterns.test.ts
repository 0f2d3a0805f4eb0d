import { expect as jestExpect } from 'expect';
import { closeTo, deepChecker, equalityChecker, inAnyOrder } from 'lawful';
import { describe, expect, test } from 'vitest';
import { Money } from '../../examples/domain/money.js';
import { Account, Sealed, unseen } from '../sealed.js';
import { expectMatcher, expectMisuse, messageOf } from '../verdicts.js';

// Each gives a received value and a pattern that holds it, from `expect` or `expect.not`.
const FORMS = {
  "Jest's arrayOf": (from, a, b) => [[a, a], (from === expect ? jestExpect : jestExpect.not).arrayOf(b)],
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
  [Object.assign(new Error('a'), { code: 1 }), new Error('a'), true],
  [new Error('a'), new Error('b'), false],
  [[1, 2], [1], true],
  [[1, 2], [2], false],
  [{ id: 1, balance: 0 }, new Account(1, 0), true],
  [new Account(1, 0), new Account(1, 500), false],
  [new WeakMap(), { a: 1 }, false],
])('objectContaining on %o with %o is %s', (received, sample, verdict) =>
  expectMatcher(verdict, received, 'toEqualValue', expect.objectContaining(sample)),
);

describe.each([
  ['Vitest', expect],
  ['Jest', jestExpect],
])('on plain values, the patterns of %s', (_name, from) => {
  const values = [null, undefined, 0, 1, '', 'ab', [], [1], [1, 2], {}, { length: 2 }, new Set([1])];
  const patterns = [
    ...[{}, { length: 2 }, { length: 0 }, { 0: 1 }].map((sample) => ['objectContaining', sample]),
    ...[[], [1], [2, 1], [3]].map((sample) => ['arrayContaining', sample]),
    ...(from.arrayOf ? [['arrayOf', 1]] : [[], [1, 'ab'], new Set([0])].map((sample) => ['toBeOneOf', sample])),
  ];

  test.each(patterns)("give the runner's own verdict: %s(%o)", (name, sample) => {
    const pattern = from[name](sample);
    for (const value of values) expectMatcher(pattern.asymmetricMatch(value), [value], 'toEqualValue', [pattern]);
  });

  test.each([
    ['objectContaining', 1, /must provide an object/],
    ['arrayContaining', 'ab', /must provide an array/],
  ])('refuse a wrong sample as the runner does: %s(%o)', (name, sample, message) =>
    expect(() => expect([['a', 'b']]).toEqualValue([from[name](sample)])).toThrow(message),
  );
});

test('objectContaining lets an ignored or undefined key be absent, where the rules say so', () => {
  const by = deepChecker().ignoring('id').ignoringUndefined();
  expectMatcher(true, {}, 'toEqualBy', by, expect.objectContaining({ id: 1, note: undefined }));
  expectMatcher(false, {}, 'toEqualBy', by, expect.objectContaining({ note: 'a' }));
});

test('one of our forms does not pass by a typo in a path', () => {
  const refine = (same) => same.ignoring('updatdAt');
  const [a, b] = [{ updatedAt: 1 }, { updatedAt: 2 }];
  expectMisuse(() => expect([a]).toEqualValue([expect.not.toHaveSameState(b, refine)]), /pass by a typo/);
  const strict = deepChecker().using(Number, closeTo(5)).using('updatdAt', closeTo(0));
  expectMisuse(() => expect([a]).toEqualValue([expect.toEqualBy(strict, b)]), /pass by a typo/);
  const absent = expect.toEqualBy(equalityChecker().compare('other'), b);
  expectMisuse(() => expect([a]).toEqualValue([absent]), /Every selected key is missing/);
});

test('a pattern may hold itself', () => {
  const node = { n: 1 };
  const sample = { n: 1 };
  node.next = node;
  sample.next = expect.objectContaining(sample);
  expect(node).toEqualValue(sample.next);
});

test('a proxy that invents or refuses keys is no pattern', () => {
  const inventing = new Proxy({ n: 1 }, { get: (to, key) => (key === 'asymmetricMatch' ? () => true : to[key]) });
  const refusing = new Proxy(
    { n: 1 },
    {
      get(to, key) {
        if (key === 'asymmetricMatch') throw new Error('There is no such key.');
        return to[key];
      },
    },
  );
  for (const proxy of [inventing, refusing]) {
    expectMatcher(true, [{ n: 1 }], 'toEqualValue', [proxy]);
    expectMatcher(false, [{ n: 2 }], 'toEqualValue', [proxy]);
  }
});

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

test('one of our forms keeps the leniencies of the checker around it, and its own', () => {
  const inner = expect.toEqualBy(deepChecker().ignoringOrder(), { tags: [1, 2] });
  expectMatcher(true, [{ tags: [2, 1], note: undefined }], 'toEqualBy', deepChecker().ignoringUndefined(), [inner]);
  expectMatcher(false, [{ tags: [2, 1], note: undefined }], 'toEqualBy', deepChecker(), [inner]);
});
