import { NOW } from '../../equality/content-relation.js';
import { isContainer } from '../../equality/equatable-protocol.js';
import { isEquatable } from '../../equality/equatable.js';
import { sourceOf } from '../../equality/hidden-state.js';
import type { Rule } from '../../equality/rule.js';
import { compileRules } from '../../checkers/rules/deep-relation.js';
import {
  ANY_STEPS,
  type ClassException,
  type Leniency,
  type PathException,
  type Rules,
} from '../../checkers/rules/rules.js';

/** Each instance may make its own copy of a function, and what a copy closes over cannot be seen. */
const BY_SOURCE: Rule = {
  compare: (actual, expected, walk) =>
    sourceOf(actual) === sourceOf(expected) || walk.differ(actual, expected, 'value'),
  hash: () => 0,
};

/** The rule by which the guard compares: the user's exceptions, the matcher's leniency, and what spares false alarms. */
export function guardRule(refined: Rules, leniencies: readonly Leniency[]): Rule {
  const all = [...leniencies, ...refined.leniencies];
  // One set of exceptions serves a whole suite, so a path may start at any depth.
  const paths = refined.paths.map((path): PathException => ({ ...path, steps: [ANY_STEPS, ...path.steps] }));
  const classes: ClassException[] = [
    { name: 'Function', isInstance: (value) => typeof value === 'function', by: { rule: BY_SOURCE } },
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
