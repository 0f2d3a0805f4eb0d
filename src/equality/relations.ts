import { isObject, wrongArgument } from '../errors/misuse.js';
import { identityHash } from '../hashing/identity-hash.js';
import { hashNumber } from '../hashing/primitive-hash.js';
import { ALWAYS, NOW } from './content-relation.js';
import type { Difference } from './difference.js';
import { defineChecker, type Checker, type Definition } from './equivalence.js';
import { contentsRule, type Relation } from './rule.js';
import { shapeOf } from './shape.js';
import { Comparison } from './walk/comparison.js';
import { explain } from './walk/explanation.js';
import { Hasher } from './walk/hasher.js';

/** As the equality of a class, a relation must look at the fields instead of asking the class again. */
function defineRelation(relation: Relation, text: string): Definition {
  const contents = contentsRule(relation);
  return { rule: relation, text, derive: () => contents };
}

/**
 * Values are equal when they have the same contents now. The default everywhere.
 *
 * @example
 * equalNow.equals(new Set([[1]]), new Set([[1]])); // true
 */
export const equalNow: Checker<unknown> = /* @__PURE__ */ defineChecker(
  /* @__PURE__ */ defineRelation(NOW, 'equalNow'),
);

/**
 * Values are equal when no mutation can ever tell them apart.
 *
 * @example
 * equalAlways.equals([1], [1]); // false
 * equalAlways.equals(Object.freeze([1]), Object.freeze([1])); // true
 */
export const equalAlways: Checker<unknown> = /* @__PURE__ */ defineChecker(
  /* @__PURE__ */ defineRelation(ALWAYS, 'equalAlways'),
);

/**
 * Whether two values have the same contents now.
 *
 * @example
 * equals({ tags: ['a'] }, { tags: ['a'] }); // true
 */
export function equals(a: unknown, b: unknown): boolean {
  return new Comparison().run(a, b, NOW);
}

/**
 * An int32 that is the same for values that `equals` accepts. Do not store it: it may change between runs.
 *
 * @example
 * hash([1, 2]) === hash([1, 2]); // true
 */
export function hash(value: unknown): number {
  return new Hasher().of(value, NOW);
}

/**
 * Where two values differ. Empty exactly when `equals` is true.
 *
 * @example
 * differences({ n: 1 }, { n: 2 })[0].path; // ['n']
 */
export function differences(actual: unknown, expected: unknown): Difference[] {
  return explain(actual, expected, NOW);
}

function identityAfter(label: string, unwrap: (value: unknown) => unknown): Checker<unknown> {
  return defineChecker({
    rule: {
      label,
      compare: (actual, expected, walk) =>
        Object.is(unwrap(actual), unwrap(expected)) ||
        walk.differ(actual, expected, isObject(unwrap(actual)) && isObject(expected) ? 'identity' : 'value'),
      hash: (value) => identityHash(unwrap(value)),
    },
  });
}

/**
 * `Object.is`, as an equivalence.
 *
 * @example
 * sameObject.equals({}, {}); // false
 */
export const sameObject: Checker<unknown> = /* @__PURE__ */ identityAfter('sameObject', (value) => value);

function unboxNumber(value: unknown): unknown {
  const builtIn = isObject(value) && shapeOf(value).builtIn;
  if (builtIn === 'Number') return Number.prototype.valueOf.call(value);
  return builtIn === 'BigInt' ? BigInt.prototype.valueOf.call(value) : value;
}

/**
 * The same object, or the same number, boxed or not.
 *
 * @example
 * sameNumberOrObject.equals(new Number(1), 1); // true
 */
export const sameNumberOrObject: Checker<unknown> = /* @__PURE__ */ identityAfter('sameNumberOrObject', unboxNumber);

function requireNumeric(value: unknown): number | bigint {
  const number = unboxNumber(value);
  if (typeof number === 'number' || typeof number === 'bigint') return number;
  throw wrongArgument('Each value of numericEquals', 'a number or a bigint', value);
}

function areNumericallyEqual(x: unknown, y: unknown): boolean {
  // Loose equality compares a number with a bigint exactly.
  return requireNumeric(x) == requireNumeric(y);
}

/**
 * Whether two numbers or bigints are numerically equal; never for `NaN`. It is also an equivalence.
 *
 * @example
 * numericEquals(1, 1n); // true
 */
export const numericEquals: Checker<number | bigint> & ((x: number | bigint, y: number | bigint) => boolean) =
  /* @__PURE__ */ defineChecker(
    {
      rule: {
        label: 'numericEquals',
        compare: (actual, expected, walk) =>
          areNumericallyEqual(actual, expected) || walk.differ(actual, expected, 'value'),
        hash: (value) => hashNumber(Number(requireNumeric(value))),
      },
    },
    (x: number | bigint, y: number | bigint) => areNumericallyEqual(x, y),
  );
