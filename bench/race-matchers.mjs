import { guard, matchers } from '../dist/matchers.js';
import { figure, race, table, target, times, versus, VERSUS } from './measure.mjs';
import workloads from './workloads.mjs';

const passes = (action) => () => (action(), true);
const [records, copy] = workloads.records();
const numbers = times(10, (n) => n + 1);
const positive = (asserter, all) => {
  for (const n of all) asserter.enforce(n > 0, 'must be positive');
};

/** What a passing toEqual costs under the guard and its tester, over what it costs in a bare runner. */
async function costOfGuard(expect, holder) {
  const testers = globalThis[Symbol.for('$$jest-matchers-object')].customEqualityTesters;
  const bare = { method: holder.toEqual, testers: [...testers] };
  guard(expect);
  const guarded = { method: holder.toEqual, testers: [...testers] };
  const under = (setup) =>
    passes(() => {
      if (holder.toEqual !== setup.method) {
        holder.toEqual = setup.method;
        testers.splice(0, Infinity, ...setup.testers);
      }
      expect(records).toEqual(copy);
    });
  const time = await race({ bare: under(bare), guarded: under(guarded) }, true, 15);
  return time.guarded / time.bare;
}

/** `holder` is the object that has the runner's own matchers. */
export async function raceMatchers(runner, expect, holder) {
  expect.extend(matchers);
  expect(records).not.toEqualValue(copy.slice(1));
  expect(records).not.toHaveSameState(copy.slice(1));
  expect([0]).not.toSatisfyAssertions(positive);
  const { value, equal, state, strict, facts, calls } = await race(
    {
      value: passes(() => expect(records).toEqualValue(copy)),
      equal: passes(() => expect(records).toEqual(copy)),
      state: passes(() => expect(records).toHaveSameState(copy)),
      strict: passes(() => expect(records).toStrictEqual(copy)),
      facts: passes(() => expect(numbers).toSatisfyAssertions(positive)),
      calls: passes(() => numbers.forEach((n) => expect(n > 0).toBe(true))),
    },
    true,
  );
  table(`Matchers in ${runner}`, VERSUS, [
    versus('`toEqualValue`, records', value, '`toEqual`', equal, 4),
    versus('`toHaveSameState`, records', state, '`toStrictEqual`', strict, 3),
    versus('`toSatisfyAssertions`, 10 facts', facts, '10 `expect` calls', calls, 3),
  ]);

  const cost = await costOfGuard(expect, holder);
  table(
    `The guard in ${runner}`,
    ['Work', 'Cost', 'Limit'],
    [['A passing `toEqual`, records', `${figure(cost)}×`, target(cost <= 1.4, '1.4×')]],
  );
}
