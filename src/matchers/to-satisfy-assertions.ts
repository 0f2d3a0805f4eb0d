import { requireKnownOptions } from '../errors/known-options.js';
import { isThenable, misuse, requireFunction } from '../errors/misuse.js';
import type { Assertions } from '../assertions/asserter.js';
import { isFailFast, type CollectOptions } from '../assertions/check.js';
import type { Outcome } from '../assertions/run.js';
import { reportAllHeld, reportFailures } from '../report/assertion-reports.js';
import { reportUnseen } from '../report/equality-reports.js';
import type { MatcherCall } from '../report/frame.js';
import { crashOf, requireFacts } from './collecting/assertions-outcome.js';
import { runInTest } from './collecting/test-asserter.js';
import { later, type Matcher, type Verdict } from './matcher.js';

export const toSatisfyAssertions: Matcher = function (received, assertions, options) {
  requireFunction('The assertions', assertions);
  requireKnownOptions(options, ['failFast']);
  const failFast = isFailFast(options as CollectOptions | undefined);
  const call: MatcherCall = { context: this, matcher: 'toSatisfyAssertions', parameters: ['assertions'] };

  const verdictOn = (outcome: Outcome): Verdict => {
    if (outcome.thrown) throw crashOf(call, received, outcome);
    requireFacts(outcome);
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

  const outcome = runInTest(assertions as Assertions<unknown>, received, {
    context: this,
    failFast,
    wantsFailure: this.isNot === true,
  });
  return isThenable(outcome) ? later(outcome.then(verdictOn), this) : verdictOn(outcome);
};
