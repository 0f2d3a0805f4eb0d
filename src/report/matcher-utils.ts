import type * as Library from 'jest-matcher-utils';
// In a browser this module is empty, as package.json says.
import * as loader from './load-matcher-utils.cjs';

export type MatcherUtils = Pick<typeof Library, 'matcherHint' | 'EXPECTED_COLOR' | 'RECEIVED_COLOR'> &
  Partial<Pick<typeof Library, 'DIM_COLOR'>>;

/**
 * Jest hands a matcher its own jest-matcher-utils, and Vitest a port of it; their colours follow the runner's
 * flags. A runner with less than that, such as Bun, lends only its colours.
 */
export function matcherUtils(runnerUtils: unknown): MatcherUtils {
  const runner = (runnerUtils ?? {}) as Partial<typeof Library>;
  if (runner.printDiffOrStringify !== undefined) return runner as MatcherUtils;
  const library = loader.loadMatcherUtils();
  return {
    matcherHint: library.matcherHint,
    EXPECTED_COLOR: runner.EXPECTED_COLOR ?? library.EXPECTED_COLOR,
    RECEIVED_COLOR: runner.RECEIVED_COLOR ?? library.RECEIVED_COLOR,
    DIM_COLOR: library.DIM_COLOR,
  };
}
