import type { Answer } from '../methods/watchdog.js';
import { editsOf, type Copies, type Pair, type Sample } from '../sample.js';
import type { Evidence } from './evidence.js';
import { blameSentence, describeAnswer, describeChange, type Breach, type Law } from './law.js';

export const hasHash: Law = {
  statement: 'a type with an equality method must have a hash method',
  *breaches({ trials, hashes, methods: { equalsName, hashName, isTypesOwn } }) {
    // The members of an enum that the search came upon are found by identity.
    const isInterned = ({ samples: [a, b] }: Copies): boolean => trials.origin === 'declared' && a?.value === b?.value;
    for (const a of isTypesOwn ? trials.copies.flatMap((copies) => (isInterned(copies) ? [] : copies.samples)) : []) {
      if (hashes.has(a)) continue;
      yield {
        witnesses: [a],
        message: () =>
          `a has ${equalsName} but no ${hashName}. Add one that hashes what is compared. If it is never a key, pass skip: ['has-hash'].`,
      };
    }
  },
};

export const integerHash: Law = {
  statement: 'a hash must be an integer',
  shrinks: true,
  *breaches({ hashes, methods }) {
    const wrongs = [...hashes].flatMap(([sample, answers]) => {
      const wrong = answers.find((answer) => !('value' in answer && Number.isInteger(answer.value)));
      return wrong ? [[sample, wrong] as const] : [];
    });
    // If altering a text or a list breaks the hash, the argument has a format: an enum's name, a date or a pair.
    const formatted = new Set(
      wrongs.flatMap(([a]) => editsOf(a).map(({ damage, slot }) => damage === 'altered' && slot)),
    );
    for (const [a, wrong] of wrongs) {
      if (a.exempt?.includes('integer-hash') || editsOf(a).some(({ damage, slot }) => damage && formatted.has(slot)))
        continue;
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
  shrinks: true,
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
  if (a.isRelative || b.isRelative)
    return `${equalsName} accepts a value of another class, which has another ${hashName}. Override both methods or neither, or compare the constructors too.`;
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
  shrinks: true,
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
function blindSpot(evidence: Evidence, pairs: readonly Pair[], cut: (hash: number) => number): Pair | undefined {
  const unequal = pairs.filter(([a, b]) => evidence.equal(a, b) === false);
  const hashAlike = (pair: Pair): boolean => {
    const [first, second] = pair.map((sample) => evidence.soundHash(sample));
    return first !== undefined && second !== undefined && cut(first) === cut(second);
  };
  return unequal.every(hashAlike) ? unequal[0] : undefined;
}

/** What the hash is blind to, if anything: every argument, or some. */
function blindness(evidence: Evidence, cut: (hash: number) => number): [witnesses: Pair, fact: string] | undefined {
  const { slots, copies } = evidence.trials;
  const counted = slots.filter(({ isIgnored }) => !isIgnored);
  const [first, ...others] = copies.flatMap(({ samples }) => samples.slice(0, 1));
  // A tiny step is lost in some hashes, and the only thing that shows in others.
  const isWhole = ([, sample]: Pair): boolean => cut === uncut || editsOf(sample).every(({ exempt }) => !exempt);
  const pairsOf = counted.map(({ fromRows, varied }) => [...fromRows, ...varied].filter(isWhole));
  const constant = blindSpot(
    evidence,
    [...others.map((other): Pair => [first as Sample, other]), ...pairsOf.flat()],
    cut,
  );
  if (constant) return [constant, 'is constant'];

  const spots = pairsOf.map((pairs) => blindSpot(evidence, pairs, cut));
  const witnesses = spots.find((spot) => spot !== undefined);
  const names = counted.filter((_, index) => spots[index]).map(({ slot }) => slot);
  return witnesses && [witnesses, `is blind to ${names.join(', ')}`];
}

function uncut(hash: number): number {
  return hash;
}

export const hashSpread: Law = {
  statement: 'unequal values should mostly hash differently',
  showsHashes: true,
  *breaches(evidence): Generator<Breach, void> {
    const { hashName } = evidence.methods;
    const [witnesses, fact] = blindness(evidence, uncut) ?? [];
    if (witnesses) {
      const message = `${hashName} ${fact}. That is legal, but makes hashed collections slow. Hash all that is compared.`;
      yield { witnesses, isWarning: true, message: () => message };
      return;
    }
    const [cutWitnesses, cutFact] = (evidence.court.thorough && blindness(evidence, (hash) => hash | 0)) || [];
    if (cutWitnesses) {
      const message = `Collections cut a hash to 32 bits, and then ${hashName} ${cutFact}. Build it with hash() and combineHashes().`;
      yield { witnesses: cutWitnesses, isDoubtful: true, message: () => message };
    }
  },
};
