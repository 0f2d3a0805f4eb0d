import { isObject } from '../../errors/misuse.js';
import { methodAt } from '../../equality/foreign-protocols.js';
import { answerOf, type Compare, type Family } from '../evidence.js';
import { blameSentence, describeAnswer, type Breach, type Law } from './law.js';

const byCompareTo: Compare = (a, b) => (a as { compareTo(other: unknown): unknown }).compareTo(b);

function* orderBreaches(family: Family, indexes: readonly number[], compare: Compare, name: string): Generator<Breach> {
  const breach = (members: readonly number[], fact: string, cure: string): Breach => {
    const witnesses = members.map((index) => family.at(index));
    return { witnesses, message: () => `${fact}.${blameSentence(...witnesses)} ${cure}` };
  };
  const size = family.samples.length;
  const signs = new Int8Array(size * size);
  const sign = (a: number, b: number): number => signs[a * size + b] as number;
  // How many samples come before each. In a total order, ranks compare as the samples do.
  const ranks = new Int32Array(size);

  for (const a of indexes) {
    for (const b of indexes) {
      const answer = answerOf(() => compare(family.at(a).value, family.at(b).value));
      const value = 'value' in answer ? answer.value : undefined;
      if (typeof value !== 'number' || Number.isNaN(value)) {
        // A damaged text may be no date or version at all.
        if (indexes.some((index) => family.at(index).change?.damage)) return;
        yield breach(
          [a, b],
          `On a and b, ${name} ${describeAnswer(answer)}`,
          "Return a negative number, 0 or a positive number. If the order is partial by design, pass skip: ['ordering'].",
        );
        return;
      }
      signs[a * size + b] = Math.sign(value);
      if (value > 0) ranks[a] = (ranks[a] as number) + 1;
    }
  }

  let isPairwiseSound = true;
  for (const a of indexes) {
    for (const b of indexes) {
      let found: Breach | undefined;
      if (family.equal(a, b) === (sign(a, b) !== 0)) {
        const fact =
          sign(a, b) === 0
            ? `a and b are unequal, but ${name} gives 0`
            : `a and b are equal, but ${name} does not give 0`;
        found = breach([a, b], fact, 'Order by just the parts that equality compares.');
      } else if (sign(a, b) !== -sign(b, a)) {
        found = breach([a, b], `${name} does not change its sign when a and b are swapped`, 'Treat both sides alike.');
      }
      if (found === undefined) continue;
      isPairwiseSound = false;
      yield found;
    }
  }

  for (const a of isPairwiseSound ? indexes : []) {
    for (const b of indexes) {
      const [rankOfA, rankOfB] = [ranks[a] as number, ranks[b] as number];
      if (sign(a, b) > 0 || rankOfA < rankOfB || (rankOfA === rankOfB && sign(a, b) === 0)) continue;
      // a is not after b, yet has as many before it: one of those is not before b.
      const c = indexes.find((index) => sign(index, a) < 0 && sign(index, b) >= 0) as number;
      yield breach(
        [a, b, c],
        `${name} goes round in a circle: a ≤ b and b ≤ c, but c < a`,
        'Compare one part after another.',
      );
      return;
    }
  }
}

export const ordering: Law = {
  statement: 'an order must be total, and 0 for just the equal values',
  *breaches({ families, compare, methods }) {
    for (const family of families) {
      const isOrdered = (index: number): boolean => {
        const { value } = family.at(index);
        // A type's order need not agree with somebody else's equivalence.
        return (
          compare !== undefined || (methods.isTypesOwn && isObject(value) && methodAt(value, 'compareTo') !== undefined)
        );
      };
      const indexes = family.subjectTo('ordering').filter(isOrdered);
      // Two damaged names may both be unknown to the order, and so tie. Each meets only the undamaged samples.
      const whole = indexes.filter((index) => !family.at(index).change?.damage);
      const damaged = indexes.filter((index) => family.at(index).change?.damage);
      for (const members of [whole, ...damaged.map((index) => [...whole, index])]) {
        yield* orderBreaches(family, members, compare ?? byCompareTo, compare ? 'compare()' : 'compareTo()');
      }
    }
  },
};
