import { isMisuse, misuse } from '../../errors/misuse.js';
import type { Outcome } from '../../assertions/run.js';
import { reportException } from '../../report/assertion-reports.js';
import type { MatcherCall } from '../../report/frame.js';

export function requireFacts({ facts }: Outcome): void {
  if (facts > 0) return;
  throw misuse(
    'The assertions asserted nothing. Take the expect that collects, as in ({ expect }) => expect(…).toBe(…), or use asserter.enforce(fact, because) or asserter.attempt(action).',
  );
}

/** The error for a run that an exception ended. It is thrown, so that .not cannot turn it into a pass. */
export function crashOf(call: MatcherCall, subject: unknown, outcome: Outcome): Error {
  const error = outcome.thrown?.error;
  if (isMisuse(error) && outcome.failures.length === 0) return error;
  const report = reportException(call, subject, outcome, error);
  return isMisuse(error) ? misuse(report) : new Error(report, { cause: error });
}
