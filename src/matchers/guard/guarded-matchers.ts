// The runners' matchers that compare by equality, and what each of them compares.
import type { Leniency } from '../../checkers/rules/rules.js';

/** One pair that a matcher compares. `title` says which, if there may be several. */
export interface ComparedPair {
  readonly title?: string;
  readonly actual: unknown;
  readonly expected: unknown;
}

export interface GuardedMatcher {
  /** What the runner overlooks in this matcher, and so the guard too. */
  readonly leniencies: readonly Leniency[];
  candidates(received: unknown, args: readonly unknown[]): ComparedPair[];
  /** Whether Vitest 3 and 4 compare without the testers. The expected value is then the last argument. */
  readonly skipsTesters?: boolean;
  /** Whether it compares what the received function throws. Only a refusal then shows what that was. */
  readonly isAboutThrown?: boolean;
}

interface Result {
  readonly type: string;
  readonly value: unknown;
}

type Mock = { readonly mock: Readonly<Record<'calls' | 'results' | 'settledResults', readonly unknown[]>> };

const LENIENT: readonly Leniency[] = ['ignoringUndefined', 'anyType'];

const whole = (actual: unknown, [expected]: readonly unknown[]): ComparedPair[] => [{ actual, expected }];

function property(received: unknown, args: readonly unknown[]): ComparedPair[] {
  const [path, expected] = args;
  const isKey = !Array.isArray(path) && String(path) in Object(received);
  const steps = Array.isArray(path)
    ? (path as unknown[])
    : isKey
      ? [path]
      : String(path)
          .split(/[.[\]]+/)
          .filter(Boolean);
  const actual = steps.reduce((holder, step) => (Object(holder) as Record<string, unknown>)[step as string], received);
  return args.length > 1 ? [{ actual, expected }] : [];
}

function elements(received: unknown, [expected]: readonly unknown[]): ComparedPair[] {
  // An iterator is used up by now.
  return Array.from(received as Iterable<unknown>, (actual, index) => ({
    title: `Element ${index}`,
    actual,
    expected,
  }));
}

/** The three matchers about one record of a mock: for any call, for the last, and for the nth. */
function mockMatchers(record: keyof Mock['mock'], any: string, last: string, nth: string): [string, GuardedMatcher][] {
  const matcher = (pick: (all: ComparedPair[], first: unknown) => ComparedPair[], skipped: number): GuardedMatcher => ({
    leniencies: LENIENT,
    skipsTesters: record !== 'calls',
    candidates(received, args) {
      const all = (received as Mock).mock[record].map((entry, index) => ({
        title: `Call ${index + 1}`,
        actual: record === 'calls' ? entry : (entry as Result).value,
        expected: record === 'calls' ? args.slice(skipped) : args[skipped],
      }));
      return pick(all, args[0]);
    },
  });
  const under = (names: string, guarded: GuardedMatcher): [string, GuardedMatcher][] =>
    names.split(' ').map((name) => [name, guarded]);
  return [
    ...under(
      any,
      matcher((all) => all, 0),
    ),
    ...under(
      last,
      matcher((all) => all.slice(-1), 0),
    ),
    ...under(
      nth,
      matcher((all, number) => all.slice(Number(number) - 1, Number(number)), 1),
    ),
  ];
}

/** Every runner has these. The others are aliases, or Vitest's alone. */
export const COMMON_NAMES = [
  ...['toEqual', 'toStrictEqual', 'toMatchObject', 'toContainEqual', 'toHaveProperty'],
  ...['Been%CalledWith', '%ReturnedWith'].flatMap((name) =>
    ['', 'Last', 'Nth'].map((which) => `toHave${name.replace('%', which)}`),
  ),
];

const THROWN: GuardedMatcher = { leniencies: LENIENT, candidates: () => [], isAboutThrown: true };

export const GUARDED = new Map<string, GuardedMatcher>([
  ['toEqual', { leniencies: LENIENT, candidates: whole }],
  ['toStrictEqual', { leniencies: [], candidates: whole }],
  ['toMatchObject', { leniencies: [...LENIENT, 'ignoringExtraKeys'], candidates: whole }],
  ['toContainEqual', { leniencies: LENIENT, candidates: elements }],
  ['toHaveProperty', { leniencies: LENIENT, candidates: property }],
  ['toThrow', THROWN],
  ['toThrowError', THROWN],
  ...mockMatchers(
    'calls',
    'toHaveBeenCalledWith toBeCalledWith toHaveBeenCalledExactlyOnceWith',
    'toHaveBeenLastCalledWith lastCalledWith',
    'toHaveBeenNthCalledWith nthCalledWith',
  ),
  ...mockMatchers(
    'results',
    'toHaveReturnedWith toReturnWith',
    'toHaveLastReturnedWith lastReturnedWith',
    'toHaveNthReturnedWith nthReturnedWith',
  ),
  ...mockMatchers('settledResults', 'toHaveResolvedWith', 'toHaveLastResolvedWith', 'toHaveNthResolvedWith'),
]);
