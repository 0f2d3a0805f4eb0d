import type { Dictionary } from '../../recipes/dictionary.js';
import { as, marked, type Traits, type Variation } from './variation.js';

const NUMBERS = 6;
const DAY = 86_400_000;
const OUT_OF_RANGE = marked('may-be-out-of-range');

/** Arithmetic that is sound on integers need not be so on fractions. */
export function traitsOfStep(from: number, to: number): Traits {
  return Number.isInteger(from) && !Number.isInteger(to) ? marked('nearly-whole') : {};
}

/** The neighbours that any number has. */
export function numberForms(number: number): Variation[] {
  if (!Number.isFinite(number)) return [];
  const tiny = number + Math.max(Math.abs(number), 1) * 2 ** -30;
  return [
    ...as('contents', 'a step of 1', [number + 1], { isMild: number !== -1 }),
    ...as('contents', 'a step of 1', [number - 1], { isMild: number !== 1 }),
    ...as('form', 'a tiny step', [tiny], traitsOfStep(number, tiny)),
    ...as(Math.abs(number) < 1 ? 'neighbour' : 'contents', 'the value', [0]),
    // The usual comparison, a - b, cannot tell the zeros apart.
    ...as(number === 0 ? 'form' : 'neighbour', 'the sign of zero', [-0], marked('negative-zero')),
  ];
}

export function numberVariations(number: number, dictionary: Dictionary): Variation[] {
  if (!Number.isFinite(number)) return [];
  const special = dictionary.numbers.filter((other) => Number.isInteger(other) || !Number.isInteger(number));
  // The second of each pair finds arithmetic that wraps round, as that of angles does.
  const named = special.slice(0, NUMBERS).flatMap((other) => [other, number + other]);
  return [
    ...numberForms(number),
    ...as('contents', 'the sign', [-number], OUT_OF_RANGE),
    ...as('neighbour', 'a fraction', [number + 0.25], marked('fractional')),
    // As a text it has a digit more, and sorts before its neighbours.
    ...as('neighbour', 'the size', [number * 10], OUT_OF_RANGE),
    ...as('neighbour', 'the size', [number + 2 ** 31], marked('very-large')),
    ...as('contents', 'the size', [number + 2 ** 32], marked('very-large')),
    ...as('neighbour', 'the value', named, OUT_OF_RANGE),
    ...as('neighbour', 'NaN', [NaN], marked('nan')),
  ];
}

export function bigintVariations(number: bigint): Variation[] {
  return [
    ...as('contents', 'a step of 1', [number + 1n, number - 1n], { isMild: number ** 2n !== 1n }),
    ...as('contents', 'the sign', [-number], OUT_OF_RANGE),
    ...as('neighbour', 'the value', [0n]),
    // As numbers, these two are the same.
    ...as('contents', 'the size', [2n ** 53n, 2n ** 53n + 1n, number + 2n ** 32n], marked('very-large')),
    ...as('neighbour', 'the size', [2n ** 63n - 1n, -(2n ** 63n)], marked('very-large')),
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
  const unforeseen = marked('unlike-the-rows');
  return [
    ...as('form', 'a step of 1 ms', later(1)),
    ...as('neighbour', 'the time of day', [...later(1000), ...later(DAY / 24)], unforeseen),
    ...as('contents', 'the day', later(DAY), { ...unforeseen, isMild: true }),
    ...as('contents', 'the week', later(7 * DAY), unforeseen),
    ...as('contents', 'the month', moved(0, 1), unforeseen),
    ...as('contents', 'the year', moved(1, 0), unforeseen),
  ];
}
