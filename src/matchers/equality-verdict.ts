import { misuse } from '../errors/misuse.js';
import type { Definition } from '../equality/equivalence.js';
import { Comparison } from '../equality/walk/comparison.js';
import { explainUnequal, restsOnHiddenState } from '../equality/walk/explanation.js';
import { reportEqual, reportUnequal, reportUnseen } from '../report/equality-reports.js';
import type { Call } from '../report/frame.js';
import { inTests } from './in-tests.js';
import type { Verdict } from './matcher.js';

export function equalityVerdict(
  call: Call,
  actual: unknown,
  expected: unknown,
  { rule, ignored = [] }: Definition,
): Verdict {
  const options = inTests(call.context);
  if (new Comparison(options).run(actual, expected, rule)) {
    return { pass: true, message: () => reportEqual(call, actual, expected, ignored) };
  }
  if (call.context.isNot && restsOnHiddenState(actual, expected, rule, options)) {
    throw misuse(reportUnseen(call, explainUnequal(actual, expected, rule, options)));
  }
  return { pass: false, message: () => reportUnequal(call, explainUnequal(actual, expected, rule, options), ignored) };
}
