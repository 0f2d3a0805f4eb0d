import { misuse, sortOf, wrongArgument } from '../errors/misuse.js';
import { defineChecker, type Checker } from '../equality/equivalence.js';

function isNumberOrAbsent(value: unknown): boolean {
  return typeof value === 'number' || value === null || value === undefined;
}

/**
 * Numbers that lie no further apart than the tolerance. It is not transitive, and its hash is constant.
 *
 * @example
 * closeTo(0.01).equals(0.1 + 0.2, 0.3); // true
 */
export function closeTo(tolerance: number): Checker<number> {
  if (typeof tolerance !== 'number') throw wrongArgument('The tolerance', 'a number', tolerance);
  if (!(tolerance >= 0)) throw misuse(`The tolerance must be zero or more, not ${tolerance}.`);
  return defineChecker({
    rule: {
      label: `closeTo(${tolerance})`,
      compare(actual, expected, walk) {
        if (Object.is(actual, expected)) return true;
        if (typeof actual === 'number' && typeof expected === 'number') {
          return Math.abs(actual - expected) <= tolerance || walk.differ(actual, expected, 'rule');
        }
        if (isNumberOrAbsent(actual) || isNumberOrAbsent(expected)) return walk.differ(actual, expected, 'type');
        throw misuse(`closeTo compares numbers, but got ${sortOf(actual)} and ${sortOf(expected)}. Select a number.`);
      },
      hash: () => 0,
    },
  });
}
