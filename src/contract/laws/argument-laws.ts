import type { Sample, Sighting } from '../sample.js';
import { describeChange, type Law } from './law.js';

function explainUnequalCopies(equalsName: string, blamed: string | undefined): string {
  if (blamed === undefined) return `a and b should be equal, but ${equalsName} says no. Compare their contents.`;
  const fact = `a and b were built from equal arguments, but ${equalsName}`;
  return blamed === ''
    ? `${fact} says no. It depends on identity, or on state that no argument sets.`
    : `${fact} compares ${blamed} by reference. Compare its contents; or, if its identity is meant, freeze it, or let args be a function that returns the same object.`;
}

function explainSighting(equalsName: string, { kind, witnesses, where }: Sighting): string {
  if (kind === 'order-counts')
    return `a and b differ only in ${describeChange(...witnesses)}, but ${equalsName} says no. Compare entry by entry, and not a text made of them.`;
  if (kind === 'unequal-twins')
    return `a and b were built from equal arguments, but ${equalsName} says no. Look at ${describeChange(witnesses[0] as Sample) ?? 'the values that are absent or empty'}.`;
  if (kind === 'own-identity')
    return 'a and b were built from equal arguments, but each got state of its own, such as an id. Give rows that set it.';
  return explainUnequalCopies(equalsName, where);
}

export const equalCopies: Law = {
  statement: 'values that were made alike must be equal',
  *breaches(evidence) {
    const { methods } = evidence;
    for (const sighting of evidence.sighted('by-reference', 'unequal-twins', 'order-counts', 'own-identity')) {
      const { witnesses, isDoubtful, kind } = sighting;
      yield {
        witnesses,
        isDoubtful,
        isWarning: kind === 'own-identity',
        message: () => explainSighting(methods.equalsName, sighting),
      };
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

export const ignored: Law = {
  statement: 'an ignored argument must make no difference',
  *breaches(evidence) {
    const { slots, copies } = evidence.trials;
    // If even copies are unequal, the ignored argument is not the cause.
    if (copies.some(({ samples: [a, b] }) => a && b && evidence.equal(a, b) === false)) return;
    for (const { slot, isIgnored, fromRows } of slots) {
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
