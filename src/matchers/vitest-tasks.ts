// Which of Vitest's tests has called a matcher. Its global expect names the test that started last.
import type { MatcherContext } from '../report/frame.js';

/** A test or a suite. */
export interface Task {
  readonly type?: string;
  readonly concurrent?: boolean;
  readonly file?: Task;
  readonly tasks?: readonly Task[];
  readonly result?: { readonly state?: string };
  /** `_local` says whether the test has taken an expect of its own. */
  readonly context?: { readonly _local?: boolean; readonly expect?: object };
  onFinished?: (() => Promise<void>)[];
}

const globals = globalThis as { __vitest_worker__?: { current?: Task } };

let asserting: Task | undefined;

/** Vitest 3 keeps the test on the assertion, and does not hand it to the matcher. */
export function assertingIn<T>(task: Task | undefined, assertion: () => T): T {
  const outer = asserting;
  asserting = task;
  try {
    return assertion();
  } finally {
    asserting = outer;
  }
}

function namedTask(context: MatcherContext): Task | undefined {
  return (context as { task?: Task }).task ?? asserting;
}

/** The expect of the test itself, if it has taken one. */
export function ownExpect(context: MatcherContext): object | undefined {
  const { context: ofTest } = namedTask(context) ?? {};
  return ofTest?._local ? ofTest.expect : undefined;
}

function runningIn(task: Task): Task[] {
  return task.tasks?.flatMap(runningIn) ?? (task.result?.state === 'run' ? [task] : []);
}

/** The tests of which one has called the matcher. None, outside Vitest. */
export function possibleCallers(context: MatcherContext): Task[] {
  const latest = globals.__vitest_worker__?.current;
  const named = namedTask(context) ?? latest;
  if (named === undefined) return [];
  const running = named.type === 'test' && !named.concurrent ? [] : runningIn(named.file ?? named);
  const isSure =
    named.type === 'test' &&
    named.context?._local &&
    (named !== latest || running.every((task) => task.context?._local));
  return isSure || running.length === 0 ? [named] : running;
}
