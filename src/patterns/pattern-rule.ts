import { NOW } from '../equality/content-relation.js';
import { isRelation, type Rule, type Walk } from '../equality/rule.js';
import { Comparison } from '../equality/walk/comparison.js';
import { pathsOf } from '../checkers/hints/named-paths.js';
import { ruleUnder } from '../checkers/rules/define-rules.js';
import { refuseEmptySelection, refuseTypos } from '../checkers/hints/refuse-typos.js';
import { arrayContaining, arrayOf, oneOf } from './array-patterns.js';
import type { PatternTest, PatternReader } from './pattern-reader.js';
import { objectContaining } from './object-containing.js';
import { EXPECTATIONS, type Expectation } from './matcher-arguments.js';
import { answersForItself, patternName, type Pattern } from './recognise.js';

const UNSEEN =
  'Whether this matches rests on state that cannot be seen, so neither the pattern nor its negation holds.';

function readerOfOwnMatcher(read: (args: readonly unknown[]) => Expectation): PatternReader {
  return (pattern, { relation }) => {
    const { definition, expected } = read(pattern.sample as unknown[]);
    const rule = ruleUnder(definition, relation);
    const hasPaths = pathsOf(definition).length > 0;
    return (actual, walk) => {
      if (walk.options && !walk.exhaustive && hasPaths) {
        refuseEmptySelection(definition, actual, expected, walk.options);
        const isEqual = walk.decide(actual, expected, rule);
        if (isEqual !== (pattern.inverse === true)) refuseTypos(definition, actual, expected, walk.options, isEqual);
        return isEqual;
      }
      return walk.select(actual, expected, rule, []);
    };
  };
}

/** The patterns that hold values. The runners would compare those by their own equality, which passes on hidden state. */
const READERS = new Map<string, PatternReader>([
  ['ObjectContaining', objectContaining],
  ['ArrayContaining', arrayContaining],
  ['ArrayOf', arrayOf],
  ['toBeOneOf', oneOf],
  ...Object.entries(EXPECTATIONS).map(([name, read]) => [name, readerOfOwnMatcher(read)] as const),
]);

/** A negated pattern holds only if the plain one fails whatever any hidden state contains. */
function negated(demand: PatternTest, pattern: Pattern): PatternTest {
  const rule: Rule = { compare: (actual, _expected, walk) => demand(actual, walk), hash: () => 0 };
  const holds = (actual: unknown, walk: Walk, overlookHidden: boolean): boolean =>
    new Comparison({ ...walk.options, overlookHidden }).run(actual, undefined, rule);
  return (actual, walk) => {
    if (!holds(actual, walk, !walk.options?.overlookHidden)) return true;
    const isUnseen = walk.exhaustive && !holds(actual, walk, false);
    return isUnseen ? walk.differ(actual, pattern, 'hidden-state', UNSEEN) : walk.differ(actual, pattern, 'value');
  };
}

function testOf(pattern: object, rule: Rule, runner: unknown): PatternTest {
  if (!answersForItself(pattern)) {
    const { equals } = runner as { equals: (a: unknown, b: unknown) => boolean };
    return (actual, walk) => equals.call(runner, actual, pattern) || walk.differ(actual, pattern, 'value');
  }
  const relation = isRelation(rule) ? rule : (rule.parts?.() ?? NOW);
  const demand = READERS.get(patternName(pattern))?.(pattern, { rule, relation });
  if (demand) return pattern.inverse ? negated(demand, pattern) : demand;
  return (actual, walk) => Boolean(pattern.asymmetricMatch(actual)) || walk.differ(actual, pattern, 'value');
}

/** Gives the rule that runs a pattern where another rule is in force. `runner` is the `this` of a matcher or a tester. */
export function patternRules(runner: unknown): (pattern: object, rule: Rule) => Rule {
  // The walk recognises a cycle by its rule, so each pair must get the same one every time.
  let known: Map<object, Map<Rule, Rule>> | undefined;
  return (pattern, rule) => {
    const byRule = known?.get(pattern) ?? new Map<Rule, Rule>();
    let found = byRule.get(rule);
    if (found === undefined) {
      const demand = testOf(pattern, rule, runner);
      found = { compare: (actual, _pattern, walk) => demand(actual, walk), hash: () => 0 };
      (known ??= new Map()).set(pattern, byRule.set(rule, found));
    }
    return found;
  };
}
