import type { Sample } from '../sample.js';
import type { Family } from './evidence.js';
import { blameSentence, describeAnswer, type Law } from './law.js';

const INHERITANCE_CURE =
  ' Test the class in the same way on both sides: instanceof one fixed class, or the same constructor.';

function involvesRelative(...samples: readonly Sample[]): boolean {
  return samples.some(({ isRelative }) => isRelative);
}

export const reflexive: Law = {
  statement: 'a value must equal itself',
  shrinks: true,
  *breaches({ families, methods }) {
    for (const family of families) {
      for (const a of family.subjectTo('reflexive')) {
        if (family.equal(a, a) !== false) continue;
        yield {
          witnesses: [family.at(a)],
          message: () =>
            `${methods.equalsName} says that a differs from itself. Look for NaN, and for a getter that makes a new object.`,
        };
      }
    }
  },
};

export const symmetric: Law = {
  statement: 'if a equals b, b must equal a',
  shrinks: true,
  *breaches({ families }) {
    for (const family of families) {
      const indexes = family.subjectTo('symmetric');
      for (const a of indexes) {
        for (const b of indexes) {
          if (family.equal(a, b) !== true || family.equal(b, a) !== false) continue;
          const witnesses = [family.at(a), family.at(b)];
          const cure = involvesRelative(...witnesses)
            ? INHERITANCE_CURE
            : `${blameSentence(...witnesses)} Compare in both directions: lengths too, and normalise both sides.`;
          yield { witnesses, message: () => `a equals b, but b does not equal a.${cure}` };
        }
      }
    }
  },
};

/** A symmetric relation is transitive if each value has the same partners as its first partner: quadratic, not cubic. */
function* brokenChains(family: Family): Generator<number[]> {
  const indexes = family.subjectTo('transitive');
  const linked = (a: number, b: number): boolean => family.equal(a, b) === true && family.equal(b, a) === true;
  for (const b of indexes) {
    const first = indexes.find((a) => a === b || linked(a, b)) ?? b;
    if (first === b) continue;
    for (const c of indexes) {
      if (c === b || c === first) continue;
      if (linked(b, c) && family.equal(first, c) === false) yield [first, b, c];
      if (linked(first, c) && family.equal(b, c) === false) yield [b, first, c];
    }
  }
}

export const transitive: Law = {
  statement: 'if a equals b and b equals c, a must equal c',
  shrinks: true,
  *breaches({ families }) {
    for (const family of families) {
      for (const chain of brokenChains(family)) {
        const witnesses = chain.map((index) => family.at(index));
        const cure = involvesRelative(...witnesses)
          ? INHERITANCE_CURE
          : `${blameSentence(...witnesses)} Replace a tolerance by rounding, and join tests with && instead of ||.`;
        yield { witnesses, message: () => `a equals b and b equals c, but a does not equal c.${cure}` };
      }
    }
  },
};

export const consistent: Law = {
  statement: 'equality must give the same boolean every time',
  shrinks: true,
  *breaches(evidence) {
    const {
      lapses,
      methods: { equalsName },
    } = evidence;
    for (const { witnesses, where, isDoubtful } of evidence.sighted('side-effect')) {
      const message = `Comparing or hashing a changes ${where}. Work on a copy, as with toSorted().`;
      yield { witnesses, isDoubtful, message: () => message };
    }
    for (const { a, b, answer, before, afterHashing } of lapses) {
      const call = `On ${a === b ? 'a and itself' : 'a and b'}, ${equalsName}`;
      const message = (): string => {
        if (before === undefined)
          return `${call} ${describeAnswer(answer)}.${blameSentence(a, b)} Return true or false for every pair.`;
        return afterHashing
          ? `${call} returned ${before}, but ${describeAnswer(answer)} after hashing. Keep cached hashes and other changing state out of it.`
          : `${call} returned ${before}, and then ${describeAnswer(answer)}. Keep changing state out of it.`;
      };
      yield { witnesses: a === b ? [a] : [a, b], message };
    }
  },
};
