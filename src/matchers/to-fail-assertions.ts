import { isObject, isThenable, requireFunction, wrongArgument } from '../errors/misuse.js';
import { shapeOf } from '../equality/shape.js';
import { describeFailure } from '../assertions/check.js';
import { failuresOf, type Failure } from '../assertions/failure.js';
import { reportUnwantedFailures, reportWrongFailures } from '../report/assertion-reports.js';
import type { Call } from '../report/frame.js';
import { later, type Matcher, type Verdict } from './matcher.js';

function requireExplanation(explanation: unknown): string | RegExp {
  if (typeof explanation === 'string' || (isObject(explanation) && shapeOf(explanation).builtIn === 'RegExp'))
    return explanation as string | RegExp;
  throw wrongArgument('Each explanation of toFailAssertions', 'a string or a RegExp', explanation);
}

/** An explanation may be given alone or behind its path. `search` leaves a pattern's lastIndex as it is. */
function matches(failure: Failure | undefined, explanation: string | RegExp | undefined): boolean {
  if (failure === undefined || explanation === undefined) return false;
  return [failure.message, describeFailure(failure)].some((text) =>
    typeof explanation === 'string' ? text === explanation : text.search(explanation) >= 0,
  );
}

export const toFailAssertions: Matcher = function (received, ...args) {
  const expected = args.map(requireExplanation);
  const call: Call = {
    context: this,
    matcher: 'toFailAssertions',
    parameters: expected.length > 0 ? ['...explanations'] : [],
  };

  const verdictOn = (failures: readonly Failure[]): Verdict => {
    let matched = 0;
    while (matches(failures[matched], expected[matched])) matched++;
    const pass =
      failures.length > 0 && (expected.length === 0 || (matched === expected.length && matched === failures.length));
    return {
      pass,
      message: () =>
        pass
          ? reportUnwantedFailures(call, failures, expected.length > 0)
          : reportWrongFailures(call, failures, expected, matched),
    };
  };
  const verdictOnThrown = (error: unknown): Verdict => {
    const failures = failuresOf(error);
    // Any other exception is a crash, which must fail the test under .not too.
    if (failures === undefined) throw error;
    return verdictOn(failures);
  };

  if (this.promise === 'rejects') return verdictOnThrown(received);
  requireFunction('The value that toFailAssertions receives', received);
  let result: unknown;
  try {
    result = (received as () => unknown)();
  } catch (error) {
    return verdictOnThrown(error);
  }
  return isThenable(result) ? later(Promise.resolve(result).then(() => verdictOn([]), verdictOnThrown)) : verdictOn([]);
};
