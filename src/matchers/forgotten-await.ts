// A test that does not await an async matcher would end, and pass, before the verdict. So the end of a test checks.
import { misuse } from '../errors/misuse.js';
import type { MatcherContext } from '../report/frame.js';
import type { RunnerState } from './runner-insides.js';
import { possibleCallers } from './vitest-tasks.js';

type Check = () => Promise<void>;

/** On the global object, as the set-up and the matchers may be two copies of the package. */
const CHECKS = Symbol.for('lawful.checks');

const globals = globalThis as { [CHECKS]?: Map<unknown, Check[]> };

/** For Jest, which takes no hook once a test has begun. */
export function checkAfterEach(afterEach: (hook: () => unknown) => void, state: () => RunnerState): void {
  if (globals[CHECKS]) return;
  const byTest = new Map<unknown, Check[]>();
  Object.defineProperty(globalThis, CHECKS, { value: byTest });
  afterEach(() => {
    if (byTest.size === 0) return undefined;
    const test = state().currentConcurrentTestName?.();
    const checks = byTest.get(test) ?? [];
    byTest.delete(test);
    return Promise.all(checks.map((check) => check()));
  });
}

/** The same promise, and the ends of all chains that will start from it. One of those is what the test is given. */
function withEnds<T>(promise: Promise<T>): [Promise<T>, ends: Set<Promise<unknown>>] {
  const ends = new Set<Promise<unknown>>();
  class Followed<Value> extends Promise<Value> {
    override then<A, B>(
      onValue?: ((value: Value) => A | PromiseLike<A>) | null,
      onError?: ((error: unknown) => B | PromiseLike<B>) | null,
    ): Promise<A | B> {
      const next = super.then(onValue, onError);
      ends.delete(this);
      ends.add(next);
      return next;
    }
  }
  return [new Followed<T>((resolve) => resolve(promise)), ends];
}

/** Our own frames and the runner's would fill a stack before it gets to the line of the test. */
function withCallerInStack(make: () => Error): Error {
  const limit = Error.stackTraceLimit;
  Error.stackTraceLimit = limit + 20;
  const error = make();
  Error.stackTraceLimit = limit;
  return error;
}

/** Makes the test fail if it ends while this verdict is open, or with a failure of it that nothing has taken. */
export function requireAwaited<T>(verdict: Promise<T>, context: MatcherContext): Promise<T> {
  const tasks = possibleCallers(context);
  const byTest = globals[CHECKS];
  if (tasks.length === 0 && byTest === undefined) return verdict;
  const [followed, ends] = withEnds(verdict);
  const whose = tasks.length > 1 ? 'its test, which is this one or one that ran beside it,' : 'its test';
  const error = withCallerInStack(() =>
    misuse(`This matcher is async, and ${whose} has ended without awaiting it. Put await before expect.`),
  );
  let running = tasks.length;
  const check: Check = async () => {
    // The global expect does not say which of several concurrent tests has used it, so the last to end answers for all.
    if (--running > 0) return;
    const open = Symbol();
    const states = await Promise.all([...ends].map((end) => peek(end, open))).catch((cause: unknown) => {
      const message = `${error.message}\n\n${String((cause as Partial<Error> | undefined)?.message)}`;
      throw Object.assign(error, { stack: error.stack?.replace(error.message, () => message), message });
    });
    if (states.includes(open)) throw error;
  };
  const test = (context as RunnerState).currentConcurrentTestName?.();
  for (const task of tasks) (task.onFinished ??= []).push(check);
  if (tasks.length === 0) byTest?.set(test, [...(byTest.get(test) ?? []), check]);
  return followed;
}

/** What a promise has settled to by now, or else `open`. */
function peek(promise: Promise<unknown>, open: symbol): Promise<unknown> {
  return new Promise((resolve, reject) => {
    void promise.then(resolve, reject);
    void Promise.resolve(open).then(resolve);
  });
}
