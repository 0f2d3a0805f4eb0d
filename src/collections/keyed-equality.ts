import { identityHash } from '../hashing/identity-hash.js';
import { NOW } from '../equality/content-relation.js';
import { Equatable } from '../equality/equatable.js';
import { fieldsKind } from '../equality/kinds/fields.js';
import type { Hashing, Relation, Rule, Walk } from '../equality/rule.js';
import { declaresPrivateFields, PRIVATE_FIELDS } from '../equality/hidden-state.js';
import { haveSameType } from '../equality/shape.js';
import { installRule } from '../checkers/derive-equatable.js';
import type { Class } from '../checkers/instance-test.js';
import type { HashTable } from './hash-table.js';

export type Table = HashTable<unknown, unknown>;

export interface KeyedContents {
  /** `keys` is the collection's own rule, unless that is the default. */
  compare(actual: Table, expected: Table, keys: Rule | undefined, relation: Relation, walk: Walk): boolean;
  hash(table: Table, keys: Rule | undefined, relation: Relation, hashing: Hashing): number;
}

function subclassHidesState(collection: object, base: object): boolean {
  const prototype = Object.getPrototypeOf(collection) as object;
  return prototype !== base && (declaresPrivateFields(prototype) || subclassHidesState(prototype, base));
}

/** Makes a mutable collection equal by its contents now, and by identity for all time. */
export function installKeyedEquality<T extends object>(
  { prototype }: Class<T>,
  name: string,
  tableOf: (collection: T) => Table,
  contents: KeyedContents,
): void {
  const keysOf = (table: Table): Rule | undefined => (table.rule === NOW ? undefined : table.rule);
  Object.defineProperties(prototype, {
    [Symbol.toStringTag]: { value: name, configurable: true },
    [Symbol.for('nodejs.util.inspect.custom')]: {
      value(this: Iterable<never>): unknown {
        return Object.defineProperty(name === 'HashMap' ? new Map(this) : new Set(this), Symbol.toStringTag, {
          value: name,
        });
      },
    },
  });
  installRule(prototype, [Equatable.equals, Equatable.hashCode], () => ({
    compare: (actual, expected, walk) => actual === expected || walk.differ(actual, expected, 'identity'),
    hash: identityHash,
  }));
  installRule(prototype, [Equatable.nowEquals, Equatable.nowHashCode], (relation) => ({
    compare(actual: T, expected: T, walk) {
      if (actual === expected) return true;
      if (!haveSameType(actual, expected)) return walk.differ(actual, expected, 'type');
      const a = tableOf(actual);
      const b = tableOf(expected);
      // Across two equivalences no equality could be both symmetric and transitive.
      if (a.rule !== b.rule)
        return walk.differ(actual, expected, 'type', 'They are keyed by different equivalences. Share one.');
      return (
        (!subclassHidesState(actual, prototype) || walk.hidden(actual, expected, PRIVATE_FIELDS)) &&
        contents.compare(a, b, keysOf(a), relation, walk) &&
        fieldsKind.compare(actual, expected, relation, walk)
      );
    },
    hash(value: T, hashing) {
      const table = tableOf(value);
      return contents.hash(table, keysOf(table), relation, hashing);
    },
  }));
}
