import { matchers } from '../dist/matchers.js';
import { race, table, times, versus, VERSUS } from './measure.mjs';
import workloads from './workloads.mjs';

const passes = (action) => () => (action(), true);
const [records, copy] = workloads.records();
const numbers = times(10, (n) => n + 1);
const positive = (asserter, all) => {
  for (const n of all) asserter.enforce(n > 0, 'must be positive');
};

export async function raceMatchers(runner, expect) {
  expect.extend(matchers);
  expect(records).not.toEqualValue(copy.slice(1));
  expect([0]).not.toSatisfyAssertions(positive);
  const { value, equal, facts, calls } = await race(
    {
      value: passes(() => expect(records).toEqualValue(copy)),
      equal: passes(() => expect(records).toEqual(copy)),
      facts: passes(() => expect(numbers).toSatisfyAssertions(positive)),
      calls: passes(() => numbers.forEach((n) => expect(n > 0).toBe(true))),
    },
    true,
  );
  table(`Matchers in ${runner}`, VERSUS, [
    versus('`toEqualValue`, records', value, '`toEqual`', equal, 4),
    versus('`toSatisfyAssertions`, 10 facts', facts, '10 `expect` calls', calls, 3),
  ]);
}
