import { defineHidden } from '../errors/define-hidden.js';
import { isObject, misuse } from '../errors/misuse.js';
import { NOW } from '../equality/content-relation.js';
import { Equatable } from '../equality/equatable.js';
import { hashingDefinitionOf, type Equivalence } from '../equality/equivalence.js';
import { attachPlan, type Plan } from '../equality/planned-method.js';
import { Comparison } from '../equality/walk/comparison.js';
import { Hasher } from '../equality/walk/hasher.js';
import { requireClass, type Class } from './rules/instance-test.js';

/** Installs a pair of Equatable methods that the walk runs as a rule. `keys` name the equality and the hash method. */
export function installRule(prototype: object, keys: readonly [symbol, symbol], plan: Plan): void {
  // These bodies run only when they are called by hand, as through super.
  const rule = plan(NOW);
  function equals(this: object, other: unknown): boolean {
    return isObject(other) && new Comparison().run(this, other, rule);
  }
  function hashCode(this: object): number {
    return new Hasher().of(this, rule);
  }
  attachPlan([equals, hashCode], plan);
  defineHidden(prototype, keys[0], equals);
  defineHidden(prototype, keys[1], hashCode);
}

/**
 * Makes a class Equatable by a checker, so that its equality and its hash cannot disagree.
 *
 * @example
 * deriveEquatable(Money, equalityChecker<Money>().compareAll(['cents', 'currency']));
 */
export function deriveEquatable<T extends object>(type: Class<T>, checker: Equivalence<T>): void {
  requireClass(type);
  if (!Object.isExtensible(type.prototype))
    throw misuse('The class is frozen. Call deriveEquatable before you freeze it.');
  const definition = hashingDefinitionOf(checker, 'The checker', 'an Equatable');
  const plan: Plan = (relation) => {
    const rule = definition.derive?.(relation) ?? definition.rule;
    return {
      compare: (actual: object, expected: object, walk) => walk.whole(actual, expected, rule),
      hash: (value, hashing) => rule.hash(value, hashing),
    };
  };
  installRule(
    type.prototype,
    [Equatable.equals, Equatable.hashCode],
    Object.assign(plan, { takesPaths: definition.sort !== undefined }),
  );
}
