import type { Rule } from '../../equality/rule.js';
import type { Rules } from '../../checkers/rules/rules.js';
import { replaceMethod, type Expect, type RunnerMethod } from '../runner-insides.js';
import { guardRule } from './guard-rules.js';
import type { ComparedPair, GuardedMatcher } from './guarded-matchers.js';
import { Inspection } from './inspection.js';

/** One guarded assertion. */
export interface Watch {
  readonly inspection: Inspection;
  /** Runs the runner's matcher with the guard's tester, which comes last so that the user's own testers win. */
  during<T>(action: () => T): T;
  candidates(): ComparedPair[];
}

export type Watcher = (received: unknown, args: readonly unknown[]) => Watch;

/** The innermost assertion under way. The function that `toThrow` calls may make others. */
let current: Inspection | undefined;

const tester = (a: unknown, b: unknown): false | undefined => (current?.refuses(a, b) ? false : undefined);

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
        const outer = current;
        current = inspection;
        testers.push(tester);
        try {
          return action();
        } finally {
          testers.splice(testers.lastIndexOf(tester), 1);
          current = outer;
        }
      },
      candidates: () => matcher.candidates(received, args),
    };
  };
}

/** `objectContaining` looks at the keys of its sample, and never hands the sample itself to a tester. */
export function watchObjectContaining(expect: Expect): void {
  const pattern = (expect as { objectContaining?(sample: object): object }).objectContaining?.({});
  if (pattern === undefined) return;
  replaceMethod(
    Object.getPrototypeOf(pattern) as Record<string, RunnerMethod>,
    'asymmetricMatch',
    (original) =>
      function (this: { readonly sample: unknown; readonly inverse?: boolean }, other, ...rest) {
        const isInverse = this.inverse === true;
        const contains = original.call(this as never, other, ...rest) !== isInverse;
        return (contains && !current?.refuses(other, this.sample)) !== isInverse;
      },
  );
}
