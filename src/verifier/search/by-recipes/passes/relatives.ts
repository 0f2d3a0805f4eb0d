// Instances of other classes that share a part of the subject's equality.
import { isObject } from '../../../../errors/misuse.js';
import { unlessItThrows } from '../../../../errors/unless-it-throws.js';
import { isWellTyped } from '../../recipes/declared/admits.js';
import { classMaker, nameOf } from '../../recipes/maker.js';
import { Call, type Maker } from '../../recipes/recipe.js';
import { stateOf } from '../../recipes/state.js';
import type { Callable } from '../../../subject/callables.js';
import { cluesIn } from '../../../subject/clues.js';
import { equalityMethodOf, hashMethodFor, publicEqualsKey } from '../../../subject/own-methods.js';
import type { LawName } from '../../../subject/verdict.js';
import { plainName } from '../ignored.js';
import { present, type Sample } from '../sample.js';
import { type Mark } from '../marks.js';
import { samplePlanOf, type Ground, type Search } from '../search.js';
import { crossings } from './first-values.js';

/** The laws that a class can break together with its superclass, by what it overrides. */
function lawsAtRisk(type: Callable, prototype: object, parent: object): LawName[] {
  const overrides = (methodOf: (value: object) => unknown): boolean =>
    methodOf(parent) !== undefined && methodOf(parent) !== methodOf(prototype);
  // An abstract base may have a constant in place of a hash.
  const isPlaceholder = cluesIn([hashMethodFor(parent)]).names.size === 0;
  const laws: LawName[] = overrides(hashMethodFor) && !isPlaceholder ? ['equal-hashes'] : [];
  if (publicEqualsKey(parent) === undefined || !overrides(equalityMethodOf)) return laws;
  // A class that adds no argument most likely narrows an abstract base.
  return [...laws, 'transitive', ...(type.length > parent.constructor.length ? (['symmetric'] as const) : [])];
}

/** Lets a relative meet a first recipe and its crossings. */
function meet(
  search: Search,
  seed: Call,
  recipe: Call,
  sharedLaws: LawName[],
  marks: Mark[] = [],
  isSibling = false,
): void {
  const relative =
    isWellTyped(recipe) && search.options.tries(marks) && search.sample({ ...samplePlanOf(recipe), sharedLaws, marks });
  // Arguments that were meant for one class may be nonsense to the other.
  if (!relative || (marks.length === 0 && !search.areEqual(relative, relative))) return;
  const plan = samplePlanOf(seed);
  // A sibling that is plainly unequal needs no more company.
  const base = search.sample(plan);
  const isApart = isSibling && search.areEqual(base, relative) === false && search.areEqual(relative, base) === false;
  const crossed = search
    .groundOf(plan)
    .slots.all.slice(0, isApart ? 0 : 8)
    .flatMap((slot) => crossings(search, seed, slot));
  const samples = present(search.sample(plan), relative, ...crossed);
  search.evidence.examine(samples, isSibling ? [[samples[0] as Sample, relative, 'sibling']] : []);
}

/** An empty subclass and the superclass, from the same row. */
function tryOwnLine(search: Search, { code: type, kind, signature }: Maker, seed: Call): void {
  const prototype: unknown = type?.prototype;
  if (kind !== 'constructor' || type === undefined || !isObject(prototype)) return;
  const subclass = classMaker(
    class extends (type as new () => object) {},
    `(class extends ${nameOf(type, 'Type')} {})`,
  );
  meet(search, seed, new Call(subclass, seed.args), ['reflexive', 'symmetric', 'transitive'], ['invented-subclass']);

  const parent = Object.getPrototypeOf(prototype) as { constructor: Callable } | null;
  // With declared types, the project's own classes meet each other, and an abstract one is never built.
  const laws = (parent && !signature && unlessItThrows(() => lawsAtRisk(type, prototype, parent))) || [];
  if (parent === null || laws.length === 0) return;
  meet(
    search,
    seed,
    new Call(classMaker(parent.constructor, nameOf(parent.constructor, 'Superclass')), seed.args),
    laws,
  );
}

/** Recipes for a related class that may give the same state: from the same row, and from the fields of the same names. */
function alike(search: Search, seed: Call, maker: Maker): Call[] {
  const { parameters, rest } = maker.signature ?? {};
  const fields = [...(stateOf(search.sample(samplePlanOf(seed))?.value).parts ?? [])];
  const held = parameters?.map(({ name }) => fields.find(([key]) => plainName(key) === plainName(name))?.[1]) ?? [];
  const args = held.map((state, index) => (state && !state.parts ? state.label : seed.args[index]));
  const row = parameters && !rest ? seed.args.slice(0, parameters.length) : seed.args;
  return [row, ...(args.some((part, index) => part !== row[index]) ? [args] : [])].map((one) => new Call(maker, one));
}

export function relativesPass(search: Search): void {
  const [{ way }] = search.grounds as [Ground];
  // A method whose parameter is its own class may rightly throw on another.
  const takesAny = search.options.admitsForeign?.({}) ?? true;
  const laws: LawName[] = ['symmetric', 'transitive', 'equal-hashes', ...(takesAny ? (['consistent'] as const) : [])];
  for (const [row, seed] of way.recipes.slice(0, 2).entries()) {
    tryOwnLine(search, way.maker, seed);
    // Each related class is also built from a row of its own.
    for (const { maker, recipes, isSibling } of search.seeds.kin ?? [])
      for (const recipe of present(...alike(search, seed, maker), recipes[row]))
        meet(search, seed, recipe, isSibling ? laws : [...laws, 'ordering'], [], isSibling);
  }
}
