// What the matchers read from the steps of a checker. No checker imports this, so it stays out of production bundles.
import type { Definition, Step } from '../../equality/equivalence.js';
import { defineCollection, type CollectionDefinition } from '../collection-checkers.js';
import { defineRules, type RulesDefinition } from '../rules/define-rules.js';
import { defineSelection, type SelectionDefinition } from '../equality-checker.js';
import { joinKeyPath } from '../rules/key-path.js';
import { ANY_STEP, ANY_STEPS } from '../rules/rules.js';
import type { Clause } from '../rules/selection-rule.js';
import { selectorOf } from '../rules/selector.js';

/** A path that a user wrote into a checker. */
export interface NamedPath {
  /** From the root of the compared values. */
  readonly steps: readonly Step[];
  readonly text: string;
  readonly use: 'ignoring' | 'using' | 'compare';
}

/** Keys as they were typed, and as they may have been meant. */
type Spellings = ReadonlyMap<string, string>;

type Built = RulesDefinition | SelectionDefinition | CollectionDefinition;

function stepsBehind(definition: Definition | undefined): Built | undefined {
  return definition?.sort && (definition as Built);
}

function pathsBelow(steps: readonly Step[], by: Definition | undefined): NamedPath[] {
  return pathsOf(by).map((path) => ({ ...path, steps: [...steps, ...path.steps] }));
}

function clausePaths(clause: Clause): NamedPath[] {
  if ('predicate' in clause || clause.selector.steps.length === 0) return [];
  const steps = clause.selector.steps.map((step) => (typeof step === 'number' ? String(step) : step));
  return [{ steps, text: joinKeyPath(steps), use: 'compare' }, ...pathsBelow(steps, clause.by)];
}

/** Its own paths, and those of the checkers inside it. */
export function pathsOf(definition: Definition | undefined): NamedPath[] {
  const built = stepsBehind(definition);
  if (built === undefined) return [];
  if (built.sort === 'collection') return pathsBelow([ANY_STEP], built.own);
  if (built.sort === 'selection') return built.clauses.flatMap(clausePaths);
  return [
    ...built.rules.paths.flatMap(({ steps, text, by }): NamedPath[] => [
      { steps, text, use: by ? 'using' : 'ignoring' },
      ...pathsBelow(steps, by),
    ]),
    ...built.rules.classes.flatMap(({ by }) => pathsBelow([ANY_STEPS], by)),
  ];
}

export function clausesOf(definition: Definition): readonly Clause[] {
  const built = stepsBehind(definition);
  return built?.sort === 'selection' ? built.clauses : [];
}

/** The steps that no difference names, such as `anyType()`. The paths are in `pathsOf`. */
export function unmarkedRulesOf(definition: Definition): string[] {
  const built = stepsBehind(definition);
  if (built?.sort !== 'rules') return [];
  const { classes, leniencies } = built.rules;
  return [
    ...classes.flatMap(({ name, by }) => (by ? [] : `ignoring(${name})`)),
    ...leniencies.map((name) => `${name}()`),
  ];
}

/** The same checker, with other keys in its paths. */
export function withSpellings(definition: Definition, spellings: Spellings): Definition {
  const inner = (by: Definition | undefined): Definition | undefined => by && withSpellings(by, spellings);
  const mended = <T>(steps: readonly T[]): (T | string)[] => steps.map((step) => spellings.get(step as string) ?? step);
  const mendedClause = (clause: Clause): Clause => {
    if ('predicate' in clause) return clause;
    const { selector, by } = clause;
    return { selector: selector.steps.length > 0 ? selectorOf(mended(selector.steps)) : selector, by: inner(by) };
  };

  const built = stepsBehind(definition);
  if (built === undefined) return definition;
  if (built.sort === 'collection') return defineCollection(built.arrangement, inner(built.own));
  if (built.sort === 'selection') return defineSelection(built.base, built.type, built.clauses.map(mendedClause));
  const { rules } = built;
  return defineRules({
    ...rules,
    paths: rules.paths.map((path) => ({ ...path, steps: mended(path.steps), by: inner(path.by) })),
    classes: rules.classes.map((type) => ({ ...type, by: inner(type.by) })),
  });
}
