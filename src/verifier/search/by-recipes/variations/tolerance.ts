import { classIdOf } from '../../recipes/recipe.js';
import { traitsOfStep } from './numbers.js';
import type { Variation } from './variation.js';

/** Each step is at most twice the one before, so one of them fits a tolerance once but not twice. */
const STEPS = Array.from({ length: 24 }, (_, index) => index - 17).flatMap((power) =>
  [1, 2, 4, 8].map((digit) => Number(`${digit}e${power}`)),
);

/** Below this share of a number, a step drowns in the rounding of the type's own arithmetic. */
const RESOLUTION = 1e-13;

/** Whether the type takes two values of a place for equal; nothing if it rejects one. */
type Probe = (a: unknown, b: unknown) => boolean | undefined;

function widestEqualSteps(origin: number, valueAt: (number: number) => unknown, areEqual: Probe): number[] {
  const equalSteps: number[] = [];
  // Many types take whole numbers only, and each refusal costs an exception.
  const isWhole =
    Number.isInteger(origin) &&
    [0.5, 0.01].every((step) => areEqual(valueAt(origin), valueAt(origin + step)) === undefined);
  for (const step of STEPS) {
    if (step < Math.abs(origin) * RESOLUTION || (isWhole && step < 1)) continue;
    const equal = areEqual(valueAt(origin), valueAt(origin + step));
    if (equal === false) break;
    if (equal) equalSteps.push(step);
  }
  return equalSteps.slice(-2);
}

/** Values at the edge of a tolerance of any size: a equals b and b equals c, but a may not equal c. */
export function toleranceEdges(part: unknown, areEqual: Probe): Variation[] {
  const isDate = classIdOf(part) === 'Date';
  const number = isDate ? (part as Date).getTime() : part;
  if (typeof number !== 'number' || !Number.isFinite(number)) return [];
  const valueAt = (other: number): unknown => (isDate ? new Date(other) : other);

  // The finest tolerances show only next to zero.
  for (const origin of isDate || number === 0 ? [number] : [number, 0]) {
    const steps = widestEqualSteps(origin, valueAt, areEqual);
    const points = new Set(steps.flatMap((step) => [origin + step, origin + 2 * step]));
    if (points.size === 0) continue;
    return [...points].map((point) => ({
      value: valueAt(point),
      aspect: 'a small step',
      relation: 'form',
      ...traitsOfStep(number, point),
    }));
  }
  return [];
}
