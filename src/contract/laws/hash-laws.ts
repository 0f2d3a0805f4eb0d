import type { Answer, Evidence } from '../evidence.js';
import type { Sample } from '../sample.js';
import { blameSentence, describeAnswer, describeChange, type Law } from './law.js';

export const hasHash: Law = {
  statement: 'a type with an equality method must have a hash method',
  *breaches({ trials, hashes, methods: { equalsName, hashName } }) {
    for (const a of trials.copies.flatMap(({ samples }) => samples)) {
      if (hashes.has(a)) continue;
      yield {
        witnesses: [a],
        message: () => `a has ${equalsName} but no ${hashName}. Add one that hashes what is compared.`,
      };
    }
  },
};

export const integerHash: Law = {
  statement: 'a hash must be an integer',
  *breaches({ hashes, methods }) {
    const wrongs = [...hashes].flatMap(([sample, answers]) => {
      const wrong = answers.find((answer) => !('value' in answer && Number.isInteger(answer.value)));
      return wrong ? [[sample, wrong] as const] : [];
    });
    // If altering a text or a list breaks the hash, the argument has a format: an enum's name, a date or a pair.
    const formatted = new Set(wrongs.map(([{ change }]) => change?.damage === 'altered' && change.slot));
    for (const [a, wrong] of wrongs) {
      if (a.exempt?.includes('integer-hash') || (a.change?.damage && formatted.has(a.change.slot))) continue;
      yield {
        witnesses: [a],
        message: () =>
          `${methods.hashName} ${describeAnswer(wrong)}.${blameSentence(a)} Build it with hash() and combineHashes().`,
      };
    }
  },
};

function areSame(a: Answer, b: Answer): boolean {
  return 'value' in a && 'value' in b
    ? a.value === b.value || Object.is(a.value, b.value)
    : 'error' in a && 'error' in b;
}

export const stableHash: Law = {
  statement: 'a hash must be the same every time',
  *breaches({ hashes, methods }) {
    for (const [a, [first, ...later]] of hashes) {
      const changed = first && later.find((answer) => !areSame(first, answer));
      if (changed === undefined || a.exempt?.includes('stable-hash')) continue;
      yield {
        witnesses: [a],
        message: () =>
          `${methods.hashName} ${describeAnswer(first as Answer)}, and then ${describeAnswer(changed)}. Hash only what is compared.`,
      };
    }
  },
};

function explainUnequalHashes({ trials, methods }: Evidence, a: Sample, b: Sample): string {
  const { equalsName, hashName } = methods;
  const change = describeChange(a, b);
  if (change !== undefined)
    return `${equalsName} ignores ${change} and ${hashName} does not. Hash the form that you compare.`;

  const copies = trials.copies.find(({ samples }) => samples.includes(a) && samples.includes(b));
  const blamed = copies?.blame?.((x, y) => methods.hash(x) === methods.hash(y));
  if (blamed === undefined) return `${hashName} uses something that ${equalsName} ignores. Hash only what is compared.`;
  return `${hashName} depends on the identity of ${blamed || 'the object'}. Hash the contents that you compare.`;
}

export const equalHashes: Law = {
  statement: 'equal values must have the same hash',
  showsHashes: true,
  *breaches(evidence) {
    for (const family of evidence.families) {
      const hashes = family.samples.map((sample) => evidence.soundHash(sample));
      const indexes = family.subjectTo('equal-hashes').filter((index) => hashes[index] !== undefined);
      for (const a of indexes) {
        for (const b of indexes) {
          if (b <= a || hashes[a] === hashes[b] || !family.equal(a, b) || !family.equal(b, a)) continue;
          yield {
            witnesses: [family.at(a), family.at(b)],
            message: () => explainUnequalHashes(evidence, family.at(a), family.at(b)),
          };
        }
      }
    }
  },
};

/** An unequal pair that hashes alike, provided that all unequal pairs do. */
function blindSpot(evidence: Evidence, pairs: readonly (readonly [Sample, Sample])[]): readonly Sample[] | undefined {
  const unequal = pairs.filter(([a, b]) => evidence.equal(a, b) === false);
  const hashAlike = ([a, b]: readonly [Sample, Sample]): boolean =>
    evidence.soundHash(a) !== undefined && evidence.soundHash(a) === evidence.soundHash(b);
  return unequal.every(hashAlike) ? unequal[0] : undefined;
}

export const hashSpread: Law = {
  statement: 'unequal values should mostly hash differently',
  showsHashes: true,
  *breaches(evidence) {
    const { trials, methods } = evidence;
    const variations = (trials.variations ?? []).filter(({ isIgnored }) => !isIgnored);
    const [first, ...others] = trials.copies.flatMap(({ samples }) => samples.slice(0, 1));
    const cure = 'That is legal, but makes hashed collections slow.';

    const pairsOf = variations.map(({ fromRows, nearMisses }) => [...fromRows, ...nearMisses]);
    const constant = blindSpot(evidence, [
      ...others.map((other) => [first as Sample, other] as const),
      ...pairsOf.flat(),
    ]);
    if (constant) {
      yield {
        witnesses: constant,
        isWarning: true,
        message: () => `${methods.hashName} is constant. ${cure} Hash what is compared.`,
      };
      return;
    }
    const spots = pairsOf.map((pairs) => blindSpot(evidence, pairs));
    const witnesses = spots.find((spot) => spot !== undefined);
    const names = variations
      .filter((_, index) => spots[index])
      .map(({ slot }) => slot)
      .join(', ');
    if (witnesses)
      yield {
        witnesses,
        isWarning: true,
        message: () => `${methods.hashName} is blind to ${names}. ${cure} Hash it too.`,
      };
  },
};
