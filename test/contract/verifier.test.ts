import fc from 'fast-check';
import { enforce, hash } from 'lawful';
import { verifyEqualityContract } from 'lawful/contract';
import { generated } from 'lawful/fast-check';
import { describe, expect, test, vi } from 'vitest';
import { expectMisuse } from '../verdicts.js';
import { valueType } from './value-type.js';

const args = [
  [100, 'USD'],
  [250, 'EUR'],
];
const Value = valueType();
const lawsOf = (findings) => findings.map(({ law }) => law);

test.each([
  ['no args', Value, undefined, /no rows/],
  ['no rows', Value, { args: [] }, /no rows/],
  ['a bare arbitrary', Value, { args: fc.tuple(fc.nat()) }, /generated\(arbitrary\)/],
  ['a flat list', Value, { args: [1, 2] }, /Row 0 of args must be an array/],
  ['one row', Value, { args: [[1, 2]] }, /argument 0 never differs/],
  [
    'an argument that never differs',
    Value,
    {
      args: [
        [1, 'a'],
        [2, 'a'],
      ],
    },
    /argument 1 never differs/,
  ],
  ['a field that never differs', Value, { args: [[{ a: 1, b: 1 }], [{ a: 2, b: 1 }]] }, /field b never differs/],
  [
    'a rejected row',
    valueType({ store: (n) => enforce(n < 200, 'too much') }),
    { args },
    /Row 1 .* rejected .*too much/,
  ],
  [
    'nothing left to check',
    valueType({
      store: (n, unit) => (
        enforce(
          args.some((row) => row[0] === n && row[1] === unit),
          'no',
        ),
        [n, unit]
      ),
    }),
    { args },
    /nothing to check/,
  ],
  ['no groups', [], undefined, /no groups/],
  ['an empty group', [[new Value()], []], undefined, /Group 1 is empty/],
  ['an instance', new Value(), undefined, /a class, a factory or groups/],
  ['no equality method', class Plain {}, { args }, /no equality method/],
  ['an async factory', async () => new Value(), { args }, /promise/],
  ['an unknown law', Value, { args, skip: ['symmetry'] }, /Unknown law "symmetry"/],
  ['an unknown ignored key', Value, { args, ignored: ['note'] }, /Unknown ignored key "note"/],
  ['an ignored index out of range', Value, { args, ignored: [2] }, /Unknown ignored key 2/],
  ['an unknown option', Value, { args, ignore: [1] }, /Unknown option "ignore"/],
  [
    'only rejected generated rows',
    valueType({ store: () => enforce(false, 'no') }),
    { args: generated(fc.tuple(fc.nat())) },
    /every generated row/,
  ],
])('%s is misuse, under .not too', (_name, subject, options, message) => {
  expectMisuse(() => verifyEqualityContract(subject, options), message);
  expectMisuse(() => expect(subject).not.toSatisfyEqualityContract(options), message);
});

test('hash-spread is a warning unless strict, and skip turns a law off', () => {
  const Constant = valueType({ hashCode: () => 1 });
  expect(verifyEqualityContract(Constant, { args })).toMatchObject({ ok: true, warnings: [{ law: 'hash-spread' }] });
  expect(verifyEqualityContract(Constant, { args, strict: true })).toMatchObject({ ok: false, warnings: [] });
  expect(verifyEqualityContract(Constant, { args, strict: true, skip: ['hash-spread'] }).ok).toBe(true);
});

test('groups must be equal within and unequal between', () => {
  expect(lawsOf(verifyEqualityContract([[new Value(1), new Value(2)]]).violations)).toEqual(['equal-copies']);
  expect(verifyEqualityContract([[new Value(1)], [new Value(1)]]).violations).toMatchObject([
    { law: 'distinct', witnesses: [{ source: 'groups[0][0]' }, { source: 'groups[1][0]' }] },
  ]);
});

test('groups cost a quadratic number of calls', () => {
  let calls = 0;
  const Counted = valueType({ equals: (a, b) => (calls++, a[0] === b[0]) });
  expect(Array.from({ length: 100 }, (_, n) => [new Counted(n), new Counted(n)])).toSatisfyEqualityContract();
  expect(calls).toBeLessThan(3 * 200 ** 2);
});

test('the option compare is held to the ordering law', () => {
  expect(lawsOf(verifyEqualityContract(Value, { args, compare: () => 0 }).violations)).toEqual(['ordering']);
});

test("the user's rows stay as they are, and runs repeat", () => {
  const rows = [[[2, 1]], [[4, 3]]];
  const Sorting = valueType({ store: (list) => [list.sort()] });
  const run = () =>
    verifyEqualityContract(Sorting, { args: rows }).violations.map(({ message, witnesses }) => [
      message,
      witnesses.map(({ source }) => source),
    ]);
  expect(run()).toEqual(run());
  expect(rows).toEqual([[[2, 1]], [[4, 3]]]);
});

describe('generated rows', () => {
  const rows = fc.tuple(fc.nat(), fc.constantFrom('USD', 'EUR'));

  test('may coincide', () => {
    const store = vi.fn((...fields) => fields);
    expect(valueType({ store })).toSatisfyEqualityContract({ args: generated(fc.tuple(fc.nat(1), fc.constant('a'))) });
    expect(store.mock.calls.length).toBeGreaterThan(200);
  });

  test('shrink the witness, and replay from the printed seed', () => {
    const Overflowing = valueType({ hashCode: (fields) => (fields[0] > 5000 ? 0.5 : hash(fields)) });
    const run = (options) => verifyEqualityContract(Overflowing, { args: generated(rows, options) }).violations;
    const [violation] = run({ seed: 12345 });
    expect(violation.law).toBe('integer-hash');
    expect(violation.witnesses[0].source).toBe('new Value(5001, "USD")');
    const seed = Number(/seed: (\d+)/.exec(violation.message)[1]);
    expect([seed, run({ seed })[0].message]).toEqual([12345, violation.message]);
  });

  test('refuse what is no arbitrary of rows', () => {
    expectMisuse(() => generated([[1]]), /arbitrary/);
    expectMisuse(() => generated(rows, { numRuns: 0 }), /numRuns/);
    expectMisuse(() => verifyEqualityContract(Value, { args: generated(fc.nat()) }), /array of arguments/);
  });
});

test.each([[[0, 1, 2]], [[1, 0, 2]], [[0, 2, 1]]])('a broken chain is found whichever of %j comes first', (numbers) => {
  const by = (a, b) => Math.abs(a - b) <= 1;
  const [{ witnesses }] = verifyEqualityContract([numbers], { by, skip: ['equal-copies'] }).violations;
  expect(witnesses[1].value).toBe(1);
});
