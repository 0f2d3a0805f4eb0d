import type { Trial } from '../../search/by-recipes/evidence.js';
import { isInvented, type Sample } from '../../search/by-recipes/sample.js';
import type { Contract, Order } from '../../subject/contract.js';
import { isRefusal, describeAnswer } from '../../subject/watchdog.js';
import { blameSentence, indexesIn, involvesRelative, type Finding, type Law } from './law.js';
import { type FindingKind } from '../../subject/finding-kind.js';
import { has } from '../../search/by-recipes/marks.js';

/** Two values may tie, or get no answer, if both are unknown to an order or out of its range, or of two classes. */
function areBeyondOrder(a: Sample, b: Sample): boolean {
  const isOdd = ({ marks }: Sample): boolean => marks.some((mark) => has(mark, 'may-be-unranked'));
  const isEmptied = (sample: Sample): boolean => sample.edits.at(-1)?.value === '';
  const isExtreme = ({ marks }: Sample): boolean => marks.some((mark) => has(mark, 'extreme'));
  const isMadeUp = (one: Sample, other: Sample): boolean => isExtreme(one) && isInvented(other);
  return (
    involvesRelative(a, b) ||
    [a, b].every((sample) => isOdd(sample) || isEmptied(sample)) ||
    isMadeUp(a, b) ||
    isMadeUp(b, a)
  );
}

function* orderFindings(trial: Trial, indexes: readonly number[], contract: Contract): Generator<Finding> {
  const { name, mayTie } = contract.order as Order;
  const finding = (members: readonly number[], fact: string, cure: string, kind?: FindingKind): Finding => {
    const witnesses = members.map((index) => trial.at(index));
    return { kind, witnesses, message: () => `${fact}.${blameSentence(...witnesses)} ${cure}` };
  };
  const lenient = mayTie ? 'doubtful' : undefined;
  // How many samples come before each. In a total order, ranks compare as the samples do.
  const ranks = new Int32Array(trial.samples.length);
  let isPairwiseSound = true;

  for (const a of indexes) {
    for (const b of indexes) {
      const [failure, sign] = [trial.orderFailure(a, b), trial.sign(a, b)];
      let found: Finding | undefined;
      if (sign > 0) ranks[a] = (ranks[a] as number) + 1;
      if (failure) {
        const cure =
          "Return a negative number, 0 or a positive number. If the order is partial by design, pass skip: ['ordering'].";
        const kind =
          lenient ??
          (isRefusal(failure) && (a === b ? contract.scope === 'order' && isInvented(trial.at(a)) : !trial.equal(a, b))
            ? 'refusal'
            : undefined);
        isPairwiseSound = false;
        if (!areBeyondOrder(trial.at(a), trial.at(b)))
          yield finding([a, b], `On a and b, ${name} ${describeAnswer(failure)}`, cure, kind);
      } else if (trial.orderFailure(b, a)) continue;
      else if (contract.scope === 'order' && a === b && sign !== 0) {
        found = finding([a], `${name} does not give 0 for a and itself`, 'Return 0 for a tie.');
      } else if (trial.equal(a, b) === true && sign !== 0) {
        found = finding(
          [a, b],
          `a and b are equal, but ${name} does not give 0`,
          'Order by just the parts that equality compares.',
        );
      } else if (sign !== -trial.sign(b, a)) {
        found = finding([a, b], `${name} does not change its sign when a and b are swapped`, 'Treat both sides alike.');
      } else if (trial.equal(a, b) === false && sign === 0 && !areBeyondOrder(trial.at(a), trial.at(b))) {
        // A tie leaves the order itself sound.
        yield finding(
          [a, b],
          `a and b are unequal, but ${name} gives 0`,
          'Order by just the parts that equality compares.',
          mayTie ? 'tie' : undefined,
        );
      }
      if (found === undefined) continue;
      isPairwiseSound = false;
      yield found;
    }
  }

  for (const a of isPairwiseSound ? indexes : []) {
    for (const b of indexes) {
      const [rankOfA, rankOfB, sign] = [ranks[a] as number, ranks[b] as number, trial.sign(a, b)];
      if (sign > 0 || rankOfA < rankOfB || (rankOfA === rankOfB && sign === 0)) continue;
      // a is not after b, yet has as many before it: one of those is not before b.
      const c = indexes.find((index) => trial.sign(index, a) < 0 && trial.sign(index, b) >= 0) as number;
      yield finding(
        [a, b, c],
        `${name} goes round in a circle: a ≤ b and b ≤ c, but c < a`,
        'Compare one part after another.',
      );
      return;
    }
  }
}

export const ordering: Law = {
  statement: 'an order must be total, and give 0 for equal values',
  shrinks: true,
  *findings({ trials, contract }, applies) {
    for (const trial of contract.order ? trials : [])
      yield* orderFindings(
        trial,
        indexesIn(trial, applies).filter((index) => trial.isOrdered(index)),
        contract,
      );
  },
};
