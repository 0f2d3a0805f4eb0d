import { Data, HashMap as EffectHashMap, Option } from 'effect';
import { hash as hashIt } from 'hash-it';
import Immutable from 'immutable';
import { equalityChecker, equals, Equatable, hash, HashMap } from '../../dist/index.js';
import { race, table, times, versus, VERSUS } from '../measure.mjs';
import workloads from '../workloads.mjs';

const [records, copy] = workloads.records();
const hashing = (hashOf) => {
  const expected = hashOf(copy);
  return () => hashOf(records) === expected && hashOf(1) !== expected;
};
const hashes = await race({ lawful: hashing(hash), peer: hashing(hashIt) }, true);

// Each library gets its own kind of pair, made anew for every set and get, so that no cached hash helps.
const KEYS = 20_000;
const filling = (pair, fill, get) => () => {
  const map = fill((set) => {
    for (let n = 0; n < KEYS; n++) set(pair(n % 200, Math.floor(n / 200)), n);
  });
  let found = 0;
  for (let n = 0; n < KEYS; n++) if (get(map, pair(n % 200, Math.floor(n / 200))) === n) found++;
  return found;
};
const get = (map, key) => map.get(key);
const setAll = (map, each) => (each((key, value) => map.set(key, value)), map);
const maps = await race(
  {
    lawful: filling(
      (x, y) => [x, y],
      (each) => setAll(new HashMap(), each),
      get,
    ),
    immutable: filling(
      (x, y) => Immutable.List([x, y]),
      (each) => Immutable.Map().withMutations((map) => setAll(map, each)),
      get,
    ),
    effect: filling(
      Data.tuple,
      (each) =>
        EffectHashMap.mutate(EffectHashMap.empty(), (map) => each((key, value) => EffectHashMap.set(map, key, value))),
      (map, key) => Option.getOrUndefined(EffectHashMap.get(map, key)),
    ),
  },
  KEYS,
);

class Money {
  constructor(cents, currency) {
    this.cents = cents;
    this.currency = currency;
  }
  isSameAs(other) {
    return other instanceof Money && this.cents === other.cents && this.currency === other.currency;
  }
  [Equatable.equals](other, recur) {
    return recur(this.cents, other.cents) && recur(this.currency, other.currency);
  }
  [Equatable.hashCode](recur) {
    return recur(this.cents);
  }
}
const left = times(1000, (n) => new Money(n, 'EUR'));
const right = times(1000, (n) => new Money(n % 10 === 0 ? -1 : n, 'EUR'));
const counting = (equal) => () => left.reduce((count, money, at) => count + Number(equal(money, right[at])), 0);
const monies = await race(
  {
    equatable: counting(equals),
    checker: counting(equalityChecker().compareAll(['cents', 'currency']).equals),
    hand: counting((a, b) => a.isSameAs(b)),
  },
  900,
);

table('Hashing, HashMap and value objects', VERSUS, [
  versus('`hash`, records', hashes.lawful, 'hash-it', hashes.peer, 5),
  versus('HashMap set and get, 20,000 pair keys', maps.lawful, 'Immutable.Map', maps.immutable, 2),
  versus('HashMap set and get, 20,000 pair keys', maps.lawful, "Effect 3's HashMap", maps.effect, 2),
  versus('`equals`, an Equatable of two fields', monies.equatable / 1000, 'hand-written', monies.hand / 1000),
  versus('`equalityChecker`, two keys', monies.checker / 1000, 'hand-written', monies.hand / 1000),
]);
