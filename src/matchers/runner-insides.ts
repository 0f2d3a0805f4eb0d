// What Jest and Vitest keep beyond their public faces. The consumer tests hold each supported version to it.
import { isObject } from '../errors/misuse.js';

export interface Expect {
  extend(matchers: never): void;
  addEqualityTesters?(testers: never): void;
}

export type RunnerMethod = (this: never, ...args: unknown[]) => unknown;

export interface Registry {
  /** Jest's own matchers and the added ones. Vitest's own are Chai's methods. */
  readonly matchers?: Record<string, RunnerMethod | undefined>;
  readonly customEqualityTesters?: unknown[];
}

/** An assertion of Vitest's. */
export interface ChaiAssertion {
  readonly __flags: {
    readonly object?: unknown;
    readonly negate?: boolean;
    readonly promise?: string;
    /** The second argument of `expect`. */
    readonly message?: string;
    readonly 'vitest-test'?: { readonly result?: { readonly errors?: unknown[] } };
  };
}

const ORIGINAL = Symbol.for('lawful.original');

export function registryOfRunner(): Registry | undefined {
  return (globalThis as Record<symbol, Registry | undefined>)[Symbol.for('$$jest-matchers-object')];
}

export interface RunnerState {
  readonly currentTestName?: string | undefined;
  /** Jest names the running test in this way where several may run at once. */
  readonly currentConcurrentTestName?: () => string | undefined;
  readonly assertionCalls?: number;
  readonly numPassingAsserts?: number;
}

export function stateOfRunner(expect: Expect): RunnerState {
  return (expect as { getState?(): RunnerState }).getState?.() ?? {};
}

/** Runs assertions of our own, which must not count among the test's. */
export function uncounted<T>(
  expect: Expect,
  action: (expect: (value: unknown) => { toEqual(expected: unknown): void }) => T,
): T {
  const runner = expect as { setState?(state: object): void };
  const { assertionCalls, numPassingAsserts } = stateOfRunner(expect);
  try {
    return action(expect as never);
  } finally {
    runner.setState?.({ assertionCalls, ...(numPassingAsserts !== undefined && { numPassingAsserts }) });
  }
}

/** Where Vitest's matchers are, if this is Vitest's `expect`. */
export function chaiPrototypeOf(expect: Expect): Record<string, RunnerMethod | undefined> | undefined {
  if (typeof expect !== 'function' || !('fail' in expect)) return undefined;
  const assertion = uncounted(expect, (expect) => expect(undefined));
  return '__flags' in assertion ? (Object.getPrototypeOf(assertion) as Record<string, RunnerMethod>) : undefined;
}

/** Puts a wrapper in a method's place, and in that of an earlier wrapper. It keeps the runner's marks on the method. */
export function replaceMethod(
  holder: Record<string, RunnerMethod | undefined>,
  name: string,
  wrap: (original: RunnerMethod) => RunnerMethod,
): void {
  const current = holder[name] as (RunnerMethod & { [ORIGINAL]?: RunnerMethod }) | undefined;
  if (typeof current !== 'function') return;
  const original = (Object.getOwnPropertyDescriptor(current, ORIGINAL)?.value as RunnerMethod | undefined) ?? current;
  const wrapper = wrap(original);
  for (const key of Object.getOwnPropertySymbols(original)) {
    Object.defineProperty(wrapper, key, Object.getOwnPropertyDescriptor(original, key) as PropertyDescriptor);
  }
  holder[name] = Object.defineProperty(wrapper, ORIGINAL, { value: original });
}

/** Takes the frames of a wrapper out of a stack, from the first of them to the last. */
function hideWrapper(error: unknown): void {
  const { stack } = error as { stack?: unknown };
  if (typeof stack !== 'string') return;
  Reflect.set(error as object, 'stack', stack.replace(/\n.*\blawfulInner\b[^]*?\n.*\blawfulOuter\b.*/, ''));
}

/**
 * Vitest finds an inline snapshot by counting the frames of a stack, and would stop in a wrapper of ours. So it gets the
 * stack that `.resolves` would give it, in which the fourth frame is the caller of `entry`.
 */
export function locateInlineSnapshot(assertion: unknown, entry: (...args: never[]) => unknown): void {
  if (!isObject(assertion) || !('__flags' in assertion) || !('captureStackTrace' in Error)) return;
  const error = new Error('snapshot');
  Error.captureStackTrace(error, entry);
  const frames = String(error.stack).split('\n').slice(1);
  const lead = (frames[0] ?? '').replace(/at (?:.*\()?(.*?)\)?$/, 'at __VITEST_RESOLVES__ ($1)');
  error.stack = ['Error: snapshot', lead, lead, lead, ...frames].join('\n');
  Object.assign((assertion as ChaiAssertion).__flags, { error });
}

/** The errors that a soft assertion has put aside instead of throwing. */
export function softErrorsOf(assertion: ChaiAssertion): unknown[] {
  return assertion.__flags['vitest-test']?.result?.errors ?? [];
}

export function reword(error: Error, message: string): void {
  // A soft assertion's error is a copy by now, which still has the stack as text.
  Object.assign(error, { message, stack: error.stack?.replace(error.message, () => message) });
}

/** Vitest draws a diff of these later. It would say nothing that our message does not. */
export function dropDiff(error: Error): void {
  for (const key of ['actual', 'expected', 'diff']) Reflect.deleteProperty(error, key);
  Object.assign(error, { showDiff: false });
}

export function aroundChaiMethod(
  prototype: Record<string, RunnerMethod | undefined>,
  name: string,
  around: (run: (args: unknown[]) => unknown, args: unknown[], assertion: ChaiAssertion) => unknown,
): void {
  replaceMethod(
    prototype,
    name,
    (original) =>
      function lawfulOuter(this: ChaiAssertion, ...args) {
        const lawfulInner = (given: unknown[]): unknown => original.apply(this as never, given);
        const before = softErrorsOf(this).length;
        try {
          return around(lawfulInner, args, this);
        } catch (error) {
          if (isObject(error)) hideWrapper(error);
          throw error;
        } finally {
          softErrorsOf(this).slice(before).forEach(hideWrapper);
        }
      },
  );
}
