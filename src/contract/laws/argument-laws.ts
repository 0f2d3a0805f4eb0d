import { misuse } from '../../errors/misuse.js';
import type { Evidence } from '../evidence.js';
import type { Variation } from '../sample.js';
import type { Breach, Law } from './law.js';

function explainUnequalCopies(equalsName: string, blamed: string | undefined): string {
  if (blamed === undefined) return `a and b should be equal, but ${equalsName} says no. Compare their contents.`;
  const fact = `a and b were built from equal arguments, but ${equalsName}`;
  return blamed === ''
    ? `${fact} says no. It depends on identity, or on state that no argument sets.`
    : `${fact} compares ${blamed} by reference. Compare its contents; or, if its identity is meant, let args be a function that returns the same object.`;
}

export const equalCopies: Law = {
  statement: 'values that were made alike must be equal',
  *breaches(evidence) {
    const { methods } = evidence;
    for (const [slot, ...witnesses] of evidence.trials.byReference ?? []) {
      yield { witnesses, message: () => explainUnequalCopies(methods.equalsName, slot) };
    }
    for (const { samples, blame } of evidence.trials.copies) {
      for (const a of samples) {
        for (const b of samples) {
          if (a === b || evidence.equal(a, b) !== false) continue;
          const agree = (x: unknown, y: unknown): boolean => methods.equals(x, y) === true;
          yield { witnesses: [a, b], message: () => explainUnequalCopies(methods.equalsName, blame?.(agree)) };
        }
      }
    }
  },
};

function* equalAcross(evidence: Evidence, message: string): Generator<Breach> {
  const groupOf = new Map(evidence.trials.apart.flatMap((group) => group.map((sample) => [sample, group] as const)));
  const family = evidence.families.at(-1);
  const groupAt = family?.samples.map((sample) => groupOf.get(sample)) ?? [];
  for (const [a, group] of groupAt.entries()) {
    for (let b = 0; group && family && b < groupAt.length; b++) {
      if (!family.equal(a, b) || groupAt[b] === undefined || groupAt[b] === group) continue;
      yield { witnesses: [family.at(a), family.at(b)], message: () => message };
    }
  }
}

/** One pair that differs is enough: a constructor may rightly merge others, such as 0/2 and 0/3. */
function makesNoDifference(evidence: Evidence, { fromRows }: Variation): boolean {
  return fromRows.length > 0 && fromRows.every(([a, b]) => evidence.equal(a, b) === true);
}

function isUntried(evidence: Evidence, { fromRows, nearMisses }: Variation): boolean {
  return fromRows.length === 0 && !nearMisses.some(([a, b]) => evidence.equal(a, b) === false);
}

function* distinctRows(evidence: Evidence, counted: readonly Variation[]): Generator<Breach> {
  const { equalsName } = evidence.methods;
  const overlooked = counted.filter((variation) => makesNoDifference(evidence, variation));
  const [first, ...others] = overlooked;
  if (first) {
    const also =
      others.length > 0
        ? ` So it is with ${others.map(({ slot }) => slot).join(', ')}; are the tests joined with ||?`
        : '';
    yield {
      witnesses: first.fromRows[0] ?? [],
      message: () =>
        `a and b differ in ${first.slot}, but ${equalsName} calls them equal.${also} Compare it, or list it in ignored.`,
    };
  }

  if (first) return;
  const untried = counted.filter((variation) => isUntried(evidence, variation));
  const names = untried.map(({ slot }) => slot).join(', ');
  const message = `a and b come from different rows, but ${equalsName} calls them equal. Compare ${names || 'what tells them apart'}.`;
  const equalRows = [...equalAcross(evidence, message)];
  yield* equalRows;
  if (untried.length === 0) return;

  const problem = `The constructor rejected every row in which only ${names} changed`;
  const cure = 'Add rows that differ in one argument alone, or pass groups.';
  if (untried.length === counted.length && equalRows.length === 0)
    throw misuse(`${problem}, which leaves nothing to check. ${cure}`);
  yield {
    witnesses: evidence.trials.apart[0]?.slice(0, 1) ?? [],
    isWarning: true,
    message: () => `${problem}, so nothing shows that it counts. ${cure}`,
  };
}

export const distinct: Law = {
  statement: 'values that were made differently must not be equal',
  breaches(evidence) {
    const { variations } = evidence.trials;
    if (variations)
      return distinctRows(
        evidence,
        variations.filter(({ isIgnored }) => !isIgnored),
      );
    const message = `a and b are in different groups, but ${evidence.methods.equalsName} calls them equal. Compare what tells them apart.`;
    return equalAcross(evidence, message);
  },
};

export const ignored: Law = {
  statement: 'an ignored argument must make no difference',
  *breaches(evidence) {
    const { variations = [], copies } = evidence.trials;
    // If even copies are unequal, the ignored argument is not the cause.
    if (copies.some(({ samples: [a, b] }) => a && b && evidence.equal(a, b) === false)) return;
    for (const { slot, isIgnored, fromRows } of variations) {
      for (const [a, b] of isIgnored ? fromRows : []) {
        if (evidence.equal(a, b) !== false && evidence.equal(b, a) !== false) continue;
        yield {
          witnesses: [a, b],
          message: () =>
            `a and b differ only in ${slot}, but ${evidence.methods.equalsName} tells them apart. Leave it out, or take it off ignored.`,
        };
      }
    }
  },
};
