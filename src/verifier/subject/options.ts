import { quoteText } from '../../errors/escape-text.js';
import { requireKnownOptions } from '../../errors/known-options.js';
import { misuse, requireBoolean, requireFunction, sortOf, wrongArgument } from '../../errors/misuse.js';
import { requireTypes, type DeclaredTypes } from './declared.js';
import { requireBy, type By, type Compare } from './class-subject.js';
import { LAW_NAMES, type LawName } from './verdict.js';

type Row = readonly unknown[];

/** Rows of arguments from a generator. `generated` of `lawful/fast-check` makes them; the members are internal. */
export interface GeneratedRows {
  readonly seed: number;
  /** The pairs of rows to try. */
  sample(): (readonly [Row, Row])[];
  /** The smallest pair of rows for which `fails` is true. */
  shrink(fails: (rows: readonly [Row, Row]) => boolean): readonly [Row, Row] | undefined;
}

/** The type of the values that a class, a factory or groups stand for. */
export type ValueOf<Subject> = Subject extends readonly (readonly (infer Member)[])[]
  ? Member
  : Subject extends (...args: never[]) => infer Made
    ? Made
    : Subject extends { readonly prototype: infer Instance }
      ? Instance
      : unknown;

export interface ContractOptions<T = unknown> {
  /** Two or more rows of arguments that differ in every one; a function that makes them; or generated rows. */
  readonly args?: readonly Row[] | (() => readonly Row[]) | GeneratedRows;
  /** What must make no difference: the indexes or names of arguments, the names of fields, or paths such as `address.zip`. */
  readonly ignored?: readonly (number | string)[];
  /** What to check instead of the type's own methods: an equivalence, a function of two values, or a method's name. */
  readonly by?: By<T>;
  /** An order to check instead of `compareTo`. For values that have no equality, it is checked as a strict weak order. */
  compare?(a: T, b: T): number;
  readonly skip?: readonly LawName[];
  /** Makes warnings violations. */
  readonly strict?: boolean;
  /** Declared types, from `declaredIn` of `lawful/typescript`. They supply the rows, or keep the search inside them. */
  readonly types?: DeclaredTypes;
  /** Also reports what may be meant, or may rest on an invalid value: `null`, `NaN`, a nested key that does not count. */
  readonly thorough?: boolean;
  /** How many values the search may build beyond its fixed first steps. 1,000 by default, and 2,000 if thorough. */
  readonly budget?: number;
  /** Another seed makes the search try other combinations. */
  readonly seed?: number;
}

export interface Settings {
  /** The laws to run. Under `thorough` the skipped ones are among them, to see whether they need to be skipped. */
  readonly laws: readonly LawName[];
  readonly skipped: readonly LawName[];
  readonly ignored: readonly unknown[];
  readonly by: By<unknown> | undefined;
  readonly compare: Compare | undefined;
  readonly strict: boolean;
  readonly thorough: boolean;
  readonly budget: number;
  readonly seed: number;
  readonly admitsForeign?: ((value: unknown) => boolean) | undefined;
  readonly isCheckedAlone?: ((value: object) => boolean) | undefined;
  /** The column of the policy. By default it goes by where the values come from. */
  readonly entry?: Column | undefined;
  /** For one lot of generated rows, which need not have all that `ignored` names. */
  readonly isOneOfMany?: boolean;
}

const OPTION_NAMES = ['args', 'ignored', 'by', 'compare', 'skip', 'strict', 'thorough', 'budget', 'seed', 'types'];

function requireArray(subject: string, value: unknown): readonly unknown[] {
  if (!Array.isArray(value)) throw wrongArgument(subject, 'an array', value);
  return value;
}

export function settingsOf(options: ContractOptions | undefined): Settings {
  requireKnownOptions(options, OPTION_NAMES);
  const {
    ignored = [],
    by,
    compare,
    skip = [],
    strict = false,
    thorough = false,
    budget = thorough ? 2000 : 1000,
    seed = 1,
  } = (options ?? {}) as Omit<ContractOptions, 'compare'> & { compare?: Compare };
  requireTypes(options?.types);
  if (by !== undefined) requireBy(by);
  if (!Number.isSafeInteger(budget) || budget < 1) throw misuse('budget must be a whole number of values, 1 or more.');
  if (!Number.isSafeInteger(seed)) throw misuse('seed must be a whole number.');
  if (compare !== undefined) requireFunction('compare', compare);
  for (const law of requireArray('skip', skip)) {
    if (LAW_NAMES.includes(law as LawName)) continue;
    throw misuse(
      `Unknown law ${typeof law === 'string' ? quoteText(law) : sortOf(law)} in skip. The laws are ${LAW_NAMES.join(', ')}.`,
    );
  }
  const laws = LAW_NAMES.filter((law) => !skip.includes(law));
  if (laws.every((law) => law === 'hash-spread' && !strict))
    throw misuse('Every law is skipped, which leaves nothing to check.');
  return {
    laws: requireBoolean('thorough', thorough) ? LAW_NAMES : laws,
    skipped: skip,
    ignored: requireArray('ignored', ignored),
    strict: requireBoolean('strict', strict),
    ...{ by, compare, thorough, budget, seed },
  };
}

/** Where the values come from: the user's rows or groups, the types of a class or a module, or a whole project. */
export type Column = 'rows' | 'types' | 'project';

/** The cures differ: a test has options and can import, and the command has flags. */
export type Audience = 'test' | 'command';
