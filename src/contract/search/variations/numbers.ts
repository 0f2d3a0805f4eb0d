import { allBut, type Standing } from '../../sample.js';
import { as, DOUBTFUL, UNUSUAL, type Stock, type Traits, type Variation } from './variation.js';

const NUMBERS = 6;
const DAY = 86_400_000;
const EXTREME: Traits = { doubts: ['consistent', 'integer-hash'], damage: 'extreme' };

/** Arithmetic that is sound on integers need not be so on fractions. */
export function standingOfStep(from: number, to: number): Standing {
  return { exempt: Number.isInteger(from) && !Number.isInteger(to) ? ['integer-hash', 'ordering'] : undefined };
}

export function numberVariations(number: number, { dictionary, isGenerated }: Stock): Variation[] {
  if (!Number.isFinite(number)) return [];
  const tiny = number + Math.max(Math.abs(number), 1) * 2 ** -30;
  const forms = [
    ...as('contents', 'a step of 1', [number + 1], { isMild: number !== -1 }),
    ...as('contents', 'a step of 1', [number - 1], { isMild: number !== 1 }),
    ...as('form', 'a tiny step', [tiny], standingOfStep(number, tiny)),
    ...as('contents', 'the value', Math.abs(number) < 1 ? [] : [0]),
    ...as('neighbour', 'the value', [0]),
    // The usual comparison, a - b, cannot tell the zeros apart.
    ...as(number === 0 ? 'form' : 'neighbour', 'the sign of zero', [-0], { exempt: ['ordering'] }),
  ];
  if (isGenerated) return forms;

  const special = dictionary.numbers.filter((other) => Number.isInteger(other) || !Number.isInteger(number));
  return [
    ...forms,
    ...as('contents', 'the sign', [-number], UNUSUAL),
    ...as('neighbour', 'the size', [number + 2 ** 31], EXTREME),
    ...as('contents', 'the size', [number + 2 ** 32], EXTREME),
    // The second of each pair finds arithmetic that wraps round, as that of angles does.
    ...as(
      'neighbour',
      'the value',
      special.slice(0, NUMBERS).flatMap((other) => [other, number + other]),
      UNUSUAL,
    ),
    ...as('neighbour', 'NaN', [NaN], {
      ...DOUBTFUL,
      absence: 'doubtful',
      exempt: allBut('reflexive', 'symmetric', 'transitive', 'equal-copies'),
    }),
  ];
}

export function bigintVariations(number: bigint): Variation[] {
  return [
    ...as('contents', 'a step of 1', [number + 1n, number - 1n], { isMild: number ** 2n !== 1n }),
    ...as('contents', 'the sign', [-number], UNUSUAL),
    // As numbers, these two are the same.
    ...as('contents', 'the size', [number + 2n ** 64n, number + 2n ** 64n + 1n], { ...UNUSUAL, damage: 'extreme' }),
  ];
}

export function dateVariations(date: Date): Variation[] {
  const later = (milliseconds: number): Date[] => [new Date(date.getTime() + milliseconds)];
  const moved = (years: number, months: number): Date[] => {
    const other = new Date(date);
    other.setUTCFullYear(date.getUTCFullYear() + years, date.getUTCMonth() + months);
    return [other];
  };
  // A type may keep to whole days or months, and then has no use for the time in between.
  const unusual: Traits = { doubts: UNUSUAL.doubts };
  return [
    ...as('form', 'a step of 1 ms', later(1)),
    ...as('neighbour', 'the time of day', [...later(1000), ...later(DAY / 24)], unusual),
    ...as('contents', 'the day', later(DAY), { ...unusual, isMild: true }),
    ...as('contents', 'the week', later(7 * DAY), unusual),
    ...as('contents', 'the month', moved(0, 1), unusual),
    ...as('contents', 'the year', moved(1, 0), unusual),
  ];
}
