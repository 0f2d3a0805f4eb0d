import { isMisuse, misuse } from '../errors/misuse.js';
import type { MatcherContext } from '../report/frame.js';
import type { Texts } from '../report/editor-texts.js';
import { requireAwaited } from './forgotten-await.js';
import type { LawfulMatchers } from './matcher-types.js';
import { isDrawingDiff } from './runner-diff.js';

/** It holds no values: Vitest would print a second diff, and Jest's workers cannot send every value. */
export interface Verdict extends Partial<Texts> {
  readonly pass: boolean;
  readonly message: () => string;
}

export const MATCHER_NAMES = [
  'toSatisfyAssertions',
  'toFailAssertions',
  'toEqualBy',
  'toEqualValue',
  'toHaveSameState',
  'toHaveConsistentHash',
  'toSatisfyEqualityContract',
  'toSatisfyEqualityContracts',
  'toBeSameObject',
] as const satisfies readonly (keyof LawfulMatchers)[];

export type MatcherName = (typeof MATCHER_NAMES)[number];

export type Matcher = (this: MatcherContext, received: unknown, ...args: unknown[]) => Verdict | Promise<Verdict>;

/** Only a matcher that is called on a value is told whether that came from a promise. */
export function isAsymmetric(context: MatcherContext): boolean {
  return 'equals' in context && !('promise' in context);
}

/** The verdict of an async matcher. */
export function later(verdict: Promise<Verdict>, context: MatcherContext): Promise<Verdict> {
  if (!isAsymmetric(context)) return requireAwaited(verdict, context);
  // A runner reads `pass` at once from an asymmetric matcher, and would take its absence for a verdict.
  return Object.defineProperty(verdict, 'pass', {
    get(): never {
      verdict.catch(() => undefined);
      throw misuse(
        'An asymmetric matcher cannot wait for async work. Use await expect(value) with the matcher itself.',
      );
    },
  });
}

let asymmetricVerdict: Verdict | undefined;

/** The verdict that an asymmetric matcher has just given, of which the runner keeps only `pass`. */
export function takeAsymmetricVerdict(): Verdict | undefined {
  const verdict = asymmetricVerdict;
  asymmetricVerdict = undefined;
  return verdict;
}

/** Makes the stack of a misuse start where the matcher was called. */
function locatingMisuse(find: () => Matcher): Matcher {
  return function located(received, ...args) {
    try {
      const verdict = find().call(this, received, ...args);
      if (isAsymmetric(this) && 'message' in verdict) asymmetricVerdict = verdict;
      return verdict;
    } catch (error) {
      if (isAsymmetric(this) && isDrawingDiff()) return { pass: this.isNot === true, message: () => '' };
      if (isMisuse(error) && 'captureStackTrace' in Error) Error.captureStackTrace(error, located);
      throw error;
    }
  };
}

/** What `expect.extend` takes. `find` is asked for a matcher only when that is called. */
export function registrable(find: (name: MatcherName) => Matcher): Record<string, Matcher> {
  return Object.fromEntries(MATCHER_NAMES.map((name) => [name, locatingMisuse(() => find(name))]));
}
