import { isDeepStrictEqual } from 'node:util';
import fc from 'fast-check';
import * as lawful from 'lawful';
import { describe, test } from 'vitest';
import { build, recipe, smallRecipe, unfoldAlike, withChangedLeaf } from '../arbitraries.js';
import { expectEqual, expectEquivalence, expectUnequal, expectVerdict } from '../verdicts.js';

const { deepChecker, equalAlways, equalityChecker, equalNow, inAnyOrder, sequenceChecker } = lawful;
const asItIs = (value) => value;
const runs = { numRuns: Number(process.env.RUNS ?? 200) };

const byContents = [
  ['equalNow', equalNow, asItIs],
  [
    'deepChecker',
    deepChecker().ignoring('**.unused').using('**.list', inAnyOrder()),
    (value) => ({ list: [value, 1] }),
  ],
  [
    'equalityChecker',
    equalityChecker()
      .compare('a')
      .compare((value) => value.b),
    (value) => ({ a: value, b: value }),
  ],
  ['sequenceChecker', sequenceChecker(), (value) => [1, value]],
  ['inAnyOrder', inAnyOrder(), (value) => [value, [value], 1]],
];
const byIdentity = [
  ['equalAlways', equalAlways, asItIs],
  ['sameObject', lawful.sameObject, asItIs],
  ['sameNumberOrObject', lawful.sameNumberOrObject, asItIs],
];

describe.each([...byContents, ...byIdentity])('%s', (_name, by, wrap) => {
  test('is an equivalence, with a hash and differences that agree', () => {
    const nodes = fc.oneof(recipe, smallRecipe);
    fc.assert(
      fc.property(nodes, nodes, fc.boolean(), (first, second, frozen) => {
        const a = build(first, { frozen });
        const values = [a, a, build(first, { frozen, copies: 2, reversed: true }), build(second, { frozen })];
        expectEquivalence(by, values.map(wrap));
      }),
      runs,
    );
  });

  test('notices a change to one leaf', () => {
    fc.assert(
      fc.property(recipe, fc.nat(), (nodes, choice) => {
        const changed = withChangedLeaf(nodes, choice);
        fc.pre(changed !== undefined);
        expectUnequal(wrap(build(nodes, { frozen: true })), wrap(build(changed, { frozen: true, copies: 2 })), by);
      }),
      runs,
    );
  });
});

test.each(byContents)('%s accepts a copy that is reordered and unrolled', (_name, by, wrap) => {
  fc.assert(
    fc.property(recipe, fc.integer({ min: 1, max: 3 }), (nodes, copies) =>
      expectEqual(wrap(build(nodes)), wrap(build(nodes, { copies, reversed: true })), by),
    ),
    runs,
  );
});

test('equalNow agrees with a naive model of unfolding', () => {
  const rewired = fc.tuple(smallRecipe, fc.nat(), fc.nat(), fc.nat()).map(([nodes, at, index, link]) => {
    const node = nodes[at % nodes.length];
    const parts = node.parts.map((part, i) => (i === index % node.parts.length ? { link: link % nodes.length } : part));
    return [nodes, nodes.with(at % nodes.length, { ...node, parts })];
  });
  fc.assert(
    fc.property(rewired, ([a, b]) =>
      expectVerdict(unfoldAlike(a, b), build(a), build(b, { copies: 2, reversed: true })),
    ),
    { numRuns: 5 * runs.numRuns },
  );
});

test('what is always equal is equal now', () => {
  fc.assert(
    fc.property(recipe, recipe, (first, second) => {
      const [a, ...others] = [first, first, second].map((nodes) => build(nodes, { frozen: true }));
      return others.every((b) => !equalAlways.equals(a, b) || equalNow.equals(a, b));
    }),
    runs,
  );
});

test('numbers of every sort keep the laws', () => {
  const whole = fc.oneof(fc.integer({ min: -1, max: 1 }), fc.constantFrom(-0, 2 ** 53, 2 ** 70));
  const number = fc.oneof(whole, whole.map(BigInt), whole.map(Object), fc.constantFrom(0.5, Infinity, 2n ** 53n + 1n));
  fc.assert(
    fc.property(fc.array(number, { maxLength: 5 }), (values) => {
      expectEquivalence(lawful.numericEquals, values);
      expectEquivalence(lawful.sameNumberOrObject, values);
    }),
    runs,
  );
});

test("equalNow agrees with node:util's isDeepStrictEqual on JSON data", () => {
  const text = fc.oneof(fc.json(), fc.json({ maxDepth: 1, stringUnit: fc.constant('a') }));
  const pair = fc.oneof(
    fc.tuple(text, text),
    text.map((json) => [json, json.replace(/\d/, '1')]),
  );
  fc.assert(
    fc.property(pair, (texts) => {
      const [a, b] = texts.map((json) => {
        try {
          return JSON.parse(json);
        } catch {
          return json;
        }
      });
      expectVerdict(isDeepStrictEqual(a, b), a, b);
    }),
    { numRuns: 3 * runs.numRuns },
  );
});
