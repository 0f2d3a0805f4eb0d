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

/** Holds a matcher to a verdict, plain and negated. `'unseen'` fails both ways. */
export function expectMatcher(verdict, received, matcher, ...args) {
  const outcome = (assertion) => {
    try {
      assertion[matcher](...args);
      return 'passes';
    } catch (error) {
      if (!(error instanceof TypeError)) return error.message.includes(`.${matcher}(`) ? 'fails' : error;
      return error.message.includes('Nothing was seen to differ') ? 'refuses' : error;
    }
  };
  const outcomes = { true: ['passes', 'fails'], false: ['fails', 'passes'], unseen: ['fails', 'refuses'] };
  expect([outcome(expect(received)), outcome(expect(received).not)]).toEqual(outcomes[verdict]);
}

/** The verdicts of toEqualValue and toHaveSameState, in both orders. */
export function expectBoth([a, b], byValue, byState = byValue) {
  for (const [received, expected] of [
    [a, b],
    [b, a],
  ]) {
    expectMatcher(byValue, received, 'toEqualValue', expected);
    expectMatcher(byState, received, 'toHaveSameState', expected);
  }
}

export const messageOf = (action) => thrownBy(action).message;

export function expectEquivalence(by, values) {
  const equal = values.map((a) => values.map((b) => by.equals(a, b)));
  for (const [i, a] of values.entries()) {
    expect(equal[i][i]).toBe(true);
    for (const [j, b] of values.entries()) {
      if (j > i) expectVerdict(equal[i][j], a, b, by);
      if (equal[i][j]) expect(equal[i]).toEqual(equal[j]);
    }
  }
}
