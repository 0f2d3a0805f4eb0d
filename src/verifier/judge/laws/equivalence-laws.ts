import type { Lapse, Trial } from '../../search/by-recipes/evidence.js';
import { blameSentence, indexesIn, involvesRelative, type Law } from './law.js';
import { describeAnswer } from '../../subject/watchdog.js';

const INHERITANCE_CURE =
  ' Test the class in the same way on both sides: instanceof one fixed class, or the same constructor.';

export const reflexive: Law = {
  statement: 'a value must equal itself',
  shrinks: true,
  *findings({ trials, contract }, applies) {
    const message = (): string =>
      `${contract.equals.name} says that a differs from itself. Look for NaN, for two crossed fields, and for a getter that makes a new object.`;
    for (const trial of trials)
      for (const a of indexesIn(trial, applies))
        if (trial.equal(a, a) === false) yield { witnesses: [trial.at(a)], message };
  },
};

export const symmetric: Law = {
  statement: 'if a equals b, b must equal a',
  shrinks: true,
  *findings({ trials }, applies) {
    for (const trial of trials) {
      const indexes = indexesIn(trial, applies);
      for (const a of indexes) {
        for (const b of indexes) {
          if (trial.equal(a, b) !== true || trial.equal(b, a) !== false) continue;
          const witnesses = [trial.at(a), trial.at(b)];
          const cure = (): string =>
            involvesRelative(...witnesses)
              ? INHERITANCE_CURE
              : `${blameSentence(...witnesses)} Compare in both directions: lengths too, and normalise both sides.`;
          yield { witnesses, message: () => `a equals b, but b does not equal a.${cure()}` };
        }
      }
    }
  },
};

/** A symmetric relation is transitive if each value has the same partners as its first partner: quadratic, not cubic. */
function* brokenChains(trial: Trial, indexes: readonly number[]): Generator<number[]> {
  const linked = (a: number, b: number): boolean => trial.equal(a, b) === true && trial.equal(b, a) === true;
  for (const b of indexes) {
    const first = indexes.find((a) => a === b || linked(a, b)) ?? b;
    if (first === b) continue;
    for (const c of indexes) {
      if (c === b || c === first) continue;
      if (linked(b, c) && trial.equal(first, c) === false) yield [first, b, c];
      if (linked(first, c) && trial.equal(b, c) === false) yield [b, first, c];
    }
  }
}

export const transitive: Law = {
  statement: 'if a equals b and b equals c, a must equal c',
  shrinks: true,
  *findings({ trials }, applies) {
    for (const trial of trials) {
      for (const chain of brokenChains(trial, indexesIn(trial, applies))) {
        const witnesses = chain.map((index) => trial.at(index));
        const cure = (): string =>
          involvesRelative(...witnesses)
            ? INHERITANCE_CURE
            : `${blameSentence(...witnesses)} Replace a tolerance by rounding, and join tests with && instead of ||.`;
        yield { witnesses, message: () => `a equals b and b equals c, but a does not equal c.${cure()}` };
      }
    }
  },
};

function describeLapse(name: string, { a, b, answer, before, isAfterHashing }: Lapse): string {
  const call = `On ${a === b ? 'a and itself' : 'a and b'}, ${name}`;
  if (before === undefined)
    return `${call} ${describeAnswer(answer)}.${blameSentence(a, b)} Return true or false for every pair.`;
  return isAfterHashing
    ? `${call} returned ${before}, but ${describeAnswer(answer)} after hashing. Keep cached hashes and other changing state out of it.`
    : `${call} returned ${before}, and then ${describeAnswer(answer)}. Keep changing state out of it.`;
}

export const consistent: Law = {
  statement: 'a comparison must give the same answer every time, and change nothing',
  shrinks: true,
  *findings(evidence, applies) {
    const { equals, scope } = evidence.contract;
    for (const { sample, where, isPlain } of evidence.mutations) {
      const message = `Comparing or hashing a changes ${where}. Work on a copy, as with toSorted().`;
      yield { kind: isPlain ? 'broken' : 'doubtful', witnesses: [sample], message: () => message };
    }
    for (const lapse of evidence.trials.flatMap(({ lapses }) => lapses)) {
      const { a, b, before } = lapse;
      // The law of the order reports what an order fails to answer.
      if (!applies(a) || !applies(b) || (scope === 'order' && before === undefined)) continue;
      yield { witnesses: a === b ? [a] : [a, b], message: () => describeLapse(equals.name, lapse) };
    }
    for (const { a, b, isEqual, isEqualBack } of evidence.pairsThatAre('read')) {
      if ((isEqual !== false && isEqualBack !== false) || !applies(b)) continue;
      const message = `b is a copy of a that has been read, but ${equals.name} now tells them apart. Keep caches out of the comparison, and clear them when the value changes.`;
      yield { witnesses: [a, b], message: () => message };
    }
  },
};
