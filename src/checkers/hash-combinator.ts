import { requireFunction, requireIterable, wrongArgument } from '../errors/misuse.js';
import { requireHash } from '../hashing/combine-hashes.js';
import { Equatable } from '../equality/equatable.js';
import { hash } from '../equality/relations.js';
import { enforce } from '../assertions/enforce.js';

/** Folds hashes with one operator. An empty collection raises `AssertionFailed`. */
export interface HashCombinator {
  combine(a: number, b: number): number;
  combineAll(hashes: Iterable<number>): number;
  combineHashOf(a: unknown, b: unknown): number;
  combineHashesOfAll(values: Iterable<unknown>): number;
}

function arrayOf<T>(items: Iterable<T>): T[] {
  requireIterable('The collection', items);
  return [...items];
}

/**
 * Makes a combinator from an operator on two hashes. Its results wrap to an int32.
 *
 * @example
 * hashCombinator((a, b) => 31 * a + b).combineAll([1, 2]); // 33
 */
export function hashCombinator(operator: (a: number, b: number) => number): HashCombinator {
  requireFunction('The operator', operator);
  const wrap = (value: number): number => (Number.isInteger(value) ? value | 0 : requireHash(value));
  const combine = (a: number, b: number): number => wrap(operator(wrap(a), wrap(b)));
  const combineAll = (hashes: Iterable<number>): number => {
    const list = arrayOf(hashes);
    enforce(list.length > 0, 'There are no hashes to combine: the collection is empty');
    return wrap(list.reduce((a, b) => combine(a, b)));
  };
  return Object.freeze<HashCombinator>({
    combine,
    combineAll,
    combineHashOf: (a, b) => combine(hash(a), hash(b)),
    combineHashesOfAll: (values) => combineAll(arrayOf(values).map((value) => hash(value))),
  });
}

/**
 * Combines by exclusive or. Equal hashes cancel, so prefer `combineHashes` for new types.
 *
 * @example
 * xorCombinator.combineAll([2, 5, 6]); // 2 ^ 5 ^ 6
 */
export const xorCombinator: HashCombinator = /* @__PURE__ */ hashCombinator((a, b) => a ^ b);

/**
 * The combinator that an object names under `Equatable.hashCombinator`, or else `xorCombinator`.
 *
 * @example
 * equalityHashCombinator(this).combineHashOf(this.x, this.y);
 */
export function equalityHashCombinator(object: unknown): HashCombinator {
  const own = (object as Record<symbol, unknown> | null | undefined)?.[Equatable.hashCombinator] ?? xorCombinator;
  const combinator: unknown = typeof own === 'function' ? own.call(object) : own;
  if (typeof (combinator as Partial<HashCombinator> | undefined)?.combineAll !== 'function') {
    throw wrongArgument('Equatable.hashCombinator', 'made by hashCombinator(operator)', combinator);
  }
  return combinator as HashCombinator;
}
