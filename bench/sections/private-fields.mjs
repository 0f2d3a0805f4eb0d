import { matchers } from '../../dist/matchers.js';
import { duration, figure, race, table, target, times } from '../measure.mjs';

const SIZE = 500;
const amounts = new WeakMap();

/* eslint-disable no-unused-private-class-members -- the matcher reads them */
const TYPES = {
  'Two #private primitives': class {
    #cents;
    #currency = 'EUR';
    constructor(cents) {
      this.#cents = cents;
    }
  },
  'A #private primitive and an array': class {
    #cents;
    #tags = ['a'];
    constructor(cents) {
      this.#cents = cents;
    }
  },
  'A lowered field': class {
    constructor(cents) {
      amounts.set(this, cents);
    }
  },
};

const rows = [];
for (const [name, Type] of Object.entries(TYPES)) {
  const comparing = (size) => {
    const [a, b] = times(2, () => times(size, (n) => new Type(n)));
    return () => matchers.toHaveSameState.call({}, a, b).pass;
  };
  const time = await race({ pair: comparing(1), large: comparing(SIZE), huge: comparing(10 * SIZE) }, true, 5);
  const [each, growth] = [time.large / (2 * SIZE), time.huge / time.large];
  rows.push([
    name,
    duration(time.pair),
    target(each <= 10e3, duration(each)),
    target(growth <= 20, `${figure(growth)}×`),
  ]);
}
table(
  'Private state (limits: 10 µs, 20×)',
  ['Class', 'One pair', 'Each of 1,000 objects', 'Growth from 500 to 5,000 pairs'],
  rows,
);
