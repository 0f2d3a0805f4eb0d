import { isDeepStrictEqual } from 'node:util';
import * as jest from '@jest/expect-utils';
import * as vitest from '@vitest/expect';
import { dequal } from 'dequal';
import { isEqual } from 'es-toolkit';
import fastDeepEqual from 'fast-deep-equal/es6/index.js';
import { deepEqual } from 'fast-equals';
import { equals } from '../../dist/index.js';
import { duration, figure, race, table, target } from '../measure.mjs';
import workloads from '../workloads.mjs';

const FLOORS = {
  small: 1,
  records: 2,
  numbers: 1.5,
  map: 1,
  'set, same order': 1,
  'set, reversed': 1,
  'set, shuffled': 1,
  bytes: 0.9,
};

// Safe peers survive cycles and see symbol keys. The runners' functions get the tester that toEqual gives them.
const SAFE = {
  'node:util': isDeepStrictEqual,
  'es-toolkit': isEqual,
  Jest: (a, b) => jest.equals(a, b, [jest.iterableEquality]),
  Vitest: (a, b) => vitest.equals(a, b, [vitest.iterableEquality]),
};
const UNSAFE = { 'fast-equals': deepEqual, 'fast-deep-equal': fastDeepEqual, dequal };
const ALL = { lawful: equals, ...SAFE, ...UNSAFE };

/** A copy that differs in its last leaf. */
function spoiled(value) {
  if (typeof value !== 'object' || value === null) return typeof value === 'number' ? value + 1 : 0;
  if (value instanceof Set || value instanceof Map) return new value.constructor(spoiled([...value]));
  if ('length' in value) return value.with(-1, spoiled(value.at(-1)));
  return Object.fromEntries(spoiled(Object.entries(value)));
}

const columns = [];
for (const name of Object.keys(FLOORS)) {
  const [a, b] = workloads[name]();
  const right = Object.entries(ALL).filter(([, equal]) => equal(a, b) && !equal(a, spoiled(b)));
  columns.push(await race(Object.fromEntries(right.map(([peer, equal]) => [peer, () => equal(a, b)])), true, 5, true));
}

const ratio = (times, peers) => Math.min(...Object.keys(peers).map((peer) => times[peer] ?? Infinity)) / times.lawful;
table(
  'equals',
  ['', ...Object.keys(FLOORS)],
  [
    ...Object.keys(ALL).map((peer) => [
      peer in UNSAFE ? `${peer} (unsafe)` : peer,
      ...columns.map((times) => (peer in times ? duration(times[peer]) : 'wrong answer')),
    ]),
    ['**Ratio to the fastest safe peer**', ...columns.map((times) => `${figure(ratio(times, SAFE))}×`)],
    ['Floor', ...Object.values(FLOORS).map((floor, at) => target(ratio(columns[at], SAFE) >= floor, `${floor}×`))],
    ['Ratio to the fastest unsafe peer', ...columns.map((times) => `${figure(ratio(times, UNSAFE))}×`)],
  ],
);
