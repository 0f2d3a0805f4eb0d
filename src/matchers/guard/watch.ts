import type { Rule } from '../../equality/rule.js';
import type { Rules } from '../../checkers/rules.js';
import { explainFailure, type RunnerUtils } from './explanation.js';
import { guardRule } from './guard-rules.js';
import type { GuardedMatcher } from './guarded-matchers.js';
import { Inspection } from './inspection.js';

/** One guarded assertion. */
export interface Watch {
  readonly inspection: Inspection;
  /** Runs the runner's matcher with the guard's tester, which comes last so that the user's own testers win. */
  during<T>(action: () => T): T;
  explain(utils: RunnerUtils): string;
}

export type Watcher = (received: unknown, args: readonly unknown[]) => Watch;

/** `testers` is the runner's own list, which it reads at each assertion. */
export function watcherOf(matcher: GuardedMatcher, refined: Rules, testers: unknown[]): Watcher {
  // Most test files use few of the matchers.
  let rule: Rule | undefined;
  return (received, args) => {
    const inspection = new Inspection(
      (rule ??= guardRule(refined, matcher.leniencies)),
      refined.paths.length + refined.classes.length > 0 ? args : [],
    );
    return {
      inspection,
      during(action) {
        testers.push(inspection.tester);
        try {
          return action();
        } finally {
          testers.splice(testers.lastIndexOf(inspection.tester), 1);
        }
      },
      explain: (utils) => explainFailure(() => matcher.candidates(received, args), inspection, utils),
    };
  };
}
