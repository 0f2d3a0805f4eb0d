import { unlessItThrows } from '../../errors/unless-it-throws.js';
import { NOW } from '../../equality/content-relation.js';
import type { Difference } from '../../equality/difference.js';
import { privateNameOf } from '../../equality/private-key.js';
import { explain } from '../../equality/walk/explanation.js';
import { siteOf } from '../../equality/walk/findings.js';
import { reportGuarded, reportRefused, type Explained } from '../../report/guard-reports.js';
import { withPatterns } from '../in-tests.js';
import type { ComparedPair } from './guarded-matchers.js';
import type { Inspection } from './inspection.js';
import type { Watch } from './watch.js';

const MAX_CANDIDATES = 200;
const MAX_CHECKED = 50;

/** What the runner lends its matchers. */
export interface RunnerContext {
  readonly utils: { stringify(value: unknown): string };
  readonly promise?: string | undefined;
}

function seenIn({ actual, expected }: ComparedPair, { rule, options }: Inspection): Difference[] {
  return explain(actual, expected, rule, options).filter(({ reason }) => reason !== 'hidden-state');
}

/** The assertion has failed, and nothing here may replace that failure. */
function explainEach(
  candidates: () => ComparedPair[],
  differencesOf: (one: ComparedPair) => Difference[],
): Explained[] {
  return (unlessItThrows(candidates) ?? []).slice(0, MAX_CANDIDATES).flatMap((candidate) => {
    const differences = unlessItThrows(() => differencesOf(candidate)) ?? [];
    return differences.length > 0 ? { title: candidate.title, differences } : [];
  });
}

/** The whole message of an assertion in which the guard has refused a pair. */
export function ownFailure(matcher: string, watch: Watch, context: RunnerContext): string {
  const { inspection } = watch;
  const among = (candidates: () => ComparedPair[]): Explained[] =>
    explainEach(candidates, (one) => seenIn(one, inspection));
  const found = among(() => watch.candidates());
  const call = { context: { utils: context.utils, promise: context.promise }, matcher, parameters: ['expected'] };
  return reportRefused(call, found.length > 0 ? found : among(() => [inspection.refused as ComparedPair]));
}

/** What to add to a message of the runner's own: nothing, unless its diff cannot show the cause. */
export function explainFailure(watch: Watch, { utils }: RunnerContext): string {
  const printAlike = (a: unknown, b: unknown): boolean => utils.stringify(a) === utils.stringify(b);
  const isUnshown = (difference: Difference): boolean => {
    // The site of a missing part is its holder.
    const site = siteOf(difference);
    const holders = [site ?? difference, ...(site?.parent ? [site.parent] : [])];
    return (
      difference.path.some((step) => privateNameOf(step) !== undefined) ||
      holders.some(({ actual, expected }) => printAlike(actual, expected))
    );
  };

  const unshownIn = (candidate: ComparedPair): Difference[] => {
    const found = seenIn(candidate, watch.inspection);
    if (found.length > 0) return found.slice(0, MAX_CHECKED).some(isUnshown) ? found : [];
    // The guard lets some things pass that the runner does not, such as two copies of a function.
    const { actual, expected } = candidate;
    const options = { ...withPatterns(undefined), reader: watch.inspection.options.reader };
    return printAlike(actual, expected) ? explain(actual, expected, NOW, options) : [];
  };
  const found = explainEach(() => watch.candidates(), unshownIn);
  return unlessItThrows(() => reportGuarded(found, utils)) ?? '';
}
