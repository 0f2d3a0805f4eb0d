import { isObject } from '../../errors/misuse.js';
import { NOW } from '../../equality/content-relation.js';
import { isContainer } from '../../equality/equatable-protocol.js';
import { isEquatable } from '../../equality/equatable.js';
import { sourceOf } from '../../equality/hidden-state.js';
import type { Rule } from '../../equality/rule.js';
import { compileRules } from '../../checkers/deep-relation.js';
import { ANY_STEPS, type ClassException, type Leniency, type Rules } from '../../checkers/rules.js';

/** Each instance may make its own copy of a function, and what a copy closes over cannot be seen. */
const BY_SOURCE: Rule = {
  compare: (actual, expected, walk) =>
    sourceOf(actual) === sourceOf(expected) || walk.differ(actual, expected, 'value'),
  hash: () => 0,
};

function isFile(value: unknown): boolean {
  return isObject(value) && 'lastModified' in value && 'size' in value && 'slice' in value;
}

/** The rule by which the guard compares: the user's exceptions, the matcher's leniency, and what spares false alarms. */
export function guardRule(refined: Rules, leniencies: readonly Leniency[]): Rule {
  const all = [...leniencies, ...refined.leniencies];
  // A File that is not told its time takes the clock's.
  const timeless = compileRules({
    ...refined,
    leniencies: all,
    paths: [{ steps: ['lastModified'], text: 'lastModified' }],
  });
  const classes: ClassException[] = [
    { name: 'Function', isInstance: (value) => typeof value === 'function', by: { rule: BY_SOURCE } },
    { name: 'File', isInstance: isFile, by: { rule: timeless } },
    // The runner honours these through equatableTester.
    { name: 'Equatable', isInstance: (value) => isEquatable(value) && !isContainer(value), by: { rule: NOW } },
  ];
  return compileRules({
    byState: true,
    leniencies: all,
    classes: [...classes, ...refined.classes],
    // One set of exceptions serves a whole suite, so a path may start at any depth.
    paths: refined.paths.map((path) => ({ ...path, steps: [ANY_STEPS, ...path.steps] })),
  });
}
