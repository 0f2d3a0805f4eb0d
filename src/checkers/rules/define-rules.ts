import { quoteText } from '../../errors/escape-text.js';
import { identityHash } from '../../hashing/identity-hash.js';
import { checkerCode, type Definition } from '../../equality/equivalence.js';
import { contentsRule, isRelation, type Relation, type Rule } from '../../equality/rule.js';
import { compileRules, stateRelation } from './deep-relation.js';
import { hasRules } from './opening.js';
import { joinRules, type PathException, type Rules } from './rules.js';

export interface RulesDefinition extends Definition {
  readonly sort: 'rules';
  readonly rules: Rules;
}

function codeOfRules({ byState, paths, classes, leniencies }: Rules): string {
  const step = (where: string, by: Definition | undefined): string =>
    by ? `.using(${where}, ${checkerCode(by)})` : `.ignoring(${where})`;
  return [
    byState ? 'stateChecker()' : 'deepChecker()',
    ...paths.map(({ text, by }) => step(quoteText(text), by)),
    ...classes.map(({ name, by }) => step(name, by)),
    ...leniencies.map((name) => `.${name}()`),
  ].join('');
}

/** As the equality of a class, a checker looks at the fields instead of asking the class again. */
function classRule(rules: Rules): Rule {
  const rule = compileRules(rules);
  return isRelation(rule) ? contentsRule(rule) : rule;
}

function signatureOf(paths: readonly PathException[]): string {
  const signatures = paths.map(({ steps, by }) => [by, ...steps].map(identityHash).join());
  return [...new Set(signatures)].sort().join(' ');
}

export function defineRules(rules: Rules): RulesDefinition {
  const derived = new WeakMap<object, Map<string, Rule>>();
  return {
    rule: compileRules(rules),
    text: codeOfRules(rules),
    sort: 'rules',
    rules,
    derive(outer) {
      const { paths: outerPaths = [], origin = outer } = hasRules(outer) ? outer.rules : {};
      const paths = [...rules.paths, ...outerPaths];
      // One rule for each set of paths, so that the walk can recognise a cycle.
      const signature = signatureOf(paths);
      const known = derived.get(origin) ?? new Map<string, Rule>();
      if (!known.has(signature)) derived.set(origin, known.set(signature, classRule({ ...rules, paths, origin })));
      return known.get(signature) as Rule;
    },
  };
}

function rulesIn(definition: Definition): Rules | undefined {
  return definition.sort === 'rules' ? (definition as RulesDefinition).rules : undefined;
}

/** The rule of a checker that stands as a pattern within another, whose rules hold too. */
export function ruleUnder(definition: Definition, outer: Relation): Rule {
  const rules = rulesIn(definition);
  if (rules === undefined) return definition.derive?.(outer) ?? definition.rule;
  return compileRules(hasRules(outer) ? joinRules(outer.rules, rules) : rules);
}

/** The same checker, asking no type for its own equality. */
export function byState(definition: Definition): Definition {
  const rules = rulesIn(definition);
  if (rules) return rules.byState ? definition : defineRules({ ...rules, byState: true });
  const rule = definition.derive?.(stateRelation());
  return rule ? { ...definition, rule, derive: () => rule } : definition;
}
