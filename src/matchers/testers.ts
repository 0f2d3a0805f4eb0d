import { isObject } from '../errors/misuse.js';
import { NOW } from '../equality/content-relation.js';
import { isEquatable } from '../equality/equatable.js';
import { isRevoked } from '../equality/hidden-state.js';
import { fieldKeys } from '../equality/kinds/fields.js';
import { hasOwnEquality } from '../equality/own-equality.js';
import { CORE_READER } from '../equality/reader.js';
import { shapeOf } from '../equality/shape.js';
import { Comparison } from '../equality/walk/comparison.js';
import { isPattern } from '../patterns/recognise.js';
import { inTests } from './in-tests.js';
import { isDrawingDiff } from './runner-diff.js';

/** What `expect.addEqualityTesters` takes: a verdict, or `undefined` to leave the pair to the runner. */
export type Tester = (a: unknown, b: unknown) => boolean | undefined;

/** A tester cannot tell `toEqual` from `toMatchObject`, where an object literal names some fields to look at. */
function mayBeSubset(value: object): boolean {
  return shapeOf(value).classId === 'Object' && fieldKeys(value).length > 0;
}

/** Some of the runners' matchers pass the expected value first. */
function matchesPatternsIn(expected: object, actual: object, runner: unknown): boolean {
  let metPattern = false;
  const noting = (value: object): boolean => isPattern(value) && (metPattern = true);
  return new Comparison({ ...inTests(runner), isPattern: noting }).run(actual, expected, NOW) && metPattern;
}

function testerFor(decides: (value: object) => boolean): Tester {
  return function (this: unknown, a, b) {
    if (!isObject(a) || !isObject(b)) return undefined;
    const decidesA = !isRevoked(a) && decides(a);
    const decidesB = !isRevoked(b) && decides(b);
    if (!(decidesA || decidesB) || isPattern(a) || isPattern(b)) return undefined;
    if (decidesA !== decidesB && mayBeSubset(decidesA ? b : a)) return undefined;
    try {
      return new Comparison(inTests(this)).run(a, b, NOW) || matchesPatternsIn(a, b, this);
    } catch (error) {
      if (isDrawingDiff()) return false;
      throw error;
    }
  };
}

/**
 * Makes the runner's own `toEqual` and its kin honour `Equatable`. `lawful/setup` registers it.
 *
 * @example
 * expect.addEqualityTesters([equatableTester]);
 */
export const equatableTester: Tester = testerFor(isEquatable);

/**
 * Like `equatableTester`, but also honours other libraries' equality, reads #private fields, and fails on state that
 * cannot be seen. To sharpen an existing suite, prefer `lawful/guard`, which never turns a failure into a pass.
 *
 * @example
 * expect.addEqualityTesters([valueTester]);
 */
export const valueTester: Tester = testerFor(
  (value) => hasOwnEquality(value) || CORE_READER.read(value).hidden !== undefined,
);
