import fc from 'fast-check';
import { closeTo, deepChecker, equalityChecker, inAnyOrder, sequenceChecker, stateChecker } from 'lawful';
import { describe, expect, test } from 'vitest';
import { build, publicRecipe } from '../arbitraries.js';
import { Account, Sealed } from '../sealed.js';
import { expectEqual, expectEquivalence, expectMatcher, expectMisuse, expectVerdict, messageOf } from '../verdicts.js';

class Point {
  constructor(fields) {
    Object.assign(this, fields);
  }
}
class Person {
  constructor(name) {
    this._name = name;
  }
  get name() {
    return this._name;
  }
  get initial() {
    return this._name[0];
  }
}
const sameLength = (a, b) => a.length === b.length;

describe.each([
  ['deepChecker', deepChecker()],
  ['stateChecker', stateChecker()],
])('%s', (_name, start) => {
  test.each([
    ['ignoringUndefined', [], { a: [{ b: undefined }] }, { a: [{}], c: undefined }, true],
    ['ignoringUndefined', [], { a: null }, {}, false],
    ['ignoringUndefined', [], [undefined], [], false],
    ['ignoringUndefined', [], new Array(1), [undefined], true],
    ['ignoringUndefined', [], new Point({ a: undefined }), new Point(), true],
    ['anyType', [], [new Point({ a: 1 })], [{ a: 1 }], true],
    ['anyType', [], new Point({ id: 1, balance: 2 }), new Account(1, 2), true],
    ['anyType', [], new Account(1, 2), { id: 1, balance: 3 }, false],
    ['anyType', [], new Point({ a: 1, b: 2 }), { a: 1 }, false],
    ['anyType', [], new Person('Ada'), { name: 'Ada', initial: 'A' }, true],
    ['anyType', [], new Person('Ada'), { initial: 'A' }, false],
    ['anyType', [], new (class extends Map {})([[1, 2]]), new Map([[1, 2]]), true],
    ['anyType', [], new RangeError('a'), { message: 'a' }, true],
    ['anyType', [], new Date(0), {}, false],
    ['anyType', [], new Set([1]), [1], false],
    ['anyType', [], Promise.resolve(), {}, false],
    ['ignoringOrder', [], { a: [[1, 2], [3]] }, { a: [[3], [2, 1]] }, true],
    ['ignoringOrder', [], [1, 1, 2], [1, 2, 2], false],
    ['ignoring', [Date], [{ at: new Date(1) }], [{ at: new Date(2) }], true],
    ['ignoring', [Date], { at: new Date(1) }, { at: null }, false],
    ['ignoring', [Date], { at: new Date(1) }, {}, false],
    ['using', ['a', sameLength], { a: 'xy' }, { a: 'zz' }, true],
    ['using', [String, sameLength], { a: 'xy' }, { a: 'z' }, false],
    ['using', [Date, closeTo(5000)], [new Date(0)], [new Date(5000)], true],
    ['using', [Date, closeTo(5000)], [new Date(0)], [new Date(5001)], false],
    ['using', [BigInt, closeTo(1n)], [2n ** 70n], [2n ** 70n + 1n], true],
    ['using', [BigInt, closeTo(1)], [2n ** 70n], [2n ** 70n + 2n], false],
  ])('%s(%o): %o against %o is %s', (step, args, a, b, verdict) => expectVerdict(verdict, a, b, start[step](...args)));

  test('ignoringExtraKeys lets only the received value have more', () => {
    const by = start.ignoringExtraKeys();
    const [more, fewer] = [new Set([{ a: { b: 1, c: 2 } }, { a: 1, d: 1 }]), new Set([{ a: 1 }, { a: { b: 1 } }])];
    expect([by.equals(more, fewer), by.equals(fewer, more), by.equals([1, 2], [1])]).toEqual([true, false, false]);
    expect(by.hash(more)).toBe(by.hash(fewer));
  });

  test('a literal accounts for a private field, or that is a difference', () => {
    expectMatcher(true, new Sealed(1), 'toEqualBy', start.anyType(), { n: 1 });
    expectMatcher(false, new Sealed(1), 'toEqualBy', start.anyType(), { n: 2 });
    expectMatcher(false, new Sealed(1), 'toEqualBy', start.anyType(), {});
    expect(start.anyType().equals(new Sealed(1), { n: 1 })).toBe(false);
    expect(start.anyType().ignoringExtraKeys().equals(new Sealed(1), { n: 1 })).toBe(true);
  });

  test('ignoring a class wins over a path rule, and a path rule over ignoringOrder', () => {
    expectEqual({ at: new Date(0) }, { at: new Date(9) }, start.ignoring(Date).using('at', closeTo(1)));
    expect(
      start
        .ignoringOrder()
        .using('a', sequenceChecker())
        .equals({ a: [1, 2] }, { a: [2, 1] }),
    ).toBe(false);
  });

  test('the steps combine with each other and with patterns', () => {
    const by = start
      .anyType()
      .ignoringUndefined()
      .ignoringOrder()
      .ignoringExtraKeys()
      .ignoring('**.id')
      .using(Date, closeTo(9));
    const rows = [new Point({ id: 1, tags: ['a', 'b'], at: new Date(0) }), new Person('Ada')];
    const expected = (tags) => [
      { name: expect.any(String), age: undefined },
      expect.objectContaining({ id: 2, tags, at: new Date(5) }),
    ];
    expectMatcher(true, rows, 'toEqualBy', by, expected(['b', 'a']));
    expectMatcher(false, rows, 'toEqualBy', by, expected(['b', 'c']));
  });

  test('any steps that keep an equivalence keep its hash too', () => {
    const steps = fc.subarray([
      (by) => by.ignoringUndefined(),
      (by) => by.ignoringOrder(),
      (by) => by.anyType(),
      (by) => by.ignoring(Date),
      (by) => by.ignoring('**.a'),
      (by) => by.using('**.b', (x, y) => typeof x === typeof y),
    ]);
    fc.assert(
      fc.property(steps, publicRecipe, publicRecipe, (chosen, first, second) => {
        const by = chosen.reduce((checker, step) => step(checker), start);
        const values = [build(first), build(first, { copies: 2, reversed: true }), build(second)];
        expectEqual(values[0], values[1], by);
        expectEquivalence(by, values);
      }),
      { numRuns: Number(process.env.RUNS ?? 200) },
    );
  });

  test('what cannot be applied is refused', () => {
    expectMisuse(() => start.ignoringOrder().ignoring('0.id').equals([{}], [{}]), /no element has an index/);
    expectMisuse(() => start.using('a', () => 1).equals({ a: 1 }, { a: 2 }), /a boolean/);
  });
});

