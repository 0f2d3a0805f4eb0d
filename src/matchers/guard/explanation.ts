import { unlessItThrows } from '../../errors/unless-it-throws.js';
import { NOW } from '../../equality/content-relation.js';
import type { Difference } from '../../equality/difference.js';
import { privateNameOf } from '../../equality/private-key.js';
import { explain } from '../../equality/walk/explanation.js';
import { reportGuarded, type Explained } from '../../report/guard-reports.js';
import type { Candidate } from './guarded-matchers.js';
import type { Inspection } from './inspection.js';

const MAX_CANDIDATES = 200;
const MAX_CHECKED = 50;

/** What the runner lends its matchers. */
export interface RunnerUtils {
  stringify(value: unknown): string;
}

/**
 * What to add to the message of a failed assertion: nothing, unless the guard failed it or the runner's diff cannot
 * show the cause.
 */
export function explainFailure(candidates: () => Candidate[], inspection: Inspection, utils: RunnerUtils): string {
  const isUnshown = ({ path, actual, expected, reason }: Difference): boolean =>
    path.some((step) => privateNameOf(step) !== undefined) ||
    (reason !== 'missing' && reason !== 'unexpected' && utils.stringify(actual) === utils.stringify(expected));

  const explained = ({ title, actual, expected }: Candidate): Explained[] => {
    const { options } = inspection;
    const found = explain(actual, expected, inspection.rule, options).filter(({ reason }) => reason !== 'hidden-state');
    if (found.length > 0) {
      return inspection.hasRefused || found.slice(0, MAX_CHECKED).some(isUnshown)
        ? [{ title, differences: found }]
        : [];
    }
    // The guard's rule lets some things pass that the runner does not, such as two copies of a function.
    const isBlank = utils.stringify(actual) === utils.stringify(expected);
    const differences = isBlank ? explain(actual, expected, NOW, { ...options, overlookHidden: false }) : [];
    return differences.length > 0 ? [{ title, differences }] : [];
  };
  // The assertion has failed, and nothing here may replace that failure.
  return unlessItThrows(() => reportGuarded(candidates().slice(0, MAX_CANDIDATES).flatMap(explained), utils)) ?? '';
}
