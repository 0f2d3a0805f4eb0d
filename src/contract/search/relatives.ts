import { isObject } from '../../errors/misuse.js';
import { unlessItThrows } from '../../errors/unless-it-throws.js';
import { sourceOf } from '../../equality/hidden-state.js';
import { attempt, sourceOfRecipe } from '../inputs/build.js';
import { admitsRow } from '../inputs/declared/declared-type.js';
import type { Table } from '../inputs/input.js';
import { classMaker, isClass, nameOf, type Type } from '../inputs/maker.js';
import { equalityMethodOf, ownHashMethodOf, publicEqualsKey } from '../methods/raw-methods.js';
import { allBut, present, type Sample } from '../sample.js';
import type { LawName } from '../verdict.js';
import type { Search } from './search.js';

/** The laws that a class can break together with its superclass, by what it overrides. */
function lawsAtRisk(type: Type, prototype: object, parent: object): LawName[] {
  const overrides = (methodOf: (value: object) => unknown): boolean =>
    methodOf(parent) !== undefined && methodOf(parent) !== methodOf(prototype);
  // An abstract base may have a constant in place of a hash.
  const isPlaceholder = !/\bthis\b/.test(sourceOf(ownHashMethodOf(parent)));
  const laws: LawName[] = overrides(ownHashMethodOf) && !isPlaceholder ? ['equal-hashes'] : [];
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
  const laws = (parent && !search.table.signature && unlessItThrows(() => lawsAtRisk(type, prototype, parent))) || [];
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

/** Instances of the module's related classes, each from the same row if it takes that, and from one of its own. */
export function tryKin(search: Search, row: number, family: readonly Sample[]): void {
  const { table, settings, trials } = search;
  const [base] = family;
  // A method whose parameter is its own class may rightly throw on another.
  const takesAny = settings.admitsForeign?.({}) ?? true;
  const exempt = allBut('symmetric', 'transitive', 'equal-hashes', ...(takesAny ? (['consistent'] as const) : []));
  for (const kin of row < 2 ? (table.kin ?? []) : []) {
    for (const args of present(table.rows[row], kin.rows[row])) {
      const own: Table = {
        origin: kin.origin,
        maker: kin.maker,
        rows: [args],
        atoms: new Set([...table.atoms, ...kin.atoms]),
      };
      const recipe = { row: 0, edits: [] };
      const answer = (kin.signature ? admitsRow(kin.signature, args) : true) && attempt(own, recipe);
      if (!answer || !('value' in answer) || !base) continue;
      const sample: Sample = {
        value: answer.value,
        source: () => sourceOfRecipe(own, recipe),
        isRelative: true,
        exempt,
      };
      // Arguments that were meant for one class may be nonsense to the other.
      if (!search.areEqual(sample, sample)) continue;
      trials.families.push([...family, sample]);
      const isSibling = !(base.value instanceof kin.maker.type);
      if (isSibling && search.areEqual(base, sample))
        trials.sightings.push({ kind: 'equal-siblings', witnesses: [base, sample] });
    }
  }
}
