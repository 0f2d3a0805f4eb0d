import { requireKnownOptions } from '../errors/known-options.js';
import { isMisuse, isThenable, misuse, requireFunction } from '../errors/misuse.js';
import type { Assertions } from '../assertions/asserter.js';
import { isFailFast, type CollectOptions } from '../assertions/check.js';
import { runAssertions } from '../assertions/collecting-asserter.js';
import type { Outcome } from '../assertions/run.js';
import { reportAllHeld, reportException, reportFailures } from '../report/assertion-reports.js';
import { siteRecorder } from '../report/call-site.js';
import { reportUnseen } from '../report/equality-reports.js';
import type { Call } from '../report/frame.js';
import { inTests } from './in-tests.js';
import { later, type Matcher, type Verdict } from './matcher.js';

export const toSatisfyAssertions: Matcher = function (received, assertions, options) {
  requireFunction('The assertions', assertions);
  requireKnownOptions(options, ['failFast']);
  const failFast = isFailFast(options as CollectOptions | undefined);
  const call: Call = { context: this, matcher: 'toSatisfyAssertions', parameters: ['assertions'] };

  const verdictOn = (outcome: Outcome): Verdict => {
    // Thrown rather than returned, so that .not cannot turn an exception into a pass.
    if (outcome.thrown) {
      const { error } = outcome.thrown;
      if (isMisuse(error) && outcome.failures.length === 0) throw error;
      const report = reportException(call, received, outcome, error);
      throw isMisuse(error) ? misuse(report) : new Error(report, { cause: error });
    }
    if (outcome.facts === 0)
      throw misuse('The assertions asserted nothing. State a fact, as with asserter.enforce(fact, because).');
    if (this.isNot && outcome.unseen > 0 && outcome.unseen >= outcome.failures.length) {
      throw misuse(
        reportUnseen(
          call,
          outcome.failures.flatMap(({ differences = [] }) => differences),
        ),
      );
    }
    return outcome.failures.length === 0
      ? { pass: true, message: () => reportAllHeld(call, received, outcome) }
      : { pass: false, message: () => reportFailures(call, received, outcome, failFast) };
  };

  const outcome = runAssertions(assertions as Assertions<unknown>, received, {
    failFast,
    allowsAsync: true,
    walk: inTests(this),
    locate: siteRecorder(),
  });
  return isThenable(outcome) ? later(outcome.then(verdictOn)) : verdictOn(outcome);
};
