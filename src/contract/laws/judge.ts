import { editsOf, isInvented, trialsOf, type Sample } from '../sample.js';
import type { LawName, Violation, Witness } from '../verdict.js';
import { equalCopies, ignored } from './argument-laws.js';
import { distinct } from './distinct.js';
import { consistent, reflexive, symmetric, transitive } from './equivalence-laws.js';
import { Evidence } from './evidence.js';
import { foreignValues } from './foreign-values.js';
import { equalHashes, hashSpread, hasHash, integerHash, stableHash } from './hash-laws.js';
import type { Breach, Law } from './law.js';
import { ordering } from './ordering.js';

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
  /** Whether a call did not return. */
  readonly isHang?: boolean;
}

/** The laws that a made-up value may break just because it is no valid argument. */
const DOMAIN_LAWS: readonly LawName[] = ['symmetric', 'consistent', 'integer-hash', 'ordering'];
export const IF_INVALID = ' If such an argument is invalid, have the constructor reject it.';

/** How many breaches of a law compete for the report. */
const CANDIDATES = 40;
/** How many are looked at in the hope of one that is not doubtful. */
const MOST_BREACHES = 2000;
const MOST_SHRINKS = 40;

function isDoubtful(law: LawName, { witnesses, isDoubtful }: Breach): boolean {
  return isDoubtful === true || witnesses.some(({ doubts }) => doubts?.includes(law));
}

/** Warnings last, and doubts before them; then the fewest changes to the user's rows; then the shortest code. */
function sizeOf(law: LawName, breach: Breach): number {
  const sizes = breach.witnesses.map(
    (sample) => editsOf(sample).length * 1e6 + (isInvented(sample) ? 1e4 : 0) + sample.source().length,
  );
  // Witnesses from one row show what tells them apart.
  sizes.push(new Set(breach.witnesses.map(({ recipe }) => recipe?.row)).size * 2e6);
  return sizes.reduce((sum, size) => sum + size, breach.isWarning ? 1e10 : isDoubtful(law, breach) ? 1e9 : 0);
}

function smallestBreach(law: LawName, evidence: Evidence): Breach | undefined {
  const [sure, doubtful]: [Breach[], Breach[]] = [[], []];
  for (const breach of LAWS[law].breaches(evidence)) {
    (isDoubtful(law, breach) ? doubtful : sure).push(breach);
    if (sure.length === CANDIDATES || doubtful.length === MOST_BREACHES) break;
  }
  const sized = [...sure, ...doubtful.slice(0, CANDIDATES)].map((breach) => [sizeOf(law, breach), breach] as const);
  return sized.sort(([a], [b]) => a - b)[0]?.[1];
}

/** Takes simpler witnesses for as long as they break the same law. */
function shrunk(law: LawName, first: Breach, all: Evidence): [Breach, Evidence] {
  let smallest: [Breach, Evidence] = [first, all];
  const { simplify, origin } = all.trials;
  const simpler = (): [Breach, Evidence] | undefined => {
    for (const samples of simplify?.(smallest[0].witnesses) ?? []) {
      const evidence = new Evidence(trialsOf(origin, samples), all.court);
      const breach = smallestBreach(law, evidence);
      if (breach && !breach.isWarning) return [breach, evidence];
    }
    return undefined;
  };
  for (let left = LAWS[law].shrinks && !first.isWarning ? MOST_SHRINKS : 0; left > 0; left--) {
    const next = simpler();
    if (next === undefined) break;
    smallest = next;
  }
  return smallest;
}

export function witnessOf({ value, source }: Pick<Sample, 'source'> & { value?: unknown }, index: number): Witness {
  return { name: 'abc'.charAt(index), value, source: source() };
}

/** Each broken law once, with its smallest witness. */
export function judge(all: Evidence, laws: readonly LawName[]): Finding[] {
  return laws.flatMap((law) => {
    const first = smallestBreach(law, all);
    if (first === undefined) return [];
    const [breach, evidence] = shrunk(law, first, all);
    const witnesses = breach.witnesses.map((sample, index) => ({
      ...witnessOf(sample, index),
      ...(LAWS[law].showsHashes && { hash: evidence.soundHash(sample) }),
    }));
    const mayBeInvalid = breach.witnesses.some(isInvented) && DOMAIN_LAWS.includes(law);
    const message =
      breach.message() +
      (mayBeInvalid ? IF_INVALID : '') +
      (isDoubtful(law, first) ? ' Only thorough reports this.' : '');
    return [{ law, message, witnesses, isWarning: breach.isWarning ?? false }];
  });
}
