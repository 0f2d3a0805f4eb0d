// A hash only shortens the search for partners. Whatever it says, the verdict is that of trying every pairing.
import fc from 'fast-check';
import { closeTo, deepChecker, differences, equalityChecker, inAnyOrder, stateChecker } from 'lawful';
import { expect, test } from 'vitest';
import { Either } from '../arbitraries.js';
import { Sealed } from '../sealed.js';
import { expectMatcher } from '../verdicts.js';

function canPair([first, ...rest], others, equal) {
  if (first === undefined) return others.length === 0;
  return others.some((other, at) => equal(first, other) && canPair(rest, others.toSpliced(at, 1), equal));
}

const isNear = (a, b) => a.kind === b.kind && Math.abs(a.n - b.n) <= 1;
const member = fc.record({ kind: fc.nat(2), n: fc.nat(3) }, { noNullPrototype: true });
const lists = fc.array(fc.tuple(member, fc.nat(3)), { maxLength: 5 }).chain((rows) =>
  fc.tuple(
    fc.constant(rows.map(([first]) => first)),
    fc.shuffledSubarray(
      rows.map(([{ kind }, n]) => ({ kind, n })),
      { minLength: Math.max(rows.length - 1, 0) },
    ),
  ),
);

test.each([
  ['a hash of a part', inAnyOrder(equalityChecker().compare('kind').compareWith(isNear))],
  ['a hash that disagrees with equals', inAnyOrder({ equals: isNear, hash: ({ n }) => n })],
  [
    'a guessed hash',
    deepChecker()
      .ignoringOrder()
      .ignoringExtraKeys()
      .using('*.n', (a, b) => Math.abs(a - b) <= 1),
  ],
])('with %s', (_name, by) => {
  const verdicts = new Set();
  fc.assert(
    fc.property(lists, ([a, b]) => {
      const verdict = canPair(a, b, isNear);
      verdicts.add(verdict);
      expect([by.equals(a, b), by.differences(a, b).length === 0]).toEqual([verdict, verdict]);
    }),
    { numRuns: 5 * Number(process.env.RUNS ?? 100) },
  );
  expect(verdicts.size).toBe(2);
});

test('a guessed hash that matches the wrong partner does not decide', () => {
  const by = deepChecker().ignoringOrder().ignoringExtraKeys();
  expect(by.equals([{ a: 1, b: 1 }, { a: 1 }], [{ a: 1 }, { b: 1 }])).toBe(true);
  expect(by.equals([{ a: 1 }, { b: 1 }], [{ a: 1 }, { c: 1 }])).toBe(false);
  expect(by.differences([{ a: 1 }, { b: 1 }], [{ a: 1 }, { c: 1 }]).map(({ reason }) => reason)).toEqual([
    'missing',
    'unexpected',
  ]);
});

test('entries with equal objects for keys differ in their values', () => {
  const [a, b] = [1, 2].map((n) => new Map([[{ id: 1 }, n]]));
  expect(differences(a, b)).toMatchObject([{ path: [{ id: 1 }], actual: 1, expected: 2 }]);
});

test('a pairing is found in any graph that has one', () => {
  const graph = fc.array(fc.uniqueArray(fc.nat(5), { minLength: 1, maxLength: 3 }), { minLength: 6, maxLength: 6 });
  const ids = ['0', '1', '2', '3', '4', '5'];
  fc.assert(
    fc.property(graph, (edges) => {
      const accepts = (a, b) => edges[a.slice(1)].includes(Number(b));
      const seekers = ids.map((id) => `s${id}`);
      expect(inAnyOrder(accepts).equals(seekers, ids)).toBe(canPair(seekers, ids, accepts));
    }),
    { numRuns: 500 },
  );
});

test('members that alone share a hash are still compared, beside others that share one', () => {
  const rows = (n) => [
    { kind: 0, n: 0 },
    { kind: 0, n: 0 },
    { kind: 1, n },
  ];
  const by = inAnyOrder(equalityChecker().compare('kind').compareWith(isNear));
  expect([by.equals(rows(0), rows(1)), by.equals(rows(0), rows(3))]).toEqual([true, false]);
});

test('private fields, whose reading is put off, are compared in each attempt and around it', () => {
  const by = stateChecker().ignoringOrder().using(Number, closeTo(1));
  const row = fc.tuple(fc.nat(3), fc.nat(3));
  const sides = fc.tuple(row, fc.array(row, { minLength: 3, maxLength: 3 }));
  const valueOf = ([[first, last], rows]) => ({
    first: new Sealed(first),
    rows: rows.map(([held, open]) => ({ held: new Sealed(held), open })),
    last: new Sealed(last),
  });
  const areNear = (a, b) => a.every((n, index) => Math.abs(n - b[index]) <= 1);
  fc.assert(
    fc.property(sides, sides, (a, b) => {
      const verdict = areNear(a[0], b[0]) && canPair(a[1], b[1], areNear);
      expect(expect.toEqualBy(by, valueOf(b)).asymmetricMatch(valueOf(a))).toBe(verdict);
    }),
    { numRuns: 100 },
  );
});

test('each comparison that is put off counts once, and for the pair that led to it', () => {
  const sealed = (...numbers) => numbers.map((n) => new Sealed(n));
  const verdictIs = (verdict, a, b) => expectMatcher(verdict, a, 'toEqualValue', b);
  verdictIs(false, sealed(1, 2, 3), sealed(1, 9, 3));
  verdictIs(false, [...sealed(1), new Either(...sealed(5), 0)], [...sealed(2), new Either(...sealed(5), 0)]);
  verdictIs(true, new Either([...sealed(1), 1], 0), new Either([...sealed(2), 2], 0));
});

test('numbers are paired as they may be, whatever their hashes say', () => {
  const equals = (a, b) => Math.abs(a - b) <= 1;
  const numbers = fc.array(fc.nat(6), { minLength: 4, maxLength: 4 });
  fc.assert(
    fc.property(numbers, numbers, fc.func(fc.nat(3)), (a, b, hash) => {
      expect(inAnyOrder({ equals, hash: (n) => hash(n) }).equals(a, b)).toBe(canPair(a, b, equals));
    }),
    { numRuns: 300 },
  );
  expect(inAnyOrder({ equals, hash: (n) => n % 2 }).equals([0, 5], [1, 4])).toBe(true);
});

test('members with the same guessed hash are listed once', () => {
  const by = deepChecker().ignoringOrder().ignoringExtraKeys().using('*.n', closeTo(1));
  expect(by.differences([{ n: 1 }, { m: 1 }], [{ n: 9 }, { m: 1 }])).toHaveLength(2);
});

test('a revoked proxy may be a member', () => {
  const { proxy, revoke } = Proxy.revocable({}, {});
  revoke();
  expect(new Set([[1], proxy, [2]])).toEqualBy(inAnyOrder(), [proxy, [2], [1]]);
});
