import { misuse } from '../../errors/misuse.js';
import { ABSENT } from '../inputs/structure.js';
import { editsOf, type Pair, type SlotTrial } from '../sample.js';
import { LAW_NAMES } from '../verdict.js';
import type { Evidence } from './evidence.js';
import { describeChange, type Breach, type Law } from './law.js';

function* equalAcross(evidence: Evidence, message: string): Generator<Breach> {
  const groupOf = new Map(evidence.trials.apart.flatMap((group) => group.map((sample) => [sample, group] as const)));
  const [family] = evidence.families;
  const groupAt = family?.samples.map((sample) => groupOf.get(sample)) ?? [];
  for (const [a, group] of groupAt.entries()) {
    for (let b = 0; group && family && b < groupAt.length; b++) {
      if (!family.equal(a, b) || groupAt[b] === undefined || groupAt[b] === group) continue;
      yield { witnesses: [family.at(a), family.at(b)], message: () => message };
    }
  }
}

function someDiffer(evidence: Evidence, pairs: readonly Pair[]): boolean {
  return pairs.some(([a, b]) => evidence.equal(a, b) === false);
}

/** One pair that differs is enough: a constructor may rightly merge others, such as 0/2 and 0/3. */
function makesNoDifference(evidence: Evidence, { fromRows, varied }: SlotTrial): boolean {
  // One row may spell out the default that another leaves out.
  const isLeftOut = fromRows.some(([, sample]) => editsOf(sample)[0]?.value === ABSENT);
  const isGuessed = evidence.trials.origin !== 'rows';
  if ((isLeftOut || isGuessed) && someDiffer(evidence, varied)) return false;
  return fromRows.length > 0 && fromRows.every(([a, b]) => evidence.equal(a, b) === true);
}

function* overlookedSlots(evidence: Evidence, counted: readonly SlotTrial[]): Generator<Breach> {
  const [first, ...others] = counted.filter((trial) => makesNoDifference(evidence, trial));
  if (first === undefined) return;
  const names = others.map(({ slot }) => slot).join(', ');
  const also = names && ` It overlooks ${names} too; are the tests joined with ||?`;
  yield {
    witnesses: first.fromRows[0] ?? [],
    message: () =>
      `a and b differ in ${first.slot}, but ${evidence.methods.equalsName} calls them equal.${also} Compare it, or list it in ignored.`,
  };
}

function* distinctRows(evidence: Evidence, counted: readonly SlotTrial[]): Generator<Breach> {
  const overlooked = [...overlookedSlots(evidence, counted)];
  yield* overlooked;
  if (overlooked.length > 0) return;

  const untried = counted.filter(({ fromRows, varied }) => fromRows.length === 0 && !someDiffer(evidence, varied));
  const names = untried.map(({ slot }) => slot).join(', ');
  const message = `a and b come from different rows, but ${evidence.methods.equalsName} calls them equal. Compare ${names || 'what tells them apart'}.`;
  const equalRows = [...equalAcross(evidence, message)];
  yield* equalRows;
  if (untried.length === 0) return;

  const problem = `The constructor rejected every row in which only ${names} changed`;
  const cure = 'Add rows that differ in one argument alone, or pass groups.';
  if (untried.length === counted.length && equalRows.length === 0 && !evidence.court.isDistinctSkipped)
    throw misuse(`${problem}, which leaves nothing to check. ${cure}`);
  yield {
    witnesses: evidence.trials.apart[0]?.slice(0, 1) ?? [],
    isWarning: true,
    message: () => `${problem}, so nothing shows that it counts. ${cure}`,
  };
}

/** Nobody has said that these values differ. But an equality must say no to something. */
function* distinctGuesses(evidence: Evidence, counted: readonly SlotTrial[]): Generator<Breach> {
  const { trials, families, methods, court } = evidence;
  const pairs = counted.flatMap(({ fromRows, varied }) => [...fromRows, ...varied]);
  const [a, b] = trials.apart.map(([sample]) => sample);
  const witnesses = a && b ? [a, b] : pairs.find(([, other]) => editsOf(other).at(-1)?.exempt === LAW_NAMES);
  if (witnesses && families.every(({ verdicts }) => !verdicts.includes(0)) && evidence.equal(...(witnesses as Pair))) {
    yield {
      witnesses,
      message: () => `${methods.equalsName} called every pair equal, such as a and b. Compare what tells them apart.`,
    };
  } else if (trials.origin === 'declared' && a && !b && !someDiffer(evidence, pairs)) {
    yield {
      witnesses: [a],
      isWarning: true,
      message: () => 'No other value could be built, so nothing shows that two can be unequal. Give rows.',
    };
  } else if (court.thorough || trials.origin === 'declared') {
    for (const breach of overlookedSlots(evidence, counted)) yield { ...breach, isWarning: !court.thorough };
  }
}

export const distinct: Law = {
  statement: 'values that were made differently must not be equal',
  *breaches(evidence) {
    const {
      trials,
      methods: { equalsName },
    } = evidence;
    const counted = trials.slots.filter(({ isIgnored }) => !isIgnored);
    if (trials.origin === 'rows') yield* distinctRows(evidence, counted);
    else if (trials.origin !== 'groups') yield* distinctGuesses(evidence, counted);
    else
      yield* equalAcross(
        evidence,
        `a and b are in different groups, but ${equalsName} calls them equal. Compare what tells them apart.`,
      );

    for (const { witnesses } of evidence.sighted('equal-siblings')) {
      const message = `a and b are of different classes, but ${equalsName} calls them equal. Unless that is meant, compare their constructors too.`;
      yield { witnesses, isWarning: !evidence.court.thorough, message: () => message };
    }
    for (const { witnesses, isDoubtful } of evidence.sighted('collision')) {
      const message = (): string => {
        const change = describeChange(...witnesses);
        return change === undefined
          ? `a and b have different arguments, but ${equalsName} calls them equal. Compare field by field, and not a hash, a sum or a joined text.`
          : `a and b differ in ${change}, but ${equalsName} calls them equal. Compare it, or list its path in ignored.`;
      };
      yield { witnesses, isDoubtful, message };
    }
  },
};
