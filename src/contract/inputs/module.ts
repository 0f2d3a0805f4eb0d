// The classes that a module exports, and how they are related.
import { isObject } from '../../errors/misuse.js';
import { unlessItThrows } from '../../errors/unless-it-throws.js';
import { sourceOf } from '../../equality/hidden-state.js';
import { prototypesOf } from '../../equality/shape.js';
import { EQUALITY_NAMES } from '../methods/method-names.js';
import { equalityMethodOf, ownHashMethodOf } from '../methods/raw-methods.js';
import type { DeclaredClass } from './declared/declared-class.js';
import type { Table } from './input.js';
import type { Type } from './maker.js';
import { familyOf } from './structure.js';

/** A method that each instance gets as a field. */
const AS_FIELD = new RegExp(String.raw`(?:^|[\s;{}]|this\.)(?:${EQUALITY_NAMES.join('|')})\s*=\s*[(\w]`);
const MOST_KIN = 6;

/** The exported functions, also those one namespace down. A class's plainest name comes first. */
export function exportsOf(module: object): Map<string, Type> {
  const entriesOf = (holder: object): [string, unknown][] =>
    Object.keys(holder).map((name) => [name, unlessItThrows(() => (holder as Record<string, unknown>)[name])]);
  const own = entriesOf(module).toSorted(([a], [b]) => Number(a === 'default') - Number(b === 'default'));
  const nested = own.flatMap(([name, value]) => {
    const isNamespace = isObject(value) && (familyOf(value) === 'Object' || Symbol.toStringTag in value);
    // The default export of a CommonJS module is the module again.
    const prefix = name === 'default' ? '' : `${name}.`;
    return isNamespace ? entriesOf(value).map(([key, part]): [string, unknown] => [prefix + key, part]) : [];
  });
  const found = new Map<string, Type>();
  for (const [name, value] of [...own, ...nested])
    if (typeof value === 'function' && !found.has(name)) found.set(name, value as Type);
  return found;
}

export function hasEquality(type: Type, declared: DeclaredClass | undefined): boolean {
  const prototype: unknown = type.prototype;
  // A query builder's `equals` adds a condition.
  if (!isObject(prototype) || 'then' in prototype || declared?.equality === 'something-else') return false;
  if (unlessItThrows(() => equalityMethodOf(prototype)) || declared?.equality === 'order') return true;
  const source = sourceOf(type);
  return /^class\b/.test(source) && (declared ? declared.equality === 'method' : AS_FIELD.test(source));
}

export function hasHash(type: Type): boolean {
  return unlessItThrows(() => ownHashMethodOf(type.prototype)) !== undefined;
}

/** The furthest ancestor that has an equality method. */
function rootOf({ maker }: Table): unknown {
  const prototype = maker.type.prototype as object | undefined;
  return (
    prototype &&
    [prototype, ...prototypesOf(prototype)].findLast((link) => unlessItThrows(() => equalityMethodOf(link)))
  );
}

/**
 * Gives the classes that a class should meet: its ancestors, then those whose rows look like its own, then the next
 * few. Its subclasses meet it in their turn. All pairs would take quadratic time.
 */
export function kinship(tables: readonly Table[]): (table: Table) => Table[] {
  const byType = new Map(tables.map((table) => [table.maker.type, table]));
  const groups = new Map<unknown, Map<string, Table[]>>();
  const shapeOf = ({ rows: [row = []] }: Table): string => row.map((value) => typeof value).join();
  for (const table of tables) {
    const root = rootOf(table);
    const shapes = groups.get(root) ?? new Map<string, Table[]>();
    groups.set(root, shapes);
    for (const key of [shapeOf(table), '*']) if (!shapes.get(key)?.push(table)) shapes.set(key, [table]);
  }
  return (table) => {
    const { type } = table.maker;
    const root = rootOf(table);
    const shapes = root === undefined ? undefined : groups.get(root);
    const next = (all: readonly Table[] = []): Table[] => {
      const start = all.indexOf(byType.get(type) as Table) + 1;
      return Array.from(
        { length: Math.min(all.length, MOST_KIN + 1) },
        (_, index) => all[(start + index) % all.length] as Table,
      );
    };
    const ancestors = shapes ? prototypesOf(type).flatMap((parent) => byType.get(parent as Type) ?? []) : [];
    const all = new Set([...ancestors, ...next(shapes?.get(shapeOf(table))), ...next(shapes?.get('*'))]);
    const isHeir = ({ maker }: Table): boolean => maker.type === type || maker.type.prototype instanceof type;
    return [...all].filter((other) => !isHeir(other) && rootOf(other) === root).slice(0, 2 * MOST_KIN);
  };
}
