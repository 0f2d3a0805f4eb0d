import { quoteText } from '../errors/escape-text.js';
import { identityHash } from '../hashing/identity-hash.js';
import type { Definition, NamedPath } from '../equality/equivalence.js';
import type { Relation, Rule } from '../equality/rule.js';
import { compileRules } from './deep-relation.js';
import { pathsBelow, respellSteps } from './key-path.js';
import { isRuled } from './opening.js';
import { ANY_STEPS, joinRules, type PathException, type Rules } from './rules.js';

function namedPaths({ paths, classes }: Rules): NamedPath[] {
  return [
    ...paths.flatMap(({ steps, text, by }): NamedPath[] => [
      { steps, text, use: by ? 'using' : 'ignoring' },
      ...pathsBelow(steps, by),
    ]),
    ...classes.flatMap(({ by }) => pathsBelow([ANY_STEPS], by)),
  ];
}

function textOf({ byState, paths, classes, leniencies }: Rules): string {
  const step = (where: string, by: Definition | undefined): string =>
    by ? `.using(${where}, ${by.text ?? by.rule.label})` : `.ignoring(${where})`;
  return [
    byState ? 'stateChecker()' : 'deepChecker()',
    ...paths.map(({ text, by }) => step(quoteText(text), by)),
    ...classes.map(({ name, by }) => step(name, by)),
    ...leniencies.map((name) => `.${name}()`),
  ].join('');
}

/** As the equality of a class, a checker looks at the fields instead of asking the class again. */
function contentsRule(rules: Rules): Rule {
  const rule = compileRules(rules);
  if (!('base' in rule)) return rule;
  const relation = rule as Relation;
  return {
    compare: (actual: object, expected: object, walk) => relation.compareContents(actual, expected, walk),
    hash: (value: object, hashing) => relation.hashContents(value, hashing),
  };
}

function signatureOf(paths: readonly PathException[]): string {
  const signatures = paths.map(({ steps, by }) => [by, ...steps].map(identityHash).join());
  return [...new Set(signatures)].sort().join(' ');
}

export function defineRules(rules: Rules): Definition {
  const derived = new WeakMap<object, Map<string, Rule>>();
  return {
    rule: compileRules(rules),
    text: textOf(rules),
    paths: namedPaths(rules),
    settings: [
      ...rules.classes.flatMap(({ name, by }) => (by ? [] : `ignoring(${name})`)),
      ...rules.leniencies.map((name) => `${name}()`),
    ],
    derive(outer) {
      const { paths: outerPaths = [], origin = outer } = isRuled(outer) ? outer.rules : {};
      const paths = [...rules.paths, ...outerPaths];
      // One rule for each set of paths, so that the walk can recognise a cycle.
      const signature = signatureOf(paths);
      const known = derived.get(origin) ?? new Map<string, Rule>();
      if (!known.has(signature)) derived.set(origin, known.set(signature, contentsRule({ ...rules, paths, origin })));
      return known.get(signature) as Rule;
    },
    under: (outer) => compileRules(isRuled(outer) ? joinRules(outer.rules, rules) : rules),
    respell: (spellings) =>
      defineRules({
        ...rules,
        paths: rules.paths.map((path) => ({
          ...path,
          steps: respellSteps(path.steps, spellings),
          by: path.by?.respell?.(spellings) ?? path.by,
        })),
        classes: rules.classes.map((type) => ({ ...type, by: type.by?.respell?.(spellings) ?? type.by })),
      }),
  };
}
