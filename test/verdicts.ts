import { equalNow } from 'lawful';
import { expect } from 'vitest';

/** Holds `equals`, `differences` and `hash` to one verdict, in both orders. */
export function expectVerdict(verdict, a, b, by = equalNow) {
  expect([by.equals(a, b), by.equals(b, a)], 'equals').toEqual([verdict, verdict]);
  expect([by.differences(a, b).length === 0, by.differences(b, a).length === 0], 'differences').toEqual([
    verdict,
    verdict,
  ]);
  const hashes = [by.hash(a), by.hash(b)];
  expect(hashes, 'int32').toEqual(hashes.map((hash) => hash | 0));
  if (verdict) expect(hashes[0], 'hash').toBe(hashes[1]);
}

export const expectEqual = (a, b, by?) => expectVerdict(true, a, b, by);
export const expectUnequal = (a, b, by?) => expectVerdict(false, a, b, by);

export function thrownBy(action) {
  try {
    action();
  } catch (error) {
    return error;
  }
  throw new Error('Nothing was thrown.');
}

export function expectMisuse(action, message) {
  const error = thrownBy(action);
  expect(error).toBeInstanceOf(TypeError);
  expect(error.message).toMatch(message);
}
