import { isMisuse, isObject } from '../../errors/misuse.js';
import { unlessItThrows } from '../../errors/unless-it-throws.js';
import { aroundChaiMethod, softErrorsOf, type Expect, type Method } from '../runner-insides.js';
import type { RunnerUtils } from './explanation.js';
import type { GuardedMatcher } from './guarded-matchers.js';
import type { Watch, Watcher } from './watch.js';

/** What Vitest tells an asymmetric matcher, and only that. */
export interface VitestContext {
  equals(a: unknown, b: unknown, testers: unknown[]): boolean;
  readonly customTesters: unknown[];
  readonly utils: RunnerUtils & { readonly iterableEquality: unknown };
}

export function contextOfVitest(expect: Expect): VitestContext | undefined {
  const anything = (expect as { anything?(): { getMatcherContext?(): Partial<VitestContext> } }).anything?.();
  const context = unlessItThrows(() => anything?.getMatcherContext?.());
  return context?.equals && context.utils && context.customTesters ? (context as VitestContext) : undefined;
}

function append(error: unknown, text: string): void {
  const { message, stack } = error as { message: string; stack?: string };
  // A soft assertion's error is a copy by now, which still has the stack as text.
  Object.assign(error as object, { message: message + text, stack: stack?.replace(message, () => message + text) });
}

/** Where the testers are skipped, an asymmetric matcher that runs them stands in, if they would refuse a result. */
function withTesters(
  matcher: GuardedMatcher,
  received: unknown,
  args: unknown[],
  watch: Watch,
  context: VitestContext,
): unknown[] {
  const expected = args.at(-1);
  const testers = [...context.customTesters, context.utils.iterableEquality];
  const accepts = (actual: unknown): boolean => context.equals(actual, expected, testers);
  const results = unlessItThrows(() => matcher.candidates(received, args)) ?? [];
  const isRefusedByTesters = ({ actual }: { actual: unknown }): boolean =>
    context.equals(actual, expected, [context.utils.iterableEquality]) && !accepts(actual);
  if (!results.some(isRefusedByTesters)) return args;
  watch.inspection.hasRefused = true;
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
  prototype: Record<string, Method | undefined>,
  [name, matcher]: readonly [string, GuardedMatcher],
  watcher: Watcher,
  context: VitestContext,
): void {
  aroundChaiMethod(prototype, name, (run, args, assertion) => {
    const { object: received, negate } = assertion.__flags;
    const watch = watcher(received, args);
    const explain = (error: unknown): void => {
      const isFailure = isObject(error) && !isMisuse(error) && (error as Error).name === 'AssertionError';
      if (isFailure && !negate) append(error, watch.explain(context.utils));
    };
    const before = softErrorsOf(assertion).length;
    try {
      return watch.during(() =>
        run(matcher.skipsTesters ? withTesters(matcher, received, args, watch, context) : args),
      );
    } catch (error) {
      explain(error);
      throw error;
    } finally {
      softErrorsOf(assertion).slice(before).forEach(explain);
    }
  });
}
