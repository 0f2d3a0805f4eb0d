import { isObject } from '../../errors/misuse.js';
import { replaceMethod, type RunnerMethod } from '../runner-insides.js';
import { explainFailure, ownFailure, type RunnerContext } from './explanation.js';
import type { GuardedMatcher } from './guarded-matchers.js';
import type { Watch, Watcher } from './watch.js';

interface Result {
  readonly pass: boolean;
  readonly message: () => string;
}

const MAX_CAUSES = 20;

/** Jest's `toThrow` compares messages and causes by itself, and asks no tester. */
function checkThrown(run: (action: unknown) => Result, action: unknown, expected: unknown, watch: Watch): Result {
  if (typeof action !== 'function' || !isObject(expected)) return run(action);
  let thrown: unknown;
  const result = run(() => {
    try {
      return (action as () => unknown)();
    } catch (error) {
      throw (thrown = error);
    }
  });
  const causeOf = (error: unknown): unknown => (isObject(error) && 'cause' in error ? error.cause : undefined);
  const differ = (a: unknown, b: unknown, depth: number): boolean =>
    isObject(b) && depth < MAX_CAUSES && (watch.inspection.refuses(a, b) || differ(causeOf(a), causeOf(b), depth + 1));
  return result.pass && differ(thrown, expected, 0) ? { ...result, pass: false } : result;
}

/** Jest's matchers return their verdict, and Jest does the rest: negation, promises, counts and stacks. */
export function guardInJest(
  matchers: Record<string, RunnerMethod | undefined>,
  [name, matcher]: readonly [string, GuardedMatcher],
  watcher: Watcher,
): void {
  replaceMethod(
    matchers,
    name,
    (original) =>
      function (this: RunnerContext, received, ...args) {
        const watch = watcher(received, args);
        const run = (given: unknown): Result => original.call(this as never, given, ...args) as Result;
        const result = watch.during(() =>
          matcher.isAboutThrown ? checkThrown(run, received, args[0], watch) : run(received),
        );
        if (result.pass) return result;
        // Jest's diff would be of values that it calls equal, and it cannot even copy some of them.
        if (watch.inspection.refused) return { pass: false, message: () => ownFailure(name, watch, this) };
        return { ...result, message: () => result.message() + explainFailure(watch, this) };
      },
  );
}
