import { guard, matchers } from '../dist/matchers.js';
import { duration, figure, race, table, target, times, versus, VERSUS } from './measure.mjs';
import workloads from './workloads.mjs';

const passes = (action) => () => (action(), true);
const [records, copy] = workloads.records();
const numbers = times(10, (n) => n + 1);
const positive = (asserter, all) => {
  for (const n of all) asserter.enforce(n > 0, 'must be positive');
};

/* eslint-disable no-unused-private-class-members -- the matcher reads them */
class Sealed {
  #cents;
  #currency = 'EUR';
  constructor(cents) {
    this.#cents = cents;
  }
}

class Open {
  currency = 'EUR';
  constructor(cents) {
    this.cents = cents;
  }
}

class Line {
  #order;
  constructor(order) {
    this.#order = order;
  }
}

async function racePrivateFields(runner, expect) {
  const [[a, b], [c, d]] = [Sealed, Open].map((Type) => times(2, () => times(1000, (n) => new Type(n))));
  expect(a).not.toHaveSameState(b.with(999, new Sealed(0)));
  const { ours, theirs } = await race(
    { ours: passes(() => expect(a).toHaveSameState(b)), theirs: passes(() => expect(c).toStrictEqual(d)) },
    true,
  );
  table(
    `Private fields in ${runner}`,
    ['Work', 'lawful', '`toStrictEqual` on public twins', 'Times as long', 'Limit'],
    [
      [
        '1,000 objects with two fields',
        duration(ours),
        duration(theirs),
        `${figure(ours / theirs)}×`,
        target(ours <= 3 * theirs, '3×'),
      ],
    ],
  );
}

/** How the guard's time grows when an order has four times the lines, each with a private reference to it. */
async function growthOnBackReferences(expect) {
  const comparing = (size) => {
    const [a, b] = times(2, () => {
      const order = {};
      return Object.assign(order, { lines: times(size, () => new Line(order)) });
    });
    return passes(() => expect(a).toEqual(b));
  };
  const time = await race({ small: comparing(500), large: comparing(2000) }, true, 5);
  return [time.large, time.large / time.small];
}

/** What a passing toEqual on each pair costs under the guard and its tester, over what it costs in a bare runner. */
async function costsOfGuard(expect, holder, ...pairs) {
  const testers = globalThis[Symbol.for('$$jest-matchers-object')].customEqualityTesters;
  const bare = { method: holder.toEqual, testers: [...testers] };
  guard(expect);
  const guarded = { method: holder.toEqual, testers: [...testers] };
  const under = (setup, [a, b]) =>
    passes(() => {
      if (holder.toEqual !== setup.method) {
        holder.toEqual = setup.method;
        testers.splice(0, Infinity, ...setup.testers);
      }
      expect(a).toEqual(b);
    });
  const costs = [];
  for (const pair of pairs) {
    const time = await race({ bare: under(bare, pair), guarded: under(guarded, pair) }, true, 9);
    costs.push(time.guarded / time.bare);
  }
  under(guarded, [1, 1])();
  return costs;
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
    versus('`toEqualValue`, records', value, '`toEqual`', equal, 3.5),
    versus('`toHaveSameState`, records', state, '`toStrictEqual`', strict, 3),
    versus('`toSatisfyAssertions`, 10 facts', facts, '10 `expect` calls', calls, 3),
  ]);

  await racePrivateFields(runner, expect);

  const sets = times(2, () => new Set(times(300, (n) => new Sealed(n))));
  const [cost, costOnSets] = await costsOfGuard(expect, holder, [records, copy], sets);
  const [time, growth] = await growthOnBackReferences(expect);
  table(
    `The guard in ${runner}`,
    ['Work', 'Cost', 'Limit'],
    [
      ['A passing `toEqual`, records', `${figure(cost)}×`, target(cost <= 1.4, '1.4×')],
      ['The same, a Set of 300 values with private fields', `${figure(costOnSets)}×`, target(costOnSets < 2, '2×')],
      [
        `From 500 to 2,000 back references, which take ${duration(time)}`,
        `${figure(growth)}×`,
        target(growth <= 6, '6×'),
      ],
    ],
  );
}
