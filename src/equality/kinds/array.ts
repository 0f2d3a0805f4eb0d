import { avalanche, mix } from '../../hashing/mix.js';
import type { Hashing, Kind, PartRules } from '../rule.js';

export function hashSequence(elements: ArrayLike<unknown>, rules: PartRules, hashing: Hashing): number {
  const { length } = elements;
  hashing.work += length;
  let hash = 0x14292967;
  for (let index = 0; index < length; index++) hash = mix(hash, hashing.part(elements[index], rules.at(index)));
  return avalanche(hash);
}

export const arrayKind: Kind<unknown[]> = {
  freezable: true,
  probe(value) {
    if (!Array.isArray(value)) throw new TypeError();
  },
  compare: (actual, expected, relation, walk) => relation.compareElements(actual, expected, walk),
  hash: (value, relation, hashing) => relation.hashElements(value, hashing),
};
