import { isObject, misuse, sortOf, wrongArgument } from '../errors/misuse.js';
import { defineChecker, type Checker } from '../equality/equivalence.js';
import { shapeOf } from '../equality/shape.js';

type Measure = readonly [sort: string, amount: number | bigint];

function measureOf(value: unknown): Measure | undefined {
  if (typeof value === 'number' || typeof value === 'bigint') return [typeof value, value];
  return isObject(value) && shapeOf(value).builtIn === 'Date'
    ? ['Date', Date.prototype.getTime.call(value)]
    : undefined;
}

/**
 * Numbers, bigints or Dates that lie no further apart than the tolerance, which for Dates is in milliseconds. It is
 * not transitive, and its hash is constant.
 *
 * @example
 * closeTo(0.01).equals(0.1 + 0.2, 0.3); // true
 */
export function closeTo(tolerance: number | bigint): Checker<Date> & Checker<bigint> & Checker<number> {
  if (typeof tolerance !== 'number' && typeof tolerance !== 'bigint')
    throw wrongArgument('The tolerance', 'a number or a bigint', tolerance);
  if (!(tolerance >= 0)) throw misuse(`The tolerance must be zero or more, not ${tolerance}.`);
  return defineChecker<Date | bigint | number>({
    rule: {
      label: `closeTo(${tolerance})`,
      compare(actual, expected, walk) {
        if (Object.is(actual, expected)) return true;
        const [a, b] = [measureOf(actual), measureOf(expected)];
        if (a && a[0] === b?.[0]) {
          const [x, y] = [a[1], b[1]] as [number, number];
          return Object.is(x, y) || (x > y ? x - y : y - x) <= tolerance || walk.differ(actual, expected, 'rule');
        }
        if (a || b || (actual ?? undefined) === undefined || (expected ?? undefined) === undefined) {
          return walk.differ(actual, expected, 'type');
        }
        throw misuse(
          `closeTo compares numbers, bigints and Dates, but got ${sortOf(actual)} and ${sortOf(expected)}. Select one of those.`,
        );
      },
      hash: () => 0,
    },
  });
}
