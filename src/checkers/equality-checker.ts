import { quoteText } from '../errors/escape-text.js';
import { functionLabel } from '../errors/function-label.js';
import { requireFunction, wrongArgument } from '../errors/misuse.js';
import { NOW } from '../equality/content-relation.js';
import {
  checkerCode,
  defineChecker,
  definitionOf,
  type Checker,
  type Definition,
  type EquivalenceOrPredicate,
} from '../equality/equivalence.js';
import { haveSameType } from '../equality/shape.js';
import { Comparison } from '../equality/walk/comparison.js';
import { instanceTest, type Class } from './rules/instance-test.js';
import { joinKeyPath } from './rules/key-path.js';
import { selectionRule, type Clause, type TypeRule } from './rules/selection-rule.js';
import { compileSelector, type Selected, type SelectorPath } from './rules/selector.js';

/** An equivalence made of rules, tried in order. Each step returns a new checker. */
export interface EqualityChecker<T> extends Checker<T> {
  /** The results of a function must be equal. */
  compare<Part>(selector: (value: T) => Part, by?: EquivalenceOrPredicate<Part>): this;
  /** The values at a key or a dotted path must be equal. A method is called. */
  compare<const P extends PropertyKey>(selector: SelectorPath<T, P>, by?: EquivalenceOrPredicate<Selected<T, P>>): this;
  /** `compare`, for each selector. */
  compareAll<const S extends readonly unknown[]>(selectors: {
    readonly [K in keyof S]: SelectorPath<T, S[K]> | ((value: T) => unknown);
  }): this;
  /** The function must accept the two values. It adds nothing to the hash. */
  compareWith(areEqual: (a: T, b: T) => boolean, label?: string): this;
  /** Both must be instances of this class, instead of having the same type. */
  ofType(type: Class<unknown>): this;
  /** Drops the rule that both have the same type. */
  anyType(): this;
}

/** An `EqualityChecker` that knows one side of the comparison. */
export interface BoundEqualityChecker<T> extends EqualityChecker<T> {
  checkAgainst(other: unknown): boolean;
}

const SAME_TYPE: TypeRule = {
  label: 'same type',
  accepts: haveSameType,
  admits: (value) => value !== null && value !== undefined,
};

const ANY_TYPE: TypeRule = { label: 'anyType()', accepts: () => true, admits: () => true };

function selecting(selector: unknown, by?: unknown): Clause {
  return { selector: compileSelector(selector), by: by === undefined ? undefined : definitionOf(by, 'by') };
}

function clauseText(clause: Clause): string {
  if ('predicate' in clause)
    return clause.label.startsWith('compareWith(') ? clause.label : `compareWith(${clause.label})`;
  const { selector, by } = clause;
  const start = selector.label?.slice(0, -1) ?? `compare(${quoteText(joinKeyPath(selector.steps))}`;
  return `${start}${by ? `, ${checkerCode(by)}` : ''})`;
}

export interface SelectionDefinition extends Definition {
  readonly sort: 'selection';
  readonly type: TypeRule;
  readonly clauses: readonly Clause[];
}

export function defineSelection(
  base: Definition['base'],
  type: TypeRule,
  clauses: readonly Clause[],
): SelectionDefinition {
  return {
    rule: selectionRule(type, clauses, NOW),
    derive: (relation) => selectionRule(type, clauses, relation),
    text: ['equalityChecker()', ...(type === SAME_TYPE ? [] : [type.label]), ...clauses.map(clauseText)].join('.'),
    sort: 'selection',
    base,
    type,
    clauses,
  };
}

function selectingChecker<T>(base: Definition['base'], type: TypeRule, clauses: readonly Clause[]): EqualityChecker<T> {
  const definition = defineSelection(base, type, clauses);
  const adding = (added: readonly Clause[]): EqualityChecker<T> => selectingChecker(base, type, [...clauses, ...added]);
  return defineChecker<T, Omit<EqualityChecker<T>, keyof Checker<T>>>(definition, {
    compare: (selector: unknown, by?: unknown) => adding([selecting(selector, by)]),
    compareAll(selectors: readonly unknown[]) {
      if (!Array.isArray(selectors)) throw wrongArgument('The selectors', 'an array', selectors);
      return adding(selectors.map((selector) => selecting(selector)));
    },
    compareWith(areEqual, label) {
      requireFunction('The comparison', areEqual);
      if (label !== undefined && typeof label !== 'string') throw wrongArgument('The label', 'a string', label);
      return adding([{ predicate: areEqual, label: label ?? `compareWith(${functionLabel(areEqual)})` }]);
    },
    ofType(wanted) {
      const admits = instanceTest(wanted);
      const accepts = (actual: unknown, expected: unknown): boolean => admits(actual) && admits(expected);
      return selectingChecker(base, { label: `ofType(${wanted.name})`, accepts, admits }, clauses);
    },
    anyType: () => selectingChecker(base, ANY_TYPE, clauses),
    ...(base && { checkAgainst: (other: unknown) => new Comparison().run(base.value, other, definition.rule) }),
  });
}

/**
 * Starts a checker whose only rule is that both values have the same type. Given a base, it is bound to it.
 *
 * @example
 * const sameUser = equalityChecker<User>().compareAll(['id', 'address.city']);
 * equalityChecker(1).compare(Math.abs).checkAgainst(-1); // true
 */
export function equalityChecker<T = unknown>(): EqualityChecker<T>;
export function equalityChecker<T>(base: T): BoundEqualityChecker<T>;
export function equalityChecker<T>(...base: [] | [T]): EqualityChecker<T> {
  return selectingChecker(base.length > 0 ? { value: base[0] } : undefined, SAME_TYPE, []);
}
