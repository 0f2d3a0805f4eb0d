import { identityHash } from '../hashing/identity-hash.js';
import { NOW } from '../equality/content-relation.js';
import { Equatable } from '../equality/equatable.js';
import { fieldsKind } from '../equality/kinds/fields.js';
import type { Plan } from '../equality/planned-method.js';
import type { Hashing, Relation, Rule, Walk } from '../equality/rule.js';
import { privateStateOf, PRIVATE_FIELDS } from '../equality/hidden-state.js';
import { comparePrivateFields } from '../equality/reading-parts.js';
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

function compareSubclassState(actual: object, expected: object, base: object, relation: Relation, walk: Walk): boolean {
  if (Object.getPrototypeOf(actual) === base) return true;
  const [a, b] = [walk.reader.read(actual), walk.reader.read(expected)];
  // Only a reader with a view of the collection tells the subclass's private fields from the table.
  const hidden = a.view ? (a.hidden ?? b.hidden) : subclassHidesState(actual, base) ? PRIVATE_FIELDS : undefined;
  return hidden === undefined ? comparePrivateFields(a, b, relation, walk) : walk.hidden(actual, expected, hidden);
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
    // Writable, or a class that a minifier has renamed would look like the platform's.
    [Symbol.toStringTag]: { value: name, configurable: true, writable: true },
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
        compareSubclassState(actual, expected, prototype, relation, walk) &&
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
