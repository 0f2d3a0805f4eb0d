import { isObject } from '../../errors/misuse.js';
import { NOW } from '../../equality/content-relation.js';
import { isContainer } from '../../equality/equatable-protocol.js';
import { isEquatable } from '../../equality/equatable.js';
import { sourceOf } from '../../equality/hidden-state.js';
import type { Rule } from '../../equality/rule.js';
import { compileRules } from '../../checkers/deep-relation.js';
import { ANY_STEPS, type ClassException, type Leniency, type PathException, type Rules } from '../../checkers/rules.js';

/** Each instance may make its own copy of a function, and what a copy closes over cannot be seen. */
const BY_SOURCE: Rule = {
  compare: (actual, expected, walk) =>
    sourceOf(actual) === sourceOf(expected) || walk.differ(actual, expected, 'value'),
  hash: () => 0,
};

/** Fields that a test rarely means: a File takes its time from the clock, and reading a body is how one is checked. */
const INCIDENTAL = [
  { name: 'File', field: 'lastModified', marks: ['size', 'slice'] },
  { name: 'Request or Response', field: 'bodyUsed', marks: ['headers', 'arrayBuffer'] },
];

/** The rule by which the guard compares: the user's exceptions, the matcher's leniency, and what spares false alarms. */
export function guardRule(refined: Rules, leniencies: readonly Leniency[]): Rule {
  const all = [...leniencies, ...refined.leniencies];
  // One set of exceptions serves a whole suite, so a path may start at any depth.
  const paths = refined.paths.map((path): PathException => ({ ...path, steps: [ANY_STEPS, ...path.steps] }));
  const incidental = INCIDENTAL.map(({ name, field, marks }): ClassException => ({
    name,
    isInstance: (value) => isObject(value) && [field, ...marks].every((key) => key in value),
    by: { rule: compileRules({ ...refined, leniencies: all, paths: [...paths, { steps: [field], text: field }] }) },
  }));
  const classes: ClassException[] = [
    { name: 'Function', isInstance: (value) => typeof value === 'function', by: { rule: BY_SOURCE } },
    ...incidental,
    // The runner honours these through equatableTester.
    { name: 'Equatable', isInstance: (value) => isEquatable(value) && !isContainer(value), by: { rule: NOW } },
  ];
  return compileRules({
    byState: true,
    leniencies: all,
    classes: [...classes, ...refined.classes],
    paths,
  });
}
