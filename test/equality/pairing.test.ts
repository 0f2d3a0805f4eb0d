// A hash only shortens the search for partners. Whatever it says, the verdict is that of trying every pairing.
import fc from 'fast-check';
import { deepChecker, differences, equalityChecker, inAnyOrder } from 'lawful';
import { expect, test } from 'vitest';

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
