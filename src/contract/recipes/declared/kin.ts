// Which classes of a module or a project should meet each other.
import { unlessItThrows } from '../../../errors/unless-it-throws.js';
import type { Callable } from '../../source/callables.js';
import { equalityMethodOf, widerEqualityKey } from '../../subjects/own-methods.js';
import type { DeclaredClass } from './declared-class.js';
import { prototypeChainOf } from './declared-makers.js';

const MOST_KIN = 6;

/** The furthest ancestor that has an equality method. */
function rootOf(type: Callable): unknown {
  return prototypeChainOf(type).findLast((link) =>
    unlessItThrows(() => equalityMethodOf(link) ?? widerEqualityKey(link)),
  );
}

/**
 * Gives the classes that a class should meet: its ancestors, then those whose parameters look like its own, then the
 * next few. Its subclasses meet it in their turn. All pairs would take quadratic time.
 */
export function kinship<T extends { readonly type: Callable; readonly declared: DeclaredClass | undefined }>(
  classes: readonly T[],
): (one: T) => T[] {
  const shapeOf = ({ declared }: T): string => String(declared?.makers()[0]?.parameters.map(({ type }) => type.kind));
  const groups = new Map<unknown, Map<string, T[]>>();
  for (const one of classes) {
    const root = rootOf(one.type);
    const shapes = groups.get(root) ?? new Map<string, T[]>();
    groups.set(root, shapes);
    for (const key of [shapeOf(one), '*']) if (!shapes.get(key)?.push(one)) shapes.set(key, [one]);
  }
  return (one) => {
    const root = rootOf(one.type);
    const shapes = root === undefined ? undefined : groups.get(root);
    const next = (all: readonly T[] = []): T[] => {
      const start = all.findIndex(({ type }) => type === one.type) + 1;
      return Array.from(
        { length: Math.min(all.length, MOST_KIN + 1) },
        (_, index) => all[(start + index) % all.length] as T,
      );
    };
    const ancestors = shapes?.get('*')?.filter(({ type }) => one.type.prototype instanceof type) ?? [];
    const all = new Set([...ancestors, ...next(shapes?.get(shapeOf(one))), ...next(shapes?.get('*'))]);
    return [...all]
      .filter(({ type }) => type !== one.type && !(type.prototype instanceof one.type))
      .slice(0, 2 * MOST_KIN);
  };
}
