// Our matchers as asymmetric ones. A runner shows no message of theirs, but it prints them, so they print their failure.
import { defineHidden } from '../errors/define-hidden.js';
import type * as Engine from './engine.js';
import { takeAsymmetricVerdict } from './matcher.js';
import { isDrawingDiff, isJestWritingMessage } from './runner-diff.js';
import { dropDiff, replaceMethod, reword, stateOfRunner, type Expect, type RunnerMethod } from './runner-insides.js';

/** It holds a function, as the copy of a pattern that a runner makes for its diff shares only those. */
const FAILURES = Symbol.for('lawful.failures');

const MAX_FAILURES = 200;

/** What one pattern has refused during one assertion. */
interface Failures {
  readonly pattern: object;
  readonly assertion: string;
  readonly messages: Map<unknown, () => string>;
  hasMatched: boolean;
}

interface Pattern {
  toAsymmetricMatcher(): string;
}

interface Remembering {
  readonly [FAILURES]?: (() => Failures) | undefined;
}

function currentAssertion(expect: Expect, earlier = 0): string {
  const { currentTestName, assertionCalls = 0 } = stateOfRunner(expect);
  return `${currentTestName} ${assertionCalls - earlier}`;
}

function failuresDuring(assertion: string, pattern: Remembering): Failures {
  const known = pattern[FAILURES]?.();
  if (known?.assertion === assertion) return known;
  const failures: Failures = { pattern, assertion, messages: new Map(), hasMatched: false };
  defineHidden(pattern, FAILURES, () => failures);
  return failures;
}

function isNews(matches: unknown, known: Failures): boolean {
  return matches ? !known.hasMatched : known.messages.size < MAX_FAILURES;
}

/** Vitest's `toThrow` only says that a pattern has failed, and leaves the rest to a diff that many reporters drop. */
export function explainPatternIn(error: unknown): void {
  const { expected: pattern, message } = Object(error) as { expected?: Remembering & Pattern; message?: string };
  if (!pattern?.[FAILURES]?.().messages.size || !message?.endsWith('match asymmetric matcher')) return;
  reword(error as Error, `${message}\n\n${pattern.toAsymmetricMatcher()}`);
  dropDiff(error as Error);
}

export function explainWhenPrinted(expect: Expect, name: string, engine: () => typeof Engine): void {
  const make = (expect as unknown as Record<string, unknown>)[name];
  const prototype = typeof make === 'function' ? (Object.getPrototypeOf((make as () => object)()) as object) : {};
  // Each matcher has a class of its own, so no other is touched.
  if (!Object.hasOwn(prototype, 'toAsymmetricMatcher')) return;
  Reflect.set(prototype, 'toAsymmetricMatcher', function (this: Remembering) {
    const { pattern = this, messages = [], assertion, hasMatched = false } = this[FAILURES]?.() ?? {};
    const isStale = assertion !== undefined && isJestWritingMessage() && assertion !== currentAssertion(expect, 1);
    return engine().printFailedPattern(pattern, isStale ? [] : [...messages], hasMatched);
  });
  replaceMethod(
    prototype as Record<string, RunnerMethod>,
    'asymmetricMatch',
    (original) =>
      function (this: Remembering, received, ...rest) {
        const matches = original.call(this as never, received, ...rest);
        const verdict = takeAsymmetricVerdict();
        const known = this[FAILURES]?.();
        const assertion = currentAssertion(expect);
        // Why the runner asks is told by a stack trace, which is too slow for each item of a long array.
        if (known?.assertion === assertion && !isNews(matches, known)) return matches;
        // The copies that the runner asks about have lost their private fields, and with them perhaps the difference.
        if (known && known.messages.size > 0 && isDrawingDiff()) return matches && known.hasMatched;
        if (known && isJestWritingMessage()) return matches;
        const failures = failuresDuring(assertion, this);
        if (matches) failures.hasMatched = true;
        else if (verdict) failures.messages.set(received, verdict.message);
        return matches;
      },
  );
}
