import fc from 'fast-check';
import { closeTo, deepChecker, inAnyOrder, sameObject, sequenceChecker } from 'lawful';
import { describe, expect, test } from 'vitest';
import { expectEqual, expectMisuse, expectUnequal, expectVerdict } from '../verdicts.js';

describe('deepChecker', () => {
  test.each([
    ['id', { id: 1 }, {}, true],
    ['id', { a: { id: 1 } }, { a: { id: 2 } }, false],
    ['*.id', { a: { id: 1 } }, { a: { id: 2 } }, true],
    ['*.id', { id: 1 }, { id: 2 }, false],
    ['**.id', { id: 1, a: [{ b: { id: 1 } }] }, { id: 2, a: [{ b: {} }] }, true],
    ['**.id', { id: 1, a: 1 }, { id: 2, a: 2 }, false],
    ['a.**.id', { b: { id: 1 } }, { b: { id: 2 } }, false],
    ['lines[1].id', { lines: [{ id: 1 }, { id: 1 }] }, { lines: [{ id: 1 }, { id: 2 }] }, true],
    ['lines.1.id', { lines: [{ id: 1 }, { id: 1 }] }, { lines: [{ id: 2 }, { id: 1 }] }, false],
    [
      '**.id',
      new Set([
        { id: 1, n: 1 },
        { id: 2, n: 2 },
      ]),
      new Set([
        { id: 3, n: 2 },
        { id: 4, n: 1 },
      ]),
      true,
    ],
    [
      'at',
      new Map([
        ['at', 1],
        ['n', 1],
      ]),
      new Map([['n', 1]]),
      true,
    ],
    ['message', new Error('a'), new Error('b'), true],
    [['a.b'], { 'a.b': 1 }, { 'a.b': 2 }, true],
    ['done', { done: Promise.resolve() }, { done: Promise.resolve() }, true],
  ])('ignoring %j: %j against %j is %s', (path, a, b, verdict) =>
    expectVerdict(verdict, a, b, deepChecker().ignoring(path)),
  );

  test('leaves ignored parts out of the differences', () => {
    expect(deepChecker().ignoring('id').differences({ id: 1, n: 1 }, { id: 2, n: 2 })).toMatchObject([{ path: ['n'] }]);
  });

  test('ignoring wins over a path rule, and a path rule over a class rule', () => {
    const by = deepChecker().ignoring('a').using('*', closeTo(1)).using(Number, closeTo(10));
    expectEqual({ a: 0, b: 0 }, { a: 99, b: 1 }, by);
    expectUnequal({ b: 0 }, { b: 5 }, by);
  });

  test('a class rule holds at any depth, only between instances', () => {
    const day = (date) => Math.floor(date / 86_400_000);
    const by = deepChecker().using(Date, { equals: (a, b) => day(a) === day(b), hash: day });
    expectEqual([{ at: new Set([new Date(1)]) }], [{ at: new Set([new Date(2)]) }], by);
    expectUnequal([new Date(1)], [new Date(1e9)], by);
    expectUnequal([new Date(1)], [1], by);
    expectEqual(Float64Array.of(1), Float64Array.of(1.1), deepChecker().using(Number, closeTo(0.5)));
  });

  test('a shared object is judged by the rule at each of its paths', () => {
    const [a, b] = [1, 2].map((id) => ({ id, filler: Array(500).fill(0) }));
    expectUnequal({ loose: a, strict: a }, { loose: b, strict: b }, deepChecker().ignoring('loose.id'));
  });

  test('exceptions reach the elements of inAnyOrder', () => {
    const by = deepChecker().ignoring('**.id').using('lines', inAnyOrder());
    expectEqual(
      {
        lines: [
          { id: 1, n: 1 },
          { id: 2, n: 2 },
        ],
      },
      {
        lines: [
          { id: 3, n: 2 },
          { id: 4, n: 1 },
        ],
      },
      by,
    );
  });

  test('each step returns a new checker', () => {
    const base = deepChecker();
    base.ignoring('a');
    base.using('a', closeTo(9));
    expectUnequal({ a: 1 }, { a: 2 }, base);
  });

  test.each(['', '.a', 'a.', 'a..b', 'a*', '***', 'a[', 'a[b]', [], 1])('refuses the path %j', (path) => {
    expectMisuse(() => deepChecker().ignoring(path), /path/);
    expectMisuse(() => deepChecker().using(path, sameObject), /path/);
  });
});

describe('closeTo', () => {
  test.each([
    [1, 1.5, true],
    [1, 1.6, false],
    [NaN, NaN, true],
    [NaN, 1, false],
    [Infinity, Infinity, true],
    [Infinity, -Infinity, false],
    [1, '1', false],
    [0, null, false],
  ])('%o against %o is %s', (a, b, verdict) => expectVerdict(verdict, a, b, closeTo(0.5)));
  test.each([-1, NaN, '1', undefined])('refuses the tolerance %o', (tolerance) =>
    expectMisuse(() => closeTo(tolerance), /tolerance/),
  );
});

describe('sequenceChecker', () => {
  test('compares elements in order, whatever the class', () => {
    const range = {
      *[Symbol.iterator]() {
        yield* [1, 2];
      },
    };
    expectEqual([1, 2], Uint8Array.of(1, 2), sequenceChecker());
    expectEqual([1, 2], range, sequenceChecker());
    expectEqual([1], [1.1], sequenceChecker(closeTo(0.5)));
    for (const other of [[2, 1], [1], [1, 2, undefined], new Set([1, 2]), { 0: 1, 1: 2, length: 2 }, null])
      expectUnequal([1, 2], other, sequenceChecker());
    expectUnequal(new Map(), new Map(), sequenceChecker());
  });

  test('does not use up an iterator', () => {
    const iterator = [1].values();
    expectMisuse(() => sequenceChecker().equals(iterator, [1]), /Spread it/);
    expect([...iterator]).toEqual([1]);
  });
});

describe('inAnyOrder', () => {
  test('counts duplicates, and shows what is missing and unexpected', () => {
    expectEqual([[1], 2, 2], [2, [1], 2], inAnyOrder());
    expect(inAnyOrder().differences([1, 1, 2], [1, 2, 2])).toMatchObject([
      { reason: 'missing', expected: 2 },
      { reason: 'unexpected', actual: 1 },
    ]);
  });

  test('finds a pairing whenever one exists', () => {
    const exists = ([first, ...rest], others) =>
      first === undefined
        ? others.length === 0
        : others.some(
            (other, at) => first.every((n, i) => Math.abs(n - other[i]) <= 1) && exists(rest, others.toSpliced(at, 1)),
          );
    const points = (length) => fc.array(fc.tuple(fc.nat(3), fc.nat(2)), { minLength: length, maxLength: length });
    const by = inAnyOrder(sequenceChecker(closeTo(1)));
    fc.assert(
      fc.property(
        fc.nat(6).chain((length) => fc.tuple(points(length), points(length))),
        ([a, b]) => expectVerdict(exists(a, b), a, b, by),
      ),
      { numRuns: 500 },
    );
  });
});
