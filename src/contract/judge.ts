import type { Evidence } from './evidence.js';
import { distinct, equalCopies, ignored } from './laws/argument-laws.js';
import { consistent, reflexive, symmetric, transitive } from './laws/equivalence-laws.js';
import { foreignValues } from './laws/foreign-values.js';
import { equalHashes, hashSpread, hasHash, integerHash, stableHash } from './laws/hash-laws.js';
import type { Breach, Law } from './laws/law.js';
import { ordering } from './laws/ordering.js';
import type { LawName, Violation } from './verdict.js';

export const LAWS: Readonly<Record<LawName, Law>> = {
  reflexive,
  symmetric,
  transitive,
  consistent,
  'equal-copies': equalCopies,
  distinct,
  ignored,
  'foreign-values': foreignValues,
  'has-hash': hasHash,
  'integer-hash': integerHash,
  'stable-hash': stableHash,
  'equal-hashes': equalHashes,
  ordering,
  'hash-spread': hashSpread,
};

export interface Finding extends Violation {
  readonly isWarning: boolean;
}

/** The laws that a near miss may break just because it is no valid argument. */
const DOMAIN_LAWS: readonly LawName[] = ['symmetric', 'consistent', 'integer-hash', 'ordering'];

/** How many breaches of a law compete for the report. */
const CANDIDATES = 40;

/** Warnings last; then the fewest changes to the user's rows; then the shortest code. */
function sizeOf({ witnesses, isWarning }: Breach): number {
  const sizes = witnesses.map(
    ({ change, source }) => (change ? 1e6 : 0) + (change?.aspect ? 1e4 : 0) + source().length,
  );
  return sizes.reduce((sum, size) => sum + size, isWarning ? 1e9 : 0);
}

function smallestBreach(breaches: Iterable<Breach>): Breach | undefined {
  const candidates: (readonly [number, Breach])[] = [];
  for (const breach of breaches) if (candidates.push([sizeOf(breach), breach]) === CANDIDATES) break;
  return candidates.sort(([a], [b]) => a - b)[0]?.[1];
}

/** Each broken law once, with its smallest witness. */
export function judge(evidence: Evidence, laws: readonly LawName[]): Finding[] {
  return laws.flatMap((law) => {
    const breach = smallestBreach(LAWS[law].breaches(evidence));
    if (breach === undefined) return [];
    const witnesses = breach.witnesses.map((sample, index) => ({
      name: 'abc'.charAt(index),
      value: sample.value,
      source: sample.source(),
      ...(LAWS[law].showsHashes && { hash: evidence.soundHash(sample) }),
    }));
    const isInvented = breach.witnesses.some(({ change }) => change?.aspect) && DOMAIN_LAWS.includes(law);
    const message =
      breach.message() + (isInvented ? ' If such an argument is invalid, have the constructor reject it.' : '');
    return [{ law, message, witnesses, isWarning: breach.isWarning ?? false }];
  });
}
