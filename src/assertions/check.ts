import { defineHidden } from '../errors/define-hidden.js';
import { requireKnownOptions } from '../errors/known-options.js';
import { requireBoolean } from '../errors/misuse.js';
import type { Assertions } from './asserter.js';
import { runAssertions } from './collecting-asserter.js';
import type { RaiseOptions } from './enforce.js';
import { failuresOf, type Failure } from './failure.js';
import { raise, requireErrorClass } from './raise.js';
import type { Outcome } from './run.js';

export interface CollectOptions {
  /** End the run at the first failure. */
  readonly failFast?: boolean | undefined;
}

export interface CheckOptions extends CollectOptions, RaiseOptions {}

export function isFailFast(options: CollectOptions | undefined): boolean {
  return requireBoolean('failFast', options?.failFast ?? false);
}

function run(
  assertions: Assertions,
  options: CheckOptions | undefined,
  allowsAsync: boolean,
): Outcome | Promise<Outcome> {
  requireKnownOptions(options, ['failFast', 'raising']);
  requireErrorClass(options?.raising);
  return runAssertions(assertions, undefined, { failFast: isFailFast(options), allowsAsync });
}

function failuresOrThrow({ failures, thrown }: Outcome): Failure[] {
  if (thrown === undefined) return failures;
  // A nested enforce or check ended the run. Its error takes along what had failed before.
  const later = failuresOf(thrown.error);
  if (later) defineHidden(thrown.error as object, 'failures', [...failures, ...later]);
  throw thrown.error;
}

function raiseAny(failures: Failure[], options: RaiseOptions | undefined): void {
  if (failures.length > 0) raise(failures, options?.raising);
}

/**
 * Evaluates the assertions and returns what failed.
 *
 * @example
 * collectFailures((asserter) => asserter.enforce(false, 'no')); // [{ message: 'no', path: [] }]
 */
export function collectFailures(assertions: Assertions, options?: CollectOptions): Failure[] {
  return failuresOrThrow(run(assertions, options, false) as Outcome);
}

/**
 * `collectFailures` for async assertions and success blocks.
 *
 * @example
 * await collectFailuresAsync(async (asserter) => asserter.refuse(await isTaken(name), 'is taken'));
 */
export async function collectFailuresAsync(assertions: Assertions, options?: CollectOptions): Promise<Failure[]> {
  return failuresOrThrow(await run(assertions, options, true));
}

/**
 * Evaluates the assertions and throws once, with all that failed.
 *
 * @example
 * check((asserter) => asserter.enforce(code.length === 2, 'needs two letters'), { raising: RangeError });
 */
export function check(assertions: Assertions, options?: CheckOptions): void {
  raiseAny(collectFailures(assertions, options), options);
}

/**
 * `check` for async assertions and success blocks.
 *
 * @example
 * await checkAsync(async (asserter) => asserter.refuse(await isTaken(name), 'is taken'));
 */
export async function checkAsync(assertions: Assertions, options?: CheckOptions): Promise<void> {
  raiseAny(await collectFailuresAsync(assertions, options), options);
}
