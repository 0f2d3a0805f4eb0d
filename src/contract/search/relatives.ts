import { isObject } from '../../errors/misuse.js';
import { classMaker, isClass, nameOf, type Type } from '../inputs/maker.js';
import { equalityMethodOf, ownHashMethodOf, publicEqualsKey } from '../methods/raw-methods.js';
import { answerOf } from '../methods/watchdog.js';
import { allBut, present, type Sample } from '../sample.js';
import type { LawName } from '../verdict.js';
import type { Search } from './search.js';

/** The laws that a class can break together with its superclass, by what it overrides. */
function lawsAtRisk(type: Type, prototype: object, parent: object): LawName[] {
  const overrides = (methodOf: (value: object) => unknown): boolean =>
    methodOf(parent) !== undefined && methodOf(parent) !== methodOf(prototype);
  const laws: LawName[] = overrides(ownHashMethodOf) ? ['equal-hashes'] : [];
  if (publicEqualsKey(parent) === undefined || !overrides(equalityMethodOf)) return laws;
  // A class that adds no argument most likely narrows an abstract base.
  return [...laws, 'transitive', ...(type.length > parent.constructor.length ? (['symmetric'] as const) : [])];
}

/** Instances of an empty subclass and of the superclass, from the same row. */
export function relativesOf(search: Search, row: number): Sample[] {
  const { type } = search.table.maker;
  const prototype: unknown = type.prototype;
  if (!isClass(type) || !isObject(prototype) || search.table.maker.isStatic) return [];
  const relative = (other: Type, name: string, laws: LawName[]): Sample | undefined =>
    search.build({ row, edits: [] }, { isRelative: true, exempt: allBut(...laws) }, classMaker(other, name));

  const parent = Object.getPrototypeOf(prototype) as { constructor: Type } | null;
  // With declared types, the module's own classes meet each other, and an abstract one is never built.
  const risk = parent && !search.table.signature && answerOf(() => lawsAtRisk(type, prototype, parent));
  const laws = risk && 'value' in risk ? (risk.value as LawName[]) : [];
  return present(
    relative(class extends (type as new () => object) {}, `(class extends ${nameOf(type, 'Type')} {})`, [
      'reflexive',
      'symmetric',
      'transitive',
    ]),
    parent && laws.length > 0
      ? relative(parent.constructor, nameOf(parent.constructor, 'Superclass'), laws)
      : undefined,
  );
}
