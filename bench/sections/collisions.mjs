import { combineHashes, hash } from '../../dist/index.js';
import { table, target } from '../measure.mjs';

const COUNT = 1_000_000;
const BIRTHDAY_BOUND = Math.round(COUNT ** 2 / 2 ** 33);
const onGrid = (hashOf) => (n) => hashOf(n % 1000, Math.floor(n / 1000));

const FAMILIES = {
  'A 1,000 × 1,000 grid of pairs': onGrid((x, y) => hash([x, y])),
  'The same grid through `combineHashes`': onGrid(combineHashes),
  'Sequential ids, as numbers': hash,
  'Sequential ids, as strings': (n) => hash(`order-${n}`),
  Fractions: (n) => hash(n / 1000 + 0.0005),
  'Maps with swapped values': onGrid((x, y) =>
    hash(
      new Map([
        ['a', x],
        ['b', y],
      ]),
    ),
  ),
  'Objects with swapped values': onGrid((a, b) => hash({ a, b })),
};

table(
  `Collisions among a million hashes (a random function has about ${BIRTHDAY_BOUND})`,
  ['Values', 'Collisions'],
  Object.entries(FAMILIES).map(([name, hashOf]) => {
    const hashes = Int32Array.from({ length: COUNT }, (_, n) => hashOf(n)).sort();
    const collisions = hashes.filter((value, at) => value === hashes[at - 1]).length;
    return [name, target(collisions < 1.5 * BIRTHDAY_BOUND, String(collisions))];
  }),
);
