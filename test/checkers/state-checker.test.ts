import { expect as jestExpect } from 'expect';
import fc from 'fast-check';
import { equalityChecker, HashMap, HashSet, stateChecker } from 'lawful';
import { describe, expect, test, vi } from 'vitest';
import { stateRelation } from '../../src/checkers/rules/deep-relation.js';
import { Comparison } from '../../src/equality/walk/comparison.js';
import { explain } from '../../src/equality/walk/explanation.js';
import { Hasher } from '../../src/equality/walk/hasher.js';
import { TestReader } from '../../src/views/test-reader.js';
import { Money } from '../../examples/domain/money.js';
import { build, privateRecipe, withChangedLeaf } from '../arbitraries.js';
import { Account } from '../sealed.js';
import { expectBoth, expectEqual, expectEquivalence, expectMisuse, expectUnequal, messageOf } from '../verdicts.js';

const runs = { numRuns: Number(process.env.RUNS ?? 100) };

/** The relation of toHaveSameState, with its hash. */
const inTests = {
  equals: (a, b) => new Comparison({ reader: new TestReader() }).run(a, b, stateRelation()),
  hash: (value) => new Hasher({ reader: new TestReader() }).of(value, stateRelation()),
  differences: (a, b) => explain(a, b, stateRelation(), { reader: new TestReader() }),
};

describe('the state relation, with cycles through private fields', () => {
  test('is an equivalence, with a hash and differences that agree', () => {
    fc.assert(
      fc.property(privateRecipe, privateRecipe, (first, second) => {
        const values = [build(first), build(first, { copies: 2, reversed: true }), build(second)];
        expectEqual(values[0], values[1], inTests);
        expectEquivalence(inTests, values);
      }),
      runs,
    );
  });

  test('notices a change to one leaf', () => {
    fc.assert(
      fc.property(privateRecipe, fc.nat(), (nodes, choice) => {
        const changed = withChangedLeaf(nodes, choice);
        fc.pre(changed !== undefined);
        expectUnequal(build(nodes), build(changed, { copies: 2 }), inTests);
      }),
      runs,
    );
  });
});

test("it never passes where Jest's toStrictEqual fails", () => {
  class Point {}
  class List extends Array {}
  class Bag {
    constructor(items) {
      Object.defineProperty(this, 'items', { value: items });
      this.kind = 'bag';
    }
    *[Symbol.iterator]() {
      yield* this.items;
    }
  }
  const key = Symbol('key');
  const wrappers = [
    (x) => [x],
    (x) => List.of(x),
    (x) => Object.assign(new Array(2), { 0: x }),
    (x) => [x, undefined],
    (x) => Object.assign([0], { x }),
    (x) => Object.assign([0], { [key]: x }),
    (x) => ({ x }),
    (x) => ({ x, y: undefined }),
    (x) => ({ [key]: x }),
    (x) => Object.defineProperty({ x }, Symbol.toStringTag, { value: 'Tagged' }),
    (x) => Object.assign(new Point(), { x }),
    (x) => new Account(1, x),
    (x) => new Set([x]),
    (x) => Object.assign(new Set(), { x }),
    (x) => new Map([[x, 1]]),
    (x) => Object.assign(new Map(), { x }),
    (x) => Object.assign(Uint8Array.of(1), { x }),
    (x) => new Error('a', { cause: x }),
    (x) => new Bag([x]),
    (x) => ({ 0: x }),
    function () {
      // eslint-disable-next-line prefer-rest-params
      return arguments;
    },
  ];
  const leaves = [0, -0, NaN, undefined, null, '0'].map((leaf) => () => leaf);
  leaves.push(
    () => new Date(0),
    () => /a/,
    () => /a/g,
    () => Object(0),
    () => new ArrayBuffer(1),
    () => new URL('a:b'),
  );
  const steps = fc.array(fc.constantFrom(...wrappers), { maxLength: 2 });
  const leaf = fc.constantFrom(...leaves);
  const wrap = (all, make) => all.reduce((value, wrapper) => wrapper(value), make());
  let passes = 0;
  fc.assert(
    fc.property(steps, steps, steps, leaf, leaf, fc.nat(3), (shared, first, second, x, y, kept) => {
      const a = wrap([...first.slice(0, 1), ...shared], x);
      const b = wrap([...(kept & 1 ? first : second).slice(0, 1), ...shared], kept & 2 ? x : y);
      if (!inTests.equals(a, b)) return;
      passes++;
      jestExpect(a).toStrictEqual(b);
    }),
    { numRuns: 50 * runs.numRuns },
  );
  expect(passes).toBeGreaterThan(5 * runs.numRuns);
});

test.each([
  ['an entity that changed', [new Account('a', 0), new Account('a', 500)], true, false],
  ['a hole', [new Array(1), [undefined]], true, false],
  ['keys on a Map', [1, 2].map((n) => Object.assign(new Map(), { n })), true, false],
  ['keys on a Date', [1, 2].map((n) => Object.assign(new Date(0), { n })), true, false],
  ['Headers in another order', [new Headers({ A: '1', b: '2' }), new Headers({ b: '2', a: '1' })], true],
  [
    'keyed collections',
    [
      new HashMap([
        [[1], 1],
        [[2], 2],
      ]),
      new HashMap([
        [[2], 2],
        [[1], 1],
      ]),
    ],
    true,
  ],
  ['private fields of an Equatable', [new Money(1, 'EUR'), new Money(1, 'EUR')], true],
])('%s', (_name, pair, byValue, byState) => expectBoth(pair, byValue, byState));

test("it looks into the keys of a keyed collection, and asks no type's equality", () => {
  const by = equalityChecker().compare('id');
  const [a, b] = [0, 500].map((balance) => new HashSet([new Account('a', balance)], { by }));
  expectBoth([a, b], true, false);
  const equals = vi.spyOn(Account.prototype, 'equals');
  expectEqual(new Account('a', 0), new Account('a', 0), stateChecker());
  expectUnequal(new Account('a', 0), new Account('a', 1), stateChecker());
  expect(equals).not.toHaveBeenCalled();
  equals.mockRestore();
});

test("a failure says when the type's own equals would have accepted the pair", () => {
  const report = (id) => messageOf(() => expect([new Account('a', 0)]).toHaveSameState([new Account(id, 500)]));
  expect(report('a')).toContain("Account's own equals accepts this pair");
  expect(report('b')).not.toContain('accepts');
});

test.each([
  [[], /takes the expected value/],
  [[1, 'id'], /must be a function/],
  [[1, (same) => void same.ignoring('id')], /the checker with its rules/],
])('toHaveSameState(%o) is misuse', (args, message) =>
  expectMisuse(() => expect(1).not.toHaveSameState(...args), message),
);
