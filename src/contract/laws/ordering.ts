import type { Order } from '../methods/order.js';
import { ask, type Answer } from '../methods/watchdog.js';
import { editsOf, isInvented, type Sample } from '../sample.js';
import type { Family } from './evidence.js';
import { blameSentence, describeAnswer, type Breach, type Law } from './law.js';

/** The order within a family, asked once for each pair. */
interface Comparer extends Order {
  answer(a: number, b: number): Answer;
  /** Whether it may refuse a pair by throwing, as an order of money does for two currencies. */
  readonly mayRefuse: boolean;
}

function damageOf(sample: Sample): unknown {
  return editsOf(sample).find(({ damage }) => damage)?.damage;
}

function* orderBreaches(family: Family, indexes: readonly number[], order: Comparer): Generator<Breach> {
  const { name } = order;
  const breach = (members: readonly number[], fact: string, cure: string): Breach => {
    const witnesses = members.map((index) => family.at(index));
    return { witnesses, message: () => `${fact}.${blameSentence(...witnesses)} ${cure}` };
  };
  const sign = (a: number, b: number): number => Math.sign((order.answer(a, b) as { value: number }).value);
  // How many samples come before each. In a total order, ranks compare as the samples do.
  const ranks = new Int32Array(family.samples.length);

  for (const a of indexes) {
    for (const b of indexes) {
      const answer = order.answer(a, b);
      const value = 'value' in answer ? answer.value : undefined;
      if (typeof value !== 'number' || Number.isNaN(value)) {
        // A damaged text may be no date or version at all.
        if (order.mayTie || indexes.some((index) => damageOf(family.at(index)))) return;
        const cure =
          "Return a negative number, 0 or a positive number. If the order is partial by design, pass skip: ['ordering'].";
        const isWarning = order.mayRefuse && 'error' in answer && family.equal(a, b) === false;
        yield { ...breach([a, b], `On a and b, ${name} ${describeAnswer(answer)}`, cure), isWarning };
        return;
      }
      if (value > 0) ranks[a] = (ranks[a] as number) + 1;
    }
  }

  let isPairwiseSound = true;
  for (const a of indexes) {
    for (const b of indexes) {
      let found: Breach | undefined;
      const isAllowedTie = order.mayTie && sign(a, b) === 0;
      if (family.equal(a, b) === (sign(a, b) !== 0) && !isAllowedTie) {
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
  shrinks: true,
  *breaches({ families, trials, court: { order, thorough } }) {
    if (order === undefined) return;
    for (const family of families) {
      const answers: Answer[] = [];
      const comparer: Comparer = {
        ...order,
        mayTie: order.mayTie && !thorough,
        mayRefuse: trials.origin === 'declared',
        answer(a, b) {
          const [first, second] = [family.at(a), family.at(b)];
          return (answers[a * family.samples.length + b] ??= ask(
            'order',
            () => order.compare(first.value, second.value),
            first,
            second,
          ));
        },
      };
      const indexes = family.subjectTo('ordering').filter((index) => order.appliesTo(family.at(index).value));
      const whole = indexes.filter((index) => !damageOf(family.at(index)));
      const given = whole.filter((index) => !isInvented(family.at(index)));
      yield* orderBreaches(family, whole, comparer);
      // Two damaged values may both be unknown to the order, and so tie. Each meets only undamaged ones.
      for (const index of indexes) {
        const damage = damageOf(family.at(index));
        if (damage) yield* orderBreaches(family, [...(damage === 'extreme' ? given : whole), index], comparer);
      }
    }
  },
};
