import { isPropertyKey, misuse } from '../errors/misuse.js';
import {
  defineChecker,
  definitionOf,
  type Checker,
  type Definition,
  type EquivalenceOrPredicate,
} from '../equality/equivalence.js';
import { defineRules } from './rules/define-rules.js';
import { instanceTest, type Class } from './rules/instance-test.js';
import { joinKeyPath, parseKeyPath } from './rules/key-path.js';
import type { PartAt, PathHints } from './path-types.js';
import { ANY_STEP, ANY_STEPS, noRules, type Leniency, type PathException, type Rules } from './rules/rules.js';

/** A dotted path, in which `*` is one step and `**` any number; or literal keys, for those with dots and symbols. */
export type PathPattern = string | readonly PropertyKey[];

/** The values that `using(Class, …)` is about. A built-in stands for its primitives too. */
type InstanceOf<Type> = Type extends NumberConstructor
  ? number
  : Type extends StringConstructor
    ? string
    : Type extends BigIntConstructor
      ? bigint
      : Type extends Class<infer Instance>
        ? Instance
        : never;

/** A deep comparison with exceptions. Ignoring wins over a path rule, and a path rule over a class rule. */
export interface DeepChecker<T> extends Checker<T> {
  /**
   * Leaves the parts at these paths out of the verdict, the differences and the hash. They may be absent. A class's
   * instances are left out where both sides have one.
   */
  ignoring<const P extends readonly (PathPattern | Class<unknown>)[]>(
    ...where: { [K in keyof P]: PathHints<T, P[K]> }
  ): DeepChecker<T>;
  ignoring(...where: (PathPattern | Class<unknown>)[]): DeepChecker<T>;
  /** Compares the instances of a class by a predicate, which gets the received one first and adds nothing to the hash. */
  using<Type extends Class<unknown>>(
    type: Type,
    by: (received: InstanceOf<Type>, expected: InstanceOf<Type>) => boolean,
  ): DeepChecker<T>;
  /** Compares the parts at a path in another way. The later of two rules wins. */
  using<const P extends string, Part = PartAt<T, P>>(
    path: PathHints<T, P>,
    by: EquivalenceOrPredicate<Part>,
  ): DeepChecker<T>;
  /** Compares the parts at a path, or the instances of a class, in another way. The later of two rules wins. */
  using<Part>(where: PathPattern | Class<unknown>, by: EquivalenceOrPredicate<Part>): DeepChecker<T>;
  /** A key that holds `undefined` counts as absent. */
  ignoringUndefined(): DeepChecker<T>;
  /** Objects need not share a class. A literal's keys are read from the instance, getters included. */
  anyType(): DeepChecker<T>;
  /** The received value may have more keys, at any depth. It is not symmetric. */
  ignoringExtraKeys(): DeepChecker<T>;
  /** Every array pairs in any order. */
  ignoringOrder(): DeepChecker<T>;
}

function pathException(path: PathPattern, by?: Definition): PathException {
  if (!Array.isArray(path)) {
    const steps = parseKeyPath(path).map((step) => (step === '*' ? ANY_STEP : step === '**' ? ANY_STEPS : step));
    return { steps, text: path as string, by };
  }
  if (path.length === 0 || !path.every(isPropertyKey)) {
    throw misuse('A path given as an array must hold one or more strings, numbers or symbols.');
  }
  const steps = path.map((key) => (typeof key === 'symbol' ? key : String(key)));
  return { steps, text: joinKeyPath(path), by };
}

function withException(rules: Rules, where: PathPattern | Class<unknown>, by?: Definition): Rules {
  return typeof where === 'function'
    ? {
        ...rules,
        classes: [...rules.classes, { isInstance: instanceTest(where), name: (where as Class<unknown>).name, by }],
      }
    : { ...rules, paths: [...rules.paths, pathException(where as PathPattern, by)] };
}

function checkerWith<T>(rules: Rules): DeepChecker<T> {
  const lenient = (name: Leniency) => (): DeepChecker<T> =>
    checkerWith({ ...rules, leniencies: [...new Set([...rules.leniencies, name])] });
  return defineChecker<T, Omit<DeepChecker<T>, keyof Checker<T>>>(defineRules(rules), {
    ignoring: (...all: (PathPattern | Class<unknown>)[]) =>
      checkerWith(all.reduce((sum, where) => withException(sum, where), rules)),
    using: (where: PathPattern | Class<unknown>, by: unknown) =>
      checkerWith(withException(rules, where, definitionOf(by, 'by'))),
    ignoringUndefined: lenient('ignoringUndefined'),
    anyType: lenient('anyType'),
    ignoringExtraKeys: lenient('ignoringExtraKeys'),
    ignoringOrder: lenient('ignoringOrder'),
  });
}

/**
 * Starts a checker that is `equalNow` until exceptions are added. Each step returns a new checker.
 *
 * @example
 * const sameOrder = deepChecker<Order>().ignoring('**.id').using('tags', inAnyOrder());
 */
export function deepChecker<T = unknown>(): DeepChecker<T> {
  return checkerWith(noRules(false));
}

/**
 * Starts a checker that compares class and fields, and does not ask a type's own equality.
 *
 * @example
 * expect(saved).toEqualBy(stateChecker<Order>().ignoring('**.id'), draft);
 */
export function stateChecker<T = unknown>(): DeepChecker<T> {
  return checkerWith(noRules(true));
}
