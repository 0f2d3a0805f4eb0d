import { identityHash } from '../hashing/identity-hash.js';
import { NOW } from '../equality/content-relation.js';
import { Equatable } from '../equality/equatable.js';
import { fieldsKind, pickFields } from '../equality/kinds/fields.js';
import type { Fields } from '../equality/keys.js';
import type { Plan } from '../equality/planned-method.js';
import type { Hashing, PrivateFields, Relation, Rule, Walk } from '../equality/rule.js';
import { privateStateOf, PRIVATE_FIELDS } from '../equality/hidden-state.js';
import { haveSameType } from '../equality/shape.js';
import { installRule } from '../checkers/derive-equatable.js';
import type { Class } from '../checkers/rules/instance-test.js';
import type { HashTable } from './hash-table.js';

export type Table = HashTable<unknown, unknown>;

export interface KeyedContents {
  /** `keys` is the collection's own rule, unless that is the default. */
  compare(actual: Table, expected: Table, keys: Rule | undefined, relation: Relation, walk: Walk): boolean;
  hash(table: Table, keys: Rule | undefined, relation: Relation, hashing: Hashing): number;
}

function subclassHidesState(collection: object, base: object): boolean {
  const prototype = Object.getPrototypeOf(collection) as object;
  return prototype !== base && (privateStateOf(prototype) !== undefined || subclassHidesState(prototype, base));
}

function compareSubclassState(actual: object, expected: object, relation: Relation, walk: Walk): boolean {
  const [a, b] = [actual, expected].map((value) => walk.reader.read(value).privateFields);
  if (!a || !b) return walk.hidden(actual, expected, PRIVATE_FIELDS);
  // The first is the table, which the subclass inherits.
  const added = ({ keys, values }: PrivateFields): Fields => pickFields(values, keys.slice(1));
  return fieldsKind.compare(added(a), added(b), relation, walk);
}

/** Makes a mutable collection equal by its contents now, and by identity for all time. */
export function installKeyedEquality<T extends object>(
  { prototype }: Class<T>,
  name: string,
  tableOf: (collection: T) => Table,
  contents: KeyedContents,
): void {
  // A comparison by state looks into the keys, whatever makes them the same in the table.
  const keysOf = (table: Table, relation: Relation): Rule | undefined =>
    table.rule === NOW || relation.base !== NOW ? undefined : table.rule;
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
  const now: Plan = (relation) => ({
    compare(actual: T, expected: T, walk) {
      if (actual === expected) return true;
      if (!haveSameType(actual, expected)) return walk.differ(actual, expected, 'type');
      const a = tableOf(actual);
      const b = tableOf(expected);
      // Across two equivalences no equality could be both symmetric and transitive.
      if (a.rule !== b.rule)
        return walk.differ(
          actual,
          expected,
          'type',
          'They are keyed by different equivalences. Give both the same by.',
        );
      return (
        (!subclassHidesState(actual, prototype) || compareSubclassState(actual, expected, relation, walk)) &&
        contents.compare(a, b, keysOf(a, relation), relation, walk) &&
        fieldsKind.compare(actual, expected, relation, walk)
      );
    },
    hash(value: T, hashing) {
      const table = tableOf(value);
      return contents.hash(table, keysOf(table, relation), relation, hashing);
    },
  });
  installRule(
    prototype,
    [Equatable.nowEquals, Equatable.nowHashCode],
    Object.assign(now, { isForContainer: true, takesPaths: true }),
  );
}
