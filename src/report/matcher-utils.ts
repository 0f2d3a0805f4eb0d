import * as library from 'jest-matcher-utils';

export type MatcherUtils = Pick<typeof library, 'matcherHint' | 'EXPECTED_COLOR' | 'RECEIVED_COLOR' | 'DIM_COLOR'>;

/**
 * The runner's colours, so that its flags and its view of the terminal hold, and the library's hint, so that it
 * reads alike everywhere. In a browser the library is empty, as package.json says, and the runner gives both.
 */
export function matcherUtils(runnerUtils: unknown): MatcherUtils {
  const runner = (runnerUtils ?? {}) as Partial<MatcherUtils>;
  return {
    matcherHint: library.matcherHint ?? runner.matcherHint,
    EXPECTED_COLOR: runner.EXPECTED_COLOR ?? library.EXPECTED_COLOR,
    RECEIVED_COLOR: runner.RECEIVED_COLOR ?? library.RECEIVED_COLOR,
    DIM_COLOR: runner.DIM_COLOR ?? library.DIM_COLOR,
  };
}
