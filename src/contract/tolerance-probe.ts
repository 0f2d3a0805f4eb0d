import { exemptionsOfStep, holesOf, isDate, type NearMiss } from './near-misses.js';

/** Each step is at most twice the one before, so one of them fits a tolerance once but not twice. */
const STEPS = Array.from({ length: 24 }, (_, index) => index - 17).flatMap((power) =>
  [1, 2, 4, 8].map((digit) => Number(`${digit}e${power}`)),
);

/** Below this share of a number, a step drowns in the rounding of the type's own arithmetic. */
const RESOLUTION = 1e-13;

/** Whether the type takes two values of an argument for equal; nothing if it rejects one. */
type Probe = (a: unknown, b: unknown) => boolean | undefined;

function widestEqualSteps(origin: number, valueAt: (number: number) => unknown, areEqual: Probe): number[] {
  const equalSteps: number[] = [];
  for (const step of STEPS) {
    if (step < Math.abs(origin) * RESOLUTION) continue;
    const equal = areEqual(valueAt(origin), valueAt(origin + step));
    if (equal === false) break;
    if (equal) equalSteps.push(step);
  }
  return equalSteps.slice(-2);
}

/** Near misses at the edge of a tolerance of any size: a equals b and b equals c, but a may not equal c. */
export function toleranceMisses(value: unknown, areEqual: Probe): NearMiss[] {
  return holesOf(value).flatMap(({ part, fill }) => {
    const number = isDate(part) ? part.getTime() : part;
    if (typeof number !== 'number' || !Number.isFinite(number)) return [];
    const valueAt = (other: number): unknown => fill(isDate(part) ? new Date(other) : other);

    // The finest tolerances show only next to zero.
    for (const origin of isDate(part) || number === 0 ? [number] : [number, 0]) {
      const steps = widestEqualSteps(origin, valueAt, areEqual);
      const points = new Set(steps.flatMap((step) => [origin + step, origin + 2 * step]));
      if (points.size === 0) continue;
      return [...points].map((point) => ({
        value: valueAt(point),
        aspect: 'a small step',
        exempt: exemptionsOfStep(number, point),
      }));
    }
    return [];
  });
}
