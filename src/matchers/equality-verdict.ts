import { misuse } from '../errors/misuse.js';
import type { Difference } from '../equality/difference.js';
import { Comparison } from '../equality/walk/comparison.js';
import { explainUnequal, restsOnHiddenState } from '../equality/walk/explanation.js';
import { refuseEmptySelection, refuseTypos } from '../checkers/hints/refuse-typos.js';
import type { Expectation } from '../patterns/matcher-arguments.js';
import { reportEqual, reportUnequal, reportUnseen } from '../report/equality-reports.js';
import type { MatcherCall } from '../report/frame.js';
import { textsForEditors } from '../report/editor-texts.js';
import { withTexts } from './editor-view.js';
import { inTests } from './in-tests.js';
import { isAsymmetric, type Verdict } from './matcher.js';

export function equalityVerdict(call: MatcherCall, actual: unknown, { definition, expected }: Expectation): Verdict {
  const { context } = call;
  const { rule } = definition;
  const options = inTests(context);
  refuseEmptySelection(definition, actual, expected, options);
  const pass = new Comparison(options).run(actual, expected, rule);
  const isNot = context.isNot === true;
  if (pass !== isNot) refuseTypos(definition, actual, expected, options, pass);

  const compared = { actual, expected, definition, options };
  if (pass) return { pass, message: () => reportEqual(call, compared) };
  // An asymmetric matcher cannot tell whether a .not stands around it.
  if ((isNot || isAsymmetric(context)) && restsOnHiddenState(actual, expected, rule, options)) {
    throw misuse(reportUnseen(call, explainUnequal(actual, expected, rule, options)));
  }
  let found: Difference[] | undefined;
  const differences = (): Difference[] => (found ??= explainUnequal(actual, expected, rule, options));
  const verdict = { pass, message: () => reportUnequal(call, compared, differences()) };
  return isNot ? verdict : withTexts(verdict, context, () => textsForEditors(differences()));
}
