import { defineHidden } from '../errors/define-hidden.js';
import { functionLabel } from '../errors/function-label.js';
import { misuse, requireBoolean, wrongArgument } from '../errors/misuse.js';
import type { Difference } from './difference.js';
import type { Method, Relation, Rule } from './rule.js';
import { Comparison } from './walk/comparison.js';
import { explain } from './walk/explanation.js';
import { Hasher } from './walk/hasher.js';
import { callUser } from './walk/user-call.js';

/**
 * A way of comparing, with a hash that agrees: equal values have the same hash.
 *
 * @example
 * const anyCase: Equivalence<string> = {
 *   equals: (a, b) => a.toLowerCase() === b.toLowerCase(),
 *   hash: (text) => hash(text.toLowerCase()),
 * };
 */
export interface Equivalence<T> {
  equals(a: T, b: T): boolean;
  hash(value: T): number;
}

/** Where no hash is needed, a plain function serves too. It gets the received value first. */
export type EquivalenceOrPredicate<T> = Equivalence<T> | ((received: T, expected: T) => boolean);

/**
 * An equivalence that can say where values differ, as all of this package's can.
 *
 * @example
 * const within: Checker<number> = closeTo(0.01);
 */
export interface Checker<T> extends Equivalence<T> {
  /** Empty exactly when `equals` is true. */
  differences(actual: T, expected: T): Difference[];
}

export type Step = string | symbol;

/** What the package knows of an equivalence beyond its public face. */
export interface Definition {
  readonly rule: Rule;
  /** For a checker of collections: its rule when the elements fall under the given relation. */
  readonly within?: ((relation: Relation) => Rule) | undefined;
  /** Its rule as the equality of a class, under the relation in force. */
  readonly derive?: (relation: Relation) => Rule;
  /** The code that builds it, if its rule's label is not that. */
  readonly text?: string;
  /** For a checker that was built in steps: which sort it is. Each sort keeps its steps beside this, as data. */
  readonly sort?: 'rules' | 'selection' | 'collection';
  readonly base?: { readonly value: unknown } | undefined;
}

export function checkerCode({ text, rule }: Definition): string | undefined {
  return text ?? rule.label;
}

/** The key carries a version because another copy of the package runs the definition in its own walk. */
const DEFINITION = /* @__PURE__ */ Symbol.for('lawful.definition.4');

/** Makes `target` a checker. The methods need no `this`, so they can be passed around. */
export function defineChecker<T, Extra extends object = object>(
  definition: Definition,
  target: Extra = {} as Extra,
): Checker<T> & Extra {
  const { rule } = definition;
  const checker: Checker<T> = {
    equals: (a, b) => new Comparison().run(a, b, rule),
    hash: (value) => new Hasher().of(value, rule),
    differences: (actual, expected) => explain(actual, expected, rule),
  };
  // Not enumerable: a spread copy with an overridden method is a user's equivalence.
  Object.defineProperty(target, DEFINITION, { value: definition });
  defineHidden(target, 'toString', () => checkerCode(definition));
  return Object.freeze(Object.assign(target, checker));
}

export function isEquivalence(value: unknown): value is Equivalence<unknown> {
  const candidate = value as Partial<Equivalence<unknown>> | null | undefined;
  return typeof candidate?.equals === 'function' && typeof candidate.hash === 'function';
}

const userDefinitions = /* @__PURE__ */ new WeakMap<object, Definition>();

function predicateRule(predicate: Method): Rule {
  const label = functionLabel(predicate);
  return {
    label,
    compare(actual, expected, walk) {
      const answer = callUser(predicate, undefined, actual, expected);
      // A comparator gives 0 for equal values, which would read as no.
      if (typeof answer === 'number')
        throw misuse(
          'The result of a predicate must be a boolean, not a number. For a comparator, write (a, b) => compare(a, b) === 0.',
        );
      return requireBoolean('The result of a predicate', answer) || walk.differ(actual, expected, 'rule');
    },
    hash: () => 0,
  };
}

/** `definitionOf`, for a `user` that cannot do without a hash. */
export function hashingDefinitionOf(by: unknown, subject: string, user: string): Definition {
  if (isEquivalence(by)) return definitionOf(by, subject);
  const wanted = `an equivalence, with equals(a, b) and hash(value)`;
  throw typeof by === 'function'
    ? misuse(`${subject} must be ${wanted}, not a function: ${user} needs a hash too. Give { equals, hash }.`)
    : wrongArgument(subject, wanted, by);
}

export function definitionOf(by: unknown, subject: string): Definition {
  if (!isEquivalence(by)) {
    if (typeof by === 'function') return { rule: predicateRule(by as Method) };
    throw wrongArgument(subject, 'an equivalence, with equals(a, b) and hash(value), or a function of two values', by);
  }
  if (Object.hasOwn(by, DEFINITION)) return (by as never)[DEFINITION];

  let definition = userDefinitions.get(by);
  if (definition === undefined) {
    const methods = by as Record<keyof Equivalence<unknown>, Method>;
    const rule: Rule = {
      label: 'custom equivalence',
      compare: (actual, expected, walk) =>
        requireBoolean('The result of equals(a, b)', callUser(methods.equals, by, actual, expected)) ||
        walk.differ(actual, expected, 'rule'),
      hash: (value, hashing) => hashing.ask(by, () => by.hash(value)),
    };
    userDefinitions.set(by, (definition = { rule }));
  }
  return definition;
}
