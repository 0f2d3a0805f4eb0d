import { isObject, misuse } from '../errors/misuse.js';
import { identityHash } from '../hashing/identity-hash.js';
import { NOW } from '../equality/content-relation.js';
import {
  checkerCode,
  defineChecker,
  definitionOf,
  type Checker,
  type Definition,
  type EquivalenceOrPredicate,
} from '../equality/equivalence.js';
import { hashSequence } from '../equality/kinds/array.js';
import { hashUnordered } from '../equality/kinds/set.js';
import { isRelation, type Hashing, type PartRules, type Relation, type Rule, type Walk } from '../equality/rule.js';

/** How the elements of two collections correspond. */
interface Arrangement {
  readonly label: string;
  /** What to say of a value that it does not accept. */
  readonly note: string;
  readonly accepts: (collection: object) => boolean;
  compare(actual: unknown[], expected: unknown[], rules: PartRules, walk: Walk): boolean;
  hash(elements: unknown[], rules: PartRules, hashing: Hashing): number;
}

export interface CollectionDefinition extends Definition {
  readonly sort: 'collection';
  readonly arrangement: Arrangement;
  /** The checker for the elements. */
  readonly own: Definition | undefined;
}

function elementsUnder(value: unknown, { accepts, label }: Arrangement): unknown[] | undefined {
  if (Array.isArray(value)) return value as unknown[];
  if (typeof value === 'string') return Array.from(value);
  if (!isObject(value) || !(Symbol.iterator in value) || !accepts(value)) return undefined;
  if (typeof (value as Partial<Iterator<unknown>>).next === 'function') {
    throw misuse(`${label} would use up this iterator. Spread it into an array first.`);
  }
  return Array.from(value as Iterable<unknown>);
}

function arrangedRule(arrangement: Arrangement, rules: PartRules): Rule {
  return {
    label: arrangement.label,
    compare(actual, expected, walk) {
      if (Object.is(actual, expected)) return true;
      // A string is a collection only to another string.
      if (typeof actual !== typeof expected) return walk.differ(actual, expected, 'type');
      const a = elementsUnder(actual, arrangement);
      const b = elementsUnder(expected, arrangement);
      return a && b ? arrangement.compare(a, b, rules, walk) : walk.differ(actual, expected, 'type', arrangement.note);
    },
    hash(value, hashing) {
      const elements = elementsUnder(value, arrangement);
      return elements ? arrangement.hash(elements, rules, hashing) : identityHash(value);
    },
  };
}

export function defineCollection(arrangement: Arrangement, own: Definition | undefined): CollectionDefinition {
  const within = (relation: Relation): Rule => {
    if (own === undefined) return arrangedRule(arrangement, relation);
    const inner = relation.at(undefined);
    const rule = (isRelation(inner) ? own.within?.(inner) : undefined) ?? own.rule;
    return arrangedRule(arrangement, { at: () => rule });
  };
  return {
    rule: within(NOW),
    within,
    derive: within,
    text: own ? `${arrangement.label.slice(0, -1)}${checkerCode(own)})` : arrangement.label,
    sort: 'collection',
    arrangement,
    own,
  };
}

function collectionChecker<T>(arrangement: Arrangement, by: unknown): Checker<T> {
  return defineChecker(defineCollection(arrangement, by === undefined ? undefined : definitionOf(by, 'by')));
}

const IN_ORDER: Arrangement = {
  label: 'sequenceChecker()',
  note: 'Both must be sequences. A Set or a Map is not one.',
  // Immutable.js gives lists the methods of a set too, and marks them as indexed.
  accepts: (value) => !('has' in value && 'size' in value) || '@@__IMMUTABLE_INDEXED__@@' in value,
  compare: (actual, expected, rules, walk) => walk.sequence(actual, expected, rules),
  hash: hashSequence,
};

const IN_ANY_ORDER: Arrangement = {
  label: 'inAnyOrder()',
  note: 'Both must be collections.',
  accepts: () => true,
  // Spread, so that a hole reads as undefined.
  compare: (actual, expected, rules, walk) =>
    walk.unordered({ actual: [...actual], expected: [...expected], rule: rules.at(undefined) }),
  hash: (elements, rules, hashing) => hashUnordered(elements, rules.at(undefined), hashing),
};

/**
 * Both values are sequences, of whatever class, with equal elements in the same order.
 *
 * @example
 * sequenceChecker().equals([1, 2], Uint8Array.of(1, 2)); // true
 */
export function sequenceChecker<T = unknown>(by?: EquivalenceOrPredicate<T>): Checker<Iterable<T>> {
  return collectionChecker(IN_ORDER, by);
}

/**
 * The elements of two collections pair one to one. A pairing is found whenever one exists.
 *
 * @example
 * inAnyOrder(closeTo(0.5)).equals([1, 2], [2.1, 0.9]); // true
 */
export function inAnyOrder<T = unknown>(by?: EquivalenceOrPredicate<T>): Checker<Iterable<T>> {
  return collectionChecker(IN_ANY_ORDER, by);
}
