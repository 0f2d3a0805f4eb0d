import { defineHidden } from '../errors/define-hidden.js';
import { escapeText } from '../errors/escape-text.js';
import { isObject, misuse, wrongArgument } from '../errors/misuse.js';
import { AssertionFailed } from './assertion-failed.js';
import { describeFailures, type Failure } from './failure.js';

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

/** `signalAll` may throw its error instead of returning it. An error of another class that names no failure is a crash. */
function isCrash(thrown: unknown, raising: ErrorClass, failures: Failure[]): boolean {
  const { name, message } = Object(thrown) as Error;
  const isErrorClass = (raising as { prototype?: unknown }).prototype instanceof Error;
  return (
    (isErrorClass
      ? !(thrown instanceof (raising as ErrorConstructor))
      : /^(?:Type|Reference|Syntax)Error$/.test(name)) &&
    !failures.some((failure) => String(message).includes(failure.message))
  );
}

export function raise(failures: Failure[], raising: ErrorClass = AssertionFailed): never {
  let error: unknown;
  try {
    error = 'signalAll' in raising ? raising.signalAll(failures) : new raising(describeFailures(failures));
  } catch (cause) {
    if (!('signalAll' in raising) || raising.signalAll === AssertionFailed.signalAll) throw cause;
    // The error has no `failures`, so that no test takes it for the one that was meant.
    if (isCrash(cause, raising, failures))
      throw defineHidden(
        misuse(`signalAll crashed with ${escapeText(String(cause))}. It was given: ${describeFailures(failures)}`),
        'cause',
        cause,
      );
    error = cause;
  }
  if (!isObject(error)) throw wrongArgument('The result of signalAll', 'an error', error);
  throw defineHidden(error, 'failures', failures) as Error;
}
