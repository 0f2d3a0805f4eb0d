import { isMisuse, isThenable, requireFunction } from '../errors/misuse.js';
import type { Assertions } from '../assertions/asserter.js';
import { failuresOf } from '../assertions/failure.js';
import type { Outcome } from '../assertions/run.js';
import { reportRejection } from '../report/assertion-reports.js';
import type { MatcherCall } from '../report/frame.js';
import { crashOf, requireFacts } from './collecting/assertions-outcome.js';
import { judgeBy } from './collecting/expected-failures.js';
import { runInTest } from './collecting/test-asserter.js';
import { later, type Matcher, type Verdict } from './matcher.js';

export const toFailAssertions: Matcher = function (received, ...args) {
  const assertions = typeof args[0] === 'function' ? (args.shift() as Assertions<unknown>) : undefined;
  const parameters = [...(assertions ? ['assertions'] : []), ...(args.length > 0 ? ['...explanations'] : [])];
  const call: MatcherCall = { context: this, matcher: 'toFailAssertions', parameters };
  const verdictOn = judgeBy(call, args);
  const verdictOnThrown = (error: unknown): Verdict => {
    const failures = failuresOf(error);
    // Any other exception is a crash, which must fail the test under .not too.
    if (failures === undefined) throw error;
    return verdictOn(failures);
  };

  if (assertions) {
    const verdictOnOutcome = (outcome: Outcome): Verdict => {
      const raised = outcome.thrown ? failuresOf(outcome.thrown.error) : [];
      if (raised === undefined) throw crashOf(call, received, outcome);
      if (raised.length === 0) requireFacts(outcome);
      return verdictOn([...outcome.failures, ...raised]);
    };
    const outcome = runInTest(assertions, received, {
      context: this,
      failFast: false,
      wantsFailure: this.isNot !== true,
    });
    return isThenable(outcome) ? later(outcome.then(verdictOnOutcome), this) : verdictOnOutcome(outcome);
  }
  if (this.promise === 'rejects') {
    // Vitest would overwrite the stack of the error itself.
    if (failuresOf(received) === undefined && !isMisuse(received))
      throw new Error(reportRejection(call, received), { cause: received });
    return verdictOnThrown(received);
  }
  requireFunction('The value that toFailAssertions receives', received);
  let result: unknown;
  try {
    result = (received as () => unknown)();
  } catch (error) {
    return verdictOnThrown(error);
  }
  return isThenable(result)
    ? later(
        Promise.resolve(result).then(() => verdictOn([]), verdictOnThrown),
        this,
      )
    : verdictOn([]);
};
