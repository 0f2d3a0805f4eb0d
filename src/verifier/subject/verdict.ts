export const LAW_NAMES = [
  'reflexive',
  'symmetric',
  'transitive',
  'consistent',
  'equal-copies',
  'distinct',
  'ignored',
  'foreign-values',
  'has-hash',
  'integer-hash',
  'stable-hash',
  'equal-hashes',
  'ordering',
  'hash-spread',
] as const;

export type LawName = (typeof LAW_NAMES)[number];

export function allLawsBut(...laws: LawName[]): LawName[] {
  return LAW_NAMES.filter((law) => !laws.includes(law));
}

/** A value that shows a law to be broken. */
export interface Witness {
  /** What the message calls it: `a`, `b` or `c`. */
  readonly name: string;
  readonly value: unknown;
  /** Code that gives the value, such as `new Email("ann@example.test")` or `groups[0][1]`. */
  readonly source: string;
  /** For a law about hashes: what the hash method gave. */
  readonly hash?: unknown;
}

/** A broken law, with its smallest witness. */
export interface Violation {
  readonly law: LawName;
  /** What happened, the argument to blame and the likely cure. */
  readonly message: string;
  readonly witnesses: readonly Witness[];
}

export interface ContractResult {
  readonly ok: boolean;
  readonly violations: readonly Violation[];
  readonly warnings: readonly Violation[];
  /** For generated rows, or a seed that was given: replays the run. */
  readonly seed?: number;
}

export interface ContractsResult {
  /** Whether every class was checked, and none breaks a law. */
  readonly ok: boolean;
  readonly results: Readonly<Record<string, ContractResult>>;
  /** The classes that could not be built. `reason` ends with the line to add. */
  readonly unchecked: readonly { readonly name: string; readonly reason: string }[];
}

/** A subject that could not be built. `cure` is the line to add. */
export interface Unchecked {
  readonly name: string;
  readonly reason: string;
  readonly cure?: string | undefined;
}

export type ModuleResult = Omit<ContractsResult, 'unchecked'> & { readonly unchecked: readonly Unchecked[] };
