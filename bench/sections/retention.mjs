import { setImmediate } from 'node:timers/promises';
import * as lawful from '../../dist/index.js';
import { matchers } from '../../dist/matchers.js';
import { table, target, times } from '../measure.mjs';

const checker = lawful.deepChecker().ignoring('**.id').using('list', lawful.inAnyOrder());
const map = new lawful.HashMap([[[1], 1]]);
class Sealed {
  #value;
  constructor(value) {
    this.#value = value;
  }
  get value() {
    return this.#value;
  }
}
const CALLS = {
  equals: lawful.equals,
  differences: lawful.differences,
  hash: lawful.hash,
  identityHash: lawful.identityHash,
  deepChecker: checker.differences,
  'HashMap.get': (a) => map.get(a),
  collectFailures: (a, b) => lawful.collectFailures((asserter) => asserter.equal(a, b, 'differs')),
  'a message': (a, b) => matchers.toEqualValue.call({}, a, b).message(),
  'private fields': (a, b) => matchers.toHaveSameState.call({}, new Sealed(a), new Sealed(b)).message(),
  'a call that throws': (a, b) => {
    try {
      lawful.equals(
        [
          a,
          {
            get boom() {
              throw new Error();
            },
          },
        ],
        [{ ...a, b }, { boom: 1 }].with(0, { ...a }),
      );
    } catch {
      // Only what stays behind matters here.
    }
  },
};

function watch(call) {
  const values = [1, 2].map((n) => {
    class Local {}
    const value = { list: times(500, (id) => ({ id, at: new Local() })), set: new Set([[1], [2]]), n };
    return Object.assign(value, { self: value });
  });
  call(...values);
  return values
    .flatMap((value) => [value, value.list[499], value.list[0].at.constructor])
    .map((part) => new WeakRef(part));
}

const watched = Object.entries(CALLS).map(([name, call]) => [name, watch(call)]);
for (let round = 0; round < 5; round++) {
  await setImmediate();
  globalThis.gc();
}
const kept = watched
  .filter(([, references]) => references.some((reference) => reference.deref()))
  .map(([name]) => name);
table(
  'Values kept alive after a call',
  ['Calls', 'Kept by'],
  [[Object.keys(CALLS).join(', '), target(kept.length === 0, kept.join(', ') || 'none')]],
);
