// Members that point back at their holder all differ as soon as it does, which is news of none of them.
import type { Rule, WalkOptions } from '../rule.js';
import { Comparison } from './comparison.js';
import type { Group } from './pairing.js';

/** Their hashes differ too, so they are tried one by one. Most find their partner at once. */
const MAX_MISSES = 2000;

/** The members that are still without a partner when the pairs in `explained` count as equal. */
export function withoutEchoes(
  singles: Group,
  rule: Rule,
  explained: Map<unknown, unknown>,
  options?: WalkOptions,
): Group {
  const comparison = new Comparison({
    ...options,
    overlooks: (a, b, step) =>
      (explained.has(a) && explained.get(a) === b) || options?.overlooks?.(a, b, step) === true,
  });
  const expected = [...singles.expected];
  let misses = 0;
  const actual = singles.actual.filter((member) => {
    const at = expected.findIndex(
      (other) => misses > MAX_MISSES || comparison.decide(member, other, rule) || !++misses,
    );
    if (at < 0 || misses > MAX_MISSES) return true;
    expected.splice(at, 1);
    return false;
  });
  // Something has to be shown.
  return actual.length + expected.length > 0 ? { actual, expected } : singles;
}
