import { readFileSync } from 'node:fs';
import { matchers } from 'lawful/matchers';
import ts from 'typescript';
import { expect, test } from 'vitest';
import build from '../tsup.config.js';

// A name that is released stays. Types count too.
const EXPORTS = {
  index: `
    Asserter AssertionFailed Assertions BoundEqualityChecker CheckOptions Checker CollectOptions DeepChecker Difference
    DifferenceReason EqualityChecker Equatable Equivalence ErrorClass Explanation Fact Failure HashCombinator HashMap
    HashRecur HashSet InstanceCreationFailed KeyedOptions Path RaiseOptions Recur check checkAsync closeTo
    collectFailures collectFailuresAsync combineHashes combineHashesUnordered deepChecker deriveEquatable differences
    enforce equalAlways equalNow equalityChecker equalityHashCombinator equals hash hashCombinator identityHash
    inAnyOrder numericEquals refuse sameNumberOrObject sameObject sequenceChecker stateChecker xorCombinator`,
  contract: `
    ContractOptions ContractResult ContractsOptions ContractsResult LawName Violation Witness verifyEqualityContract
    verifyEqualityContracts`,
  typescript: 'DeclaredOptions DeclaredTypes ProjectOptions ProjectResult declaredIn testContracts verifyContractsIn',
  'fast-check': 'GeneratedOptions GeneratedRows generated',
  path: 'Convention CrossPath PathSource',
  matchers: 'LawfulMatchers equatableTester guard matchers valueTester',
  snapshot: 'default serialize test',
  setup: 'LawfulMatchers',
  guard: 'LawfulMatchers',
  vitest: 'LawfulMatchers',
  jest: 'LawfulMatchers',
  'jest-dependencies': 'extract getCacheKey',
};

const program = ts.createProgram(Object.values(build.entry), {
  module: ts.ModuleKind.NodeNext,
  noLib: true,
  types: [],
});
const checker = program.getTypeChecker();
const reference = readFileSync('docs/reference.md', 'utf8');
const undocumented = (names) => names.filter((name) => !new RegExp(`\`${name}\\b`).test(reference));

test.each(Object.entries(EXPORTS))('%s exports these names, which the reference has', (entry, list) => {
  const module = checker.getSymbolAtLocation(program.getSourceFile(build.entry[entry]));
  const names = checker.getExportsOfModule(module).map(({ name }) => name);
  expect(names.sort()).toEqual(list.trim().split(/\s+/));
  expect(undocumented(names)).toEqual([]);
});

test('package.json has these entries', () => {
  const entries = Object.keys(EXPORTS).map((entry) => (entry === 'index' ? '.' : `./${entry}`));
  expect(Object.keys(JSON.parse(readFileSync('package.json', 'utf8')).exports).sort()).toEqual(
    [...entries, './package.json'].sort(),
  );
});

test('the matchers are these, which the reference has', () => {
  expect(Object.keys(matchers).sort()).toEqual([
    'toBeSameObject',
    'toEqualBy',
    'toEqualValue',
    'toFailAssertions',
    'toHaveConsistentHash',
    'toHaveSameState',
    'toSatisfyAssertions',
    'toSatisfyEqualityContract',
    'toSatisfyEqualityContracts',
  ]);
  expect(undocumented(Object.keys(matchers))).toEqual([]);
});

test('each exported class has its own name', async () => {
  const entries = [await import('lawful'), await import('lawful/path')].flatMap((entry) => Object.entries(entry));
  const classes = entries.filter(([, value]) =>
    /^class\b/.test(Function.prototype.toString.call(typeof value === 'function' ? value : Object)),
  );
  expect(classes.length).toBeGreaterThan(4);
  expect(classes.map(([, type]) => type.name)).toEqual(classes.map(([name]) => name));
});
