import type { Rule } from '../rule.js';

/** `assumed` is equal unless the comparison that it belongs to fails. */
export type PairState = 'unknown' | 'assumed' | 'equal' | 'unequal';

export interface PairEntry {
  readonly expected: unknown;
  state: PairState;
  /** The other partners of the same actual value. Most have none, and so need no Map. */
  others: Map<unknown, PairEntry> | undefined;
}

/** What one walk knows about pairs of objects, by rule. */
export class PairTable {
  readonly #byRule = new Map<Rule, Map<unknown, PairEntry>>();

  stateOf(actual: unknown, expected: unknown, rule: Rule): PairState {
    const first = this.#byRule.get(rule)?.get(actual);
    return (first?.expected === expected ? first : first?.others?.get(expected))?.state ?? 'unknown';
  }

  set(actual: unknown, expected: unknown, rule: Rule, state: PairState): PairEntry {
    let entries = this.#byRule.get(rule);
    if (entries === undefined) this.#byRule.set(rule, (entries = new Map<unknown, PairEntry>()));

    const entry: PairEntry = { expected, state, others: undefined };
    const first = entries.get(actual);
    if (first === undefined) entries.set(actual, entry);
    else if (first.expected !== expected) (first.others ??= new Map()).set(expected, entry);
    else return Object.assign(first, { state });
    return entry;
  }
}
