import { defineHidden } from '../errors/define-hidden.js';
import { isObject, wrongArgument } from '../errors/misuse.js';
import { AssertionFailed } from './assertion-failed.js';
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

export function requireErrorClass(raising: unknown = AssertionFailed): void {
  const type = raising as { prototype?: unknown; signalAll?: unknown } | null;
  if (!type?.prototype && !type?.signalAll) throw wrongArgument('raising', 'an error class', raising);
}

export function raise(message: string, failures: Failure[], raising: ErrorClass = AssertionFailed): never {
  let error: unknown;
  if ('signalAll' in raising) {
    try {
      error = raising.signalAll(failures);
    } catch (thrown) {
      // It may throw its error instead of returning it.
      error = thrown;
    }
  } else error = new raising(message);
  if (!isObject(error)) throw wrongArgument('The result of signalAll', 'an error', error);
  throw defineHidden(error, 'failures', failures) as Error;
}
