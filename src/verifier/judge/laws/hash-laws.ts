import type { Evidence } from '../../search/by-recipes/evidence.js';
import type { Pair, Sample } from '../../search/by-recipes/sample.js';
import type { Answer } from '../../../errors/answer-of.js';
import { pairsBySlot } from './distinct.js';
import { blameSentence, describeChange, indexesIn, involvesRelative, type Finding, type Law } from './law.js';
import { describeAnswer } from '../../subject/watchdog.js';

export const hasHash: Law = {
  statement: 'a type with an equality method must have a hash method',
  *findings(evidence) {
    const { equals, hash, isOwn } = evidence.contract;
    // The members of an enum that the search came upon are found by identity.
    const copies = evidence.origin === 'declared' ? evidence.pairsThatAre('copy') : [];
    const interned = new Set(copies.filter(({ a, b }) => a.value === b.value).map(({ a }) => a));
    const message = `a has ${equals.name} but no ${hash.name}. Add one that hashes what is compared. If it is never a key, pass skip: ['has-hash'].`;
    for (const a of isOwn ? evidence.firsts : [])
      if (!hash.appliesTo(a.value) && !interned.has(a))
        yield { kind: 'no-hash', witnesses: [a], message: () => message };
  },
};

export const integerHash: Law = {
  statement: 'a hash must be an integer',
  shrinks: true,
  *findings({ trials, contract: { hash } }, applies) {
    const cure =
      hash.gives === 'integer'
        ? 'Build it with hash() and combineHashes().'
        : 'Give a number or a text for every value.';
    for (const trial of trials) {
      for (const index of indexesIn(trial, applies)) {
        const [a, wrong] = [trial.at(index), trial.hashFailure(index)];
        if (wrong)
          yield { witnesses: [a], message: () => `${hash.name} ${describeAnswer(wrong)}.${blameSentence(a)} ${cure}` };
      }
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
  *findings({ trials, contract: { hash } }, applies) {
    for (const trial of trials) {
      for (const index of indexesIn(trial, applies)) {
        const [first, ...later] = trial.hashes[index] ?? [];
        const changed = first && later.find((answer) => !areSame(first, answer));
        if (!first || !changed) continue;
        const message = (): string =>
          `${hash.name} ${describeAnswer(first)}, and then ${describeAnswer(changed)}. Hash only what is compared.`;
        yield { witnesses: [trial.at(index)], message };
      }
    }
  },
};

function explainUnequalHashes(evidence: Evidence, a: Sample, b: Sample): string {
  const [equals, hash] = [evidence.contract.equals.name, evidence.contract.hash.name];
  if (involvesRelative(a, b))
    return `${equals} accepts a value of another class, which has another ${hash}. Override both methods or neither, or compare the constructors too.`;
  const steps = [...a.recipe.steps, ...b.recipe.steps].map(({ maker }) => maker);
  const step = steps.findLast(({ kind }) => kind !== 'read');
  if (step && steps.some(({ kind }) => kind === 'read'))
    return `${hash} is stale after ${step.name}. Clear the cached hash wherever the value changes.`;
  const change = describeChange(a, b);
  if (step && change !== undefined)
    return `After ${step.name}, ${hash} disagrees with ${equals}. Hash what is compared, as it is now.`;
  if (change !== undefined) return `${equals} ignores ${change} and ${hash} does not. Hash the form that you compare.`;

  const blame = evidence.pairs.find((pair) => pair.a === a && pair.b === b)?.blame;
  if (blame === undefined) return `${hash} uses something that ${equals} ignores. Hash only what is compared.`;
  return `${hash} depends on the identity of ${blame || 'the object'}. Hash the contents that you compare.`;
}

export const equalHashes: Law = {
  statement: 'equal values must have the same hash',
  shrinks: true,
  showsHashes: true,
  *findings(evidence, applies) {
    for (const trial of evidence.trials) {
      const hashes = trial.hashes.map((_, index) => trial.soundHash(index));
      const indexes = indexesIn(trial, applies).filter((index) => hashes[index] !== undefined);
      for (const a of indexes) {
        for (const b of indexes) {
          if (b <= a || hashes[a] === hashes[b] || !trial.equal(a, b) || !trial.equal(b, a)) continue;
          yield {
            witnesses: [trial.at(a), trial.at(b)],
            message: () => explainUnequalHashes(evidence, trial.at(a), trial.at(b)),
          };
        }
      }
    }
  },
};

type Cut = (hash: unknown) => unknown;
type Compared = Pick<Pair, 'a' | 'b' | 'isEqual'>;

const uncut: Cut = (hash) => hash;

/** An unequal pair that hashes alike, provided that all unequal pairs do. */
function blindSpot(evidence: Evidence, pairs: readonly Compared[], cut: Cut): Compared | undefined {
  const unequal = pairs.filter(({ isEqual }) => isEqual === false);
  const hashAlike = ({ a, b }: Compared): boolean => {
    const [first, second] = [evidence.soundHash(a), evidence.soundHash(b)];
    return first !== undefined && second !== undefined && cut(first) === cut(second);
  };
  return unequal.every(hashAlike) ? unequal[0] : undefined;
}

/** What the hash is blind to, if anything: every argument, or some. */
function blindness(evidence: Evidence, cut: Cut): [witnesses: Sample[], fact: string] | undefined {
  const slots = pairsBySlot(evidence);
  const mixed = evidence.trials.find(({ groups }) => groups.length > 0);
  const firsts =
    mixed?.samples.map((b, index): Compared => ({ a: mixed.at(0), b, isEqual: mixed.equal(0, index) })) ?? [];
  // A tiny step is lost in some hashes, and the only thing that shows in others.
  const isWhole = ({ b }: Pair): boolean => cut === uncut || b.marks.every((mark) => mark === 'may-break-format');
  const pairsOf = slots.map(({ crossed, varied }) => [...crossed, ...varied].filter(isWhole));
  const constant = blindSpot(evidence, [...firsts, ...pairsOf.flat()], cut);
  if (constant) return [[constant.a, constant.b], 'is constant'];

  const spots = pairsOf.map((pairs) => blindSpot(evidence, pairs, cut));
  const spot = spots.find(Boolean);
  const names = slots.filter((_, index) => spots[index]).map(({ slot }) => slot.name);
  return spot && [[spot.a, spot.b], `is blind to ${names.join(', ')}`];
}

export const hashSpread: Law = {
  statement: 'unequal values should mostly hash differently',
  showsHashes: true,
  *findings(evidence): Generator<Finding, void> {
    const { name, gives } = evidence.contract.hash;
    const [witnesses, fact] = (evidence.isComplete && gives !== 'key' && blindness(evidence, uncut)) || [];
    if (witnesses) {
      const message = `${name} ${fact}. That is legal, but makes hashed collections slow. Hash all that is compared.`;
      yield { kind: 'weak-hash', witnesses, message: () => message };
      return;
    }
    const [cutWitnesses, cutFact] = (gives === 'integer' && blindness(evidence, (hash) => (hash as number) | 0)) || [];
    const message = `Collections cut a hash to 32 bits, and then ${name} ${cutFact}. Build it with hash() and combineHashes().`;
    if (cutWitnesses) yield { kind: 'doubtful', witnesses: cutWitnesses, message: () => message };
  },
};
