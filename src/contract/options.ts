import { quoteText } from '../errors/escape-text.js';
import { requireKnownOptions } from '../errors/known-options.js';
import { misuse, requireBoolean, requireFunction, sortOf, wrongArgument } from '../errors/misuse.js';
import { definitionOf, type Equivalence } from '../equality/equivalence.js';
import type { Compare } from './evidence.js';
import type { Row } from './slots.js';
import { LAW_NAMES, type LawName } from './verdict.js';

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
  /** The indexes of arguments, and the keys of options, that must make no difference. */
  readonly ignored?: readonly (number | string)[];
  /** An equivalence to check instead of the type's own methods. */
  readonly by?: Equivalence<T>;
  /** An order to check instead of `compareTo`. */
  compare?(a: T, b: T): number;
  readonly skip?: readonly LawName[];
  /** Makes warnings violations. */
  readonly strict?: boolean;
}

export interface Settings {
  readonly laws: readonly LawName[];
  readonly ignored: readonly unknown[];
  readonly by: Equivalence<unknown> | undefined;
  readonly compare: Compare | undefined;
  readonly strict: boolean;
}

function requireArray(subject: string, value: unknown): readonly unknown[] {
  if (!Array.isArray(value)) throw wrongArgument(subject, 'an array', value);
  return value;
}

export function settingsOf(options: ContractOptions | undefined): Settings {
  requireKnownOptions(options, ['args', 'ignored', 'by', 'compare', 'skip', 'strict']);
  const {
    ignored = [],
    by,
    compare,
    skip = [],
    strict = false,
  } = (options ?? {}) as Omit<ContractOptions, 'compare'> & { compare?: Compare };
  if (by !== undefined) definitionOf(by, 'by');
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
  return { laws, ignored: requireArray('ignored', ignored), by, compare, strict: requireBoolean('strict', strict) };
}
