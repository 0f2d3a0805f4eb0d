import { Equatable, isEquatable } from '../equality/equatable.js';
import { Evidence } from './evidence.js';
import { judge, type Finding } from './judge.js';
import type { Settings } from './options.js';
import {
  methodsOfEquivalence,
  methodsOfType,
  publicMethodsBeside,
  requireEqualityMethod,
  type RawMethods,
} from './raw-methods.js';
import type { Sample, Trials } from './sample.js';
import type { LawName } from './verdict.js';

/** What holds for `[Equatable.equals]` beside `nowEquals`, where copies may rightly be unequal. */
const LAWS_FOR_ALL_TIME: readonly LawName[] = [
  'reflexive',
  'symmetric',
  'transitive',
  'consistent',
  'has-hash',
  'integer-hash',
  'stable-hash',
  'equal-hashes',
];

/** Holds the methods of the examples' type, or `by`, to the laws. */
export function examine(
  examples: readonly Sample[],
  plan: (methods: RawMethods) => Trials,
  settings: Settings,
): Finding[] {
  const { by, laws, compare } = settings;
  const run = (methods: RawMethods, names: readonly LawName[]): Finding[] =>
    judge(new Evidence(plan(methods), methods, compare), names);
  if (by) return run(methodsOfEquivalence(by, 'by.'), laws);

  for (const { value, source } of examples) requireEqualityMethod(value, source);
  const example = examples[0]?.value;
  const findings = run(methodsOfType(example), laws);
  const runRest = (methods: RawMethods, applies: (law: LawName) => boolean): void => {
    findings.push(
      ...run(
        methods,
        laws.filter((law) => applies(law) && !findings.some((finding) => finding.law === law)),
      ),
    );
  };
  if (isEquatable(example) && Equatable.nowEquals in example) {
    runRest(methodsOfType(example, true), (law) => LAWS_FOR_ALL_TIME.includes(law));
  }
  const publicMethods = publicMethodsBeside(example);
  if (publicMethods) runRest(publicMethods, (law) => law !== 'has-hash');
  return findings;
}
