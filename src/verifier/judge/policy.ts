// The one place that says how much a finding counts.
import type { Finding } from './laws/law.js';
import type { FindingKind } from '../subject/finding-kind.js';
import { type Mark, MARKS } from '../search/by-recipes/marks.js';
import { LAW_NAMES, type LawName } from '../subject/verdict.js';
import type { Column } from '../subject/options.js';

export type Severity = 'fail' | 'warn' | 'drop';

/** The severity by default, and under `thorough`. */
type Severities = readonly [Severity, Severity];

const FAIL: Severities = ['fail', 'fail'];
const WARN: Severities = ['warn', 'warn'];
const DROP: Severities = ['drop', 'drop'];
const WARN_OR_FAIL: Severities = ['warn', 'fail'];
const THOROUGH: Severities = ['drop', 'fail'];

const COLUMNS: readonly Column[] = ['rows', 'types', 'project'];

// prettier-ignore
const FINDINGS: Readonly<Record<FindingKind, readonly [rows: Severities, types: Severities, project: Severities]>> = {
  'broken':                 [FAIL,         FAIL,         FAIL],
  'doubtful':               [THOROUGH,     THOROUGH,     THOROUGH],
  'overlooked':             [THOROUGH,     WARN_OR_FAIL, FAIL],
  'overlooked-after-step':  [WARN_OR_FAIL, WARN_OR_FAIL, FAIL],
  'overlooked-by-entity':   [THOROUGH,     WARN_OR_FAIL, DROP],
  'overlooked-by-order':    [THOROUGH,     WARN_OR_FAIL, WARN],
  'collision':              [THOROUGH,     WARN_OR_FAIL, FAIL],
  'history-counts':         [THOROUGH,     WARN_OR_FAIL, FAIL],
  'equal-siblings':         [WARN_OR_FAIL, WARN_OR_FAIL, FAIL],
  'unequal-twins':          [THOROUGH,     FAIL,         FAIL],
  'own-identity':           [WARN,         WARN,         WARN],
  'untried':                [WARN,         WARN,         WARN],
  'limit':                  [WARN,         WARN,         WARN],
  'one-value':              [WARN,         WARN,         FAIL],
  'trivial-values':         [DROP,         WARN,         FAIL],
  'unvaried':               [DROP,         DROP,         WARN],
  'no-hash':                [FAIL,         FAIL,         WARN],
  'weak-hash':              [WARN,         WARN,         WARN],
  'refusal':                [FAIL,         WARN,         WARN],
  'tie':                    [THOROUGH,     THOROUGH,     WARN_OR_FAIL],
  'breach-in-use':          [WARN,         WARN,         WARN],
  'on-doubtful-value':      [WARN,         WARN,         WARN],
  'endless-maker':          [WARN,         WARN,         WARN],
  'needless-excuse':        [FAIL,         FAIL,         FAIL],
  'hang':                   [FAIL,         FAIL,         FAIL],
  'hang-on-made-up-value':  [FAIL,         WARN_OR_FAIL, FAIL],
  'hang-on-doubtful-value': [WARN_OR_FAIL, WARN_OR_FAIL, FAIL],
};

/** The tables, read for one entry with its options. */
export class Policy {
  readonly #column: number;
  readonly #isThorough: boolean;

  constructor(entry: Column, isThorough: boolean) {
    this.#column = COLUMNS.indexOf(entry);
    this.#isThorough = isThorough;
  }

  /** Whether a value with these marks is held to a law. */
  holds(marks: readonly Mark[], law: LawName, isThorough = this.#isThorough): boolean {
    return marks.every((mark) => {
      const { exempt } = MARKS[mark];
      const { thorough, never } = exempt[this.#column] ?? exempt.at(-1) ?? {};
      return !never?.includes(law) && (isThorough || !thorough?.includes(law));
    });
  }

  /** Whether a value with these marks is worth building. */
  tries(marks: readonly Mark[]): boolean {
    return marks.length === 0 || LAW_NAMES.some((law) => this.holds(marks, law));
  }

  severityOf(kind: FindingKind, isThorough = this.#isThorough): Severity {
    return FINDINGS[kind][this.#column]?.[Number(isThorough)] as Severity;
  }

  /** Whether it would be dropped without `thorough`. */
  needsThorough({ kind = 'broken', witnesses }: Finding, law: LawName): boolean {
    return this.severityOf(kind, false) === 'drop' || witnesses.some(({ marks }) => !this.holds(marks, law, false));
  }
}
