import { isObject, requireFunction, wrongArgument } from '../errors/misuse.js';
import { AssertionFailed, attachFailures } from './assertion-failed.js';
import type { Failure } from './failure.js';

/**
 * An error class that takes a message, or one that builds its own error from the failures.
 *
 * @example
 * class Invalid extends Error {
 *   static signalAll(failures: readonly Failure[]) { return new Invalid(`${failures.length} problems`); }
 * }
 */
export type ErrorClass = (new (message: string) => Error) | { signalAll(failures: Failure[]): Error };

export function requireErrorClass(raising: unknown): void {
  const signalAll = (raising as { signalAll?: unknown } | null | undefined)?.signalAll;
  if (raising !== undefined) requireFunction('raising', signalAll ?? raising);
}

export function raise(message: string, failures: Failure[], raising: ErrorClass = AssertionFailed): never {
  let error: unknown;
  try {
    error = 'signalAll' in raising ? raising.signalAll(failures) : new raising(message);
  } catch (thrown) {
    // signalAll may throw its error instead of returning it.
    error = thrown;
  }
  if (!isObject(error)) throw wrongArgument('The result of signalAll', 'an error', error);
  attachFailures(error, failures);
  throw error as Error;
}
