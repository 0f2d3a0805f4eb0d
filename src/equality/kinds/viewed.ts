import { isObject } from '../../errors/misuse.js';
import { identityHash } from '../../hashing/identity-hash.js';
import { mix } from '../../hashing/mix.js';
import type { Family } from '../family.js';
import type { Kind } from '../rule.js';

/** The kind of a platform class that one of the core's families reads. */
export function viewedKind(family: Family, prototype: object): Kind {
  const read = (value: object): unknown => family.view(value, prototype)?.contents;
  return {
    probe: read,
    read,
    compare(actual, expected, relation, walk) {
      const a = read(actual);
      const b = read(expected);
      if (isObject(a) && isObject(b)) return relation.compareContents(a, b, walk);
      return Object.is(a, b) || walk.differ(actual, expected, 'value');
    },
    hash(value, relation, hashing) {
      const contents = read(value);
      return mix(0x4d2c6dfc, isObject(contents) ? relation.hashContents(contents, hashing) : identityHash(contents));
    },
  };
}