describe('a typo', () => {
  const [a, b] = [1, 2].map((n) => ({ id: 1, createdAt: n }));
  const typo = deepChecker().ignoring('craetedAt');

  test('is marked in a failure, with the nearest spelling', () => {
    const message = messageOf(() => expect(a).toEqualBy(typo.ignoring('id', 'zone'), b));
    expect(message.split('\n').slice(-2)).toEqual([
      'craetedAt matched nothing in either value. Did you mean createdAt?',
      'zone matched nothing in either value.',
    ]);
  });

  test('is not supposed where the key lies deeper', () => {
    const lastLine = (checker) =>
      messageOf(() => expect([a]).toEqualBy(checker, [b]))
        .split('\n')
        .at(-1);
    expect(lastLine(deepChecker().ignoring('createdAt'))).toBe(
      'createdAt matched nothing in either value. Did you mean **.createdAt?',
    );
    expect(lastLine(deepChecker().ignoring('zone'))).toBe('zone matched nothing in either value.');
  });

  test.each([
    () => expect(a).not.toEqualBy(typo, b),
    () => expect([a]).not.toEqualBy(inAnyOrder(typo), [b]),
    () => expect({ a }).not.toHaveSameState({ a: b }, (same) => same.using('**.created_at', closeTo(1))),
    () => expect(a).toEqualBy(equalityChecker().compareAll(['id', 'cretedAt']), b),
    () => expect({ a }).toEqualBy(equalityChecker().compareAll(['a.id', 'a.cretedAt']), { a: b }),
    () => expect([a]).toEqualValue([expect.toEqualBy(equalityChecker().compareAll(['id', 'cretedAt']), b)]),
  ])('that alone would make the test pass is misuse: %s', (action) => expectMisuse(action, /Did you mean "createdAt"/));

  test('that would leave an entity closed is misuse', () => {
    const by = deepChecker().using('blance', closeTo(1));
    expectMisuse(() => expect(new Account(1, 0)).toEqualBy(by, new Account(1, 500)), /Did you mean "balance"/);
  });

  test('is not suspected of an optional key, nor where it changes nothing', () => {
    expect(a).not.toEqualBy(typo, { ...b, id: 2 });
    expect(a).not.toEqualBy(deepChecker().ignoring('createdBy', 'updatedAt'), b);
    expect({ ip: 1, line1: 1 }).not.toEqualBy(deepChecker().ignoring('id', 'line2'), { ip: 2, line1: 2 });
    expect(a).toEqualBy(equalityChecker().compareAll(['id', 'nickname']), b);
  });
});
