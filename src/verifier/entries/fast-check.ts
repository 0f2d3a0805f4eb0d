import * as fc from 'fast-check';
import { requireKnownOptions } from '../../errors/known-options.js';
import { misuse, wrongArgument } from '../../errors/misuse.js';
import type { GeneratedRows } from '../subject/options.js';

export type { GeneratedRows };

export interface GeneratedOptions {
  /** By default fast-check's global seed, or else a fixed one. */
  readonly seed?: number;
  /** How many pairs of rows to try. By default fast-check's global number, or else 100. */
  readonly numRuns?: number;
}

const DEFAULT_SEED = 1;

/** Global hooks, examples and reporters are meant for the user's own properties. What shapes the values stays. */
function withoutGlobals<T>(action: () => T): T {
  const globals = fc.readConfigureGlobal();
  const shaping = ['baseSize', 'defaultSizeToMaxWhenMaxSpecified', 'randomType', 'unbiased'];
  fc.configureGlobal(Object.fromEntries(Object.entries(globals).filter(([key]) => shaping.includes(key))));
  try {
    return action();
  } finally {
    fc.configureGlobal(globals);
  }
}

/**
 * Rows of arguments from a fast-check arbitrary, for the option `args`. A witness is shrunk.
 *
 * @example
 * expect(Money).toSatisfyEqualityContract({ args: generated(fc.tuple(fc.nat(), fc.constantFrom('EUR', 'USD'))) });
 */
export function generated<Args extends readonly unknown[]>(
  rows: fc.Arbitrary<Args>,
  options?: GeneratedOptions,
): GeneratedRows {
  if (typeof (rows as Partial<fc.Arbitrary<Args>> | undefined)?.generate !== 'function') {
    throw wrongArgument('The rows', 'an arbitrary of argument lists, such as fc.tuple(…)', rows);
  }
  requireKnownOptions(options, ['seed', 'numRuns']);
  const defaults = fc.readConfigureGlobal();
  const seed = options?.seed ?? defaults.seed ?? DEFAULT_SEED;
  const numRuns = options?.numRuns ?? defaults.numRuns ?? 100;
  if (!Number.isFinite(seed)) throw misuse('The seed must be a finite number.');
  if (!Number.isInteger(numRuns) || numRuns < 1) throw misuse('numRuns must be a whole number, 1 or more.');

  const pairs = fc.tuple(rows, rows);
  return {
    seed,
    sample: () => withoutGlobals(() => fc.sample(pairs, { seed, numRuns })),
    shrink: (fails) =>
      withoutGlobals(() =>
        fc.check(
          fc.property(pairs, (pair) => !fails(pair)),
          { seed, numRuns },
        ),
      ).counterexample?.[0],
  };
}
