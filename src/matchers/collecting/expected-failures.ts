import { isObject, misuse, wrongArgument } from '../../errors/misuse.js';
import { NOW } from '../../equality/content-relation.js';
import { shapeOf } from '../../equality/shape.js';
import { Comparison } from '../../equality/walk/comparison.js';
import { describeFailure, type Failure } from '../../assertions/failure.js';
import { isPattern, nativePatternText, patternName, type Pattern } from '../../patterns/recognise.js';
import { reportAbsentFailures, reportUnwantedFailures, reportWrongFailures } from '../../report/assertion-reports.js';
import type { MatcherCall } from '../../report/frame.js';
import { withPatterns } from '../in-tests.js';
import type { Verdict } from '../matcher.js';

function requireExpectedFailure(explanation: unknown): unknown {
  const isKnown = isObject(explanation) && (shapeOf(explanation).builtIn === 'RegExp' || isPattern(explanation));
  if (typeof explanation === 'string' || isKnown) return explanation;
  throw wrongArgument(
    'Each explanation of toFailAssertions',
    'a string or a RegExp, or an asymmetric matcher',
    explanation,
  );
}

function fitsPattern(value: unknown, pattern: unknown, runner: unknown): boolean {
  return new Comparison(withPatterns(runner)).run(value, pattern, NOW);
}

/** An explanation may be given alone or behind its path. `search` leaves a pattern's lastIndex as it is. */
function matches(failure: Failure | undefined, explanation: unknown, runner: unknown): boolean {
  if (failure === undefined || explanation === undefined) return false;
  const texts = [failure.message, describeFailure(failure)];
  if (typeof explanation === 'string') return texts.includes(explanation);
  if (!isPattern(explanation as object)) return texts.some((text) => text.search(explanation as RegExp) >= 0);

  const accepts = (form: unknown): boolean => fitsPattern(form, explanation, runner);
  const pattern = explanation as Pattern;
  if (patternName(pattern) === 'ObjectContaining') return accepts(failure);
  return pattern.inverse ? texts.every(accepts) : texts.some(accepts);
}

function inOrder(call: MatcherCall, failures: readonly Failure[], expected: readonly unknown[]): Verdict {
  let matched = 0;
  while (matches(failures[matched], expected[matched], call.context)) matched++;
  const pass =
    failures.length > 0 && (expected.length === 0 || (matched === expected.length && matched === failures.length));
  return {
    pass,
    message: () =>
      pass
        ? reportUnwantedFailures(call, failures, expected.length > 0)
        : reportWrongFailures(call, failures, expected, matched),
  };
}

function amongOthers(call: MatcherCall, failures: readonly Failure[], pattern: Pattern): Verdict {
  const isAbsent = (explanation: unknown): boolean =>
    !failures.some((failure) => matches(failure, explanation, call.context));
  // Bun does not show what its patterns hold, so it matches the messages itself.
  const byRunner = (): boolean =>
    fitsPattern(
      failures.map(({ message }) => message),
      pattern,
      call.context,
    );
  const absent = Array.isArray(pattern.sample)
    ? pattern.sample.map(requireExpectedFailure).filter(isAbsent)
    : byRunner()
      ? []
      : [pattern];
  const pass = failures.length > 0 && (absent.length === 0) !== (pattern.inverse === true);
  return {
    pass,
    message: () => (pass ? reportUnwantedFailures(call, failures, true) : reportAbsentFailures(call, failures, absent)),
  };
}

function isArrayContaining(explanation: unknown): explanation is Pattern {
  if (!isObject(explanation) || !isPattern(explanation)) return false;
  return (nativePatternText(explanation) ?? patternName(explanation as Pattern)).includes('ArrayContaining');
}

/** Checks the explanations of `toFailAssertions`, and gives what judges failures by them. */
export function judgeBy(
  call: MatcherCall,
  explanations: readonly unknown[],
): (failures: readonly Failure[]) => Verdict {
  const expected = explanations.map(requireExpectedFailure);
  const among = expected.find(isArrayContaining);
  if (among && expected.length > 1) {
    throw misuse('expect.arrayContaining must be the only explanation of toFailAssertions. Put the others inside it.');
  }
  return (failures) => (among ? amongOthers(call, failures, among) : inOrder(call, failures, expected));
}
