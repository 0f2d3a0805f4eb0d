import { isMisuse, isObject } from '../../errors/misuse.js';
import { unlessItThrows } from '../../errors/unless-it-throws.js';
import { explainPatternIn } from '../asymmetric.js';
import { aroundChaiMethod, dropDiff, reword, softErrorsOf, type Expect, type RunnerMethod } from '../runner-insides.js';
import { explainFailure, ownFailure, type RunnerContext } from './explanation.js';
import type { GuardedMatcher } from './guarded-matchers.js';
import type { Watch, Watcher } from './watch.js';

/** What Vitest tells an asymmetric matcher, and only that. */
export interface VitestContext {
  equals(a: unknown, b: unknown, testers: unknown[]): boolean;
  readonly customTesters: unknown[];
  readonly utils: RunnerContext['utils'] & { readonly iterableEquality: unknown };
}

export function contextOfVitest(expect: Expect): VitestContext | undefined {
  const anything = (expect as { anything?(): { getMatcherContext?(): Partial<VitestContext> } }).anything?.();
  const context = unlessItThrows(() => anything?.getMatcherContext?.());
  return context?.equals && context.utils && context.customTesters ? (context as VitestContext) : undefined;
}

/** Where the testers are skipped, an asymmetric matcher that runs them stands in, if they would refuse a result. */
function withTesters(args: unknown[], watch: Watch, context: VitestContext): unknown[] {
  const expected = args.at(-1);
  const testers = [...context.customTesters, context.utils.iterableEquality];
  const accepts = (actual: unknown): boolean => context.equals(actual, expected, testers);
  const results = unlessItThrows(() => watch.candidates()) ?? [];
  const isRefusedByTesters = ({ actual }: { actual: unknown }): boolean =>
    context.equals(actual, expected, [context.utils.iterableEquality]) && !accepts(actual);
  const refused = results.find(isRefusedByTesters);
  if (refused === undefined) return args;
  watch.inspection.refused = refused;
  const text = (): string => context.utils.stringify(expected);
  const pattern = {
    $$typeof: Symbol.for('jest.asymmetricMatcher'),
    asymmetricMatch: accepts,
    toString: text,
    toAsymmetricMatcher: text,
    [Symbol.for('chai/inspect')]: text,
  };
  return [...args.slice(0, -1), pattern];
}

/** Vitest's matchers throw, or put a soft failure aside. Its promises and polls call them like any test. */
export function guardInVitest(
  prototype: Record<string, RunnerMethod | undefined>,
  [name, matcher]: readonly [string, GuardedMatcher],
  watcher: Watcher,
  context: VitestContext,
): void {
  aroundChaiMethod(prototype, name, (run, args, assertion) => {
    const { object: received, negate, promise, message } = assertion.__flags;
    const watch = watcher(received, args);
    const explain = (error: unknown): void => {
      if (negate || !isObject(error) || isMisuse(error)) return;
      const failure = error as Error;
      explainPatternIn(failure);
      if (watch.inspection.refused) {
        reword(failure, (message ? `${message}: ` : '') + ownFailure(name, watch, { utils: context.utils, promise }));
        dropDiff(failure);
      } else if (failure.name === 'AssertionError') reword(failure, failure.message + explainFailure(watch, context));
    };
    const before = softErrorsOf(assertion).length;
    try {
      return watch.during(() => run(matcher.skipsTesters ? withTesters(args, watch, context) : args));
    } catch (error) {
      explain(error);
      throw error;
    } finally {
      softErrorsOf(assertion).slice(before).forEach(explain);
    }
  });
}
