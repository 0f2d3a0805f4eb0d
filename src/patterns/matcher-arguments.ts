// The arguments of our equality matchers, read once for the matchers and for their asymmetric forms.
import { misuse, wrongArgument } from '../errors/misuse.js';
import { definitionOf, isEquivalence, type Definition } from '../equality/equivalence.js';
import { byState, defineRules } from '../checkers/rules/define-rules.js';
import { stateChecker, type DeepChecker } from '../checkers/deep-checker.js';
import { noRules } from '../checkers/rules/rules.js';

export interface Expectation {
  readonly definition: Definition;
  readonly expected: unknown;
}

let plainValue: Definition | undefined;
let plainState: DeepChecker<unknown> | undefined;

export const EXPECTATIONS = {
  toEqualValue(args: readonly unknown[]): Expectation {
    if (args.length !== 1)
      throw misuse('toEqualValue takes the expected value, and nothing else. For other rules, use toEqualBy.');
    return { definition: (plainValue ??= defineRules(noRules(false))), expected: args[0] };
  },

  toHaveSameState(args: readonly unknown[]): Expectation {
    const [expected, rules] = args;
    if (args.length === 0 || args.length > 2)
      throw misuse(
        "toHaveSameState takes the expected value, and optionally a checker or a function such as (same) => same.ignoring('id').",
      );
    return { definition: stateWithRules(rules, 'The second argument of toHaveSameState'), expected };
  },

  toEqualBy([checker, ...rest]: readonly unknown[]): Expectation {
    const definition = definitionOf(checker, 'The first argument of toEqualBy');
    if (!isEquivalence(checker) && (checker as () => unknown).length === 1)
      throw misuse('The function of toEqualBy has one parameter, and would never see the expected value. Give it two.');
    if (rest.length === 0 && definition.base === undefined) {
      throw misuse(
        'toEqualBy has no expected value. Pass it after the checker, or bind one with equalityChecker(expected).',
      );
    }
    return { definition, expected: rest.length > 0 ? rest[0] : definition.base?.value };
  },
} as const;

/** `subject` names the argument that `rules` is. */
export function stateWithRules(rules: unknown, subject: string): Definition {
  plainState ??= stateChecker();
  if (rules === undefined) return definitionOf(plainState, subject);
  if (isEquivalence(rules)) return byState(definitionOf(rules, subject));
  if (typeof rules !== 'function') throw wrongArgument(subject, 'a function that adds rules, or a checker', rules);
  const checker = (rules as (same: unknown) => unknown)(plainState);
  // Checkers are immutable, so a rule that is not returned would be lost.
  if (!isEquivalence(checker))
    throw wrongArgument('The result of the function that adds rules', 'the checker with its rules', checker);
  return definitionOf(checker, subject);
}
