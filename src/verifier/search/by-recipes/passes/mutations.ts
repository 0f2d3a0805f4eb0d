// A method that sorts or trims what it compares changes its value for everyone else.
import { formatPath } from '../../../../assertions/format-path.js';
import { buildPart, make } from '../../recipes/build.js';
import { nodesOf } from '../../recipes/recipe.js';
import { allParts, stateOf } from '../../recipes/state.js';
import { ask, valueOf } from '../../../subject/watchdog.js';
import { present, type Sample } from '../sample.js';
import { samplePlanOf, type Search } from '../search.js';
import { stepsAfter } from './steps.js';

const LISTS = 4;

function tryRecipe(search: Search, planned: Sample, other: Sample | undefined): void {
  const { recipe } = planned;
  const makeWithArguments = (): unknown => {
    const args = recipe.args.map(buildPart);
    return { a: make(recipe, args), args };
  };
  const holder = valueOf(ask('maker', makeWithArguments, planned)) as { a: unknown; args: unknown[] } | undefined;
  if (!holder || !other) return;
  const sample = { ...planned, value: holder.a };
  const isFunction = recipe.maker.kind === 'value';
  const getters = stepsAfter(search, planned).filter(({ maker }) => maker.kind === 'read' && !maker.name.endsWith(')'));

  // Only the arguments' own data is watched. A cache holds other data, or starts as one of the values left out here.
  const parts = nodesOf(recipe).map(({ part }) => part);
  const data = new Set(
    parts.filter((part) => (typeof part === 'string' || typeof part === 'number') && part && part !== -1),
  );
  const look = (): Map<string, unknown> => {
    const read = (key: string): unknown => valueOf(ask('maker', () => Reflect.get(holder.a as object, key), planned));
    const shown = Object.fromEntries(getters.map(({ maker }) => [maker.name, read(maker.name)]));
    const states = [
      [['a'], holder.a],
      [['a'], shown],
      [['args'], isFunction ? [] : holder.args],
    ] as const;
    const all = states.flatMap(([start, value]) => [...allParts(stateOf(value), start)]);
    const watched = all.filter(([path, { label }]) => data.has(label) || (isFunction && path.at(-1) === 'length'));
    return new Map(watched.map(([path, { label }]) => [formatPath(path), label]));
  };
  // The first look may fill the caches of getters.
  look();
  const before = look();
  search.exercise(sample, other);
  search.exercise(other, sample);
  const after = look();

  const changed = [...before.keys()].filter((path) => after.get(path) !== before.get(path));
  // A type may bring its private state into a normal form at first need, and that is no fault.
  const plain = changed.find((path) => !path.includes('#') && (isFunction || /(?<!^args)\[\d+\]/.test(path)));
  const where = plain ?? changed[0];
  if (where !== undefined) search.evidence.mutations.push({ sample: planned, where, isPlain: plain !== undefined });
}

export function mutationPass(search: Search): void {
  const plans = search.seeds.ways[0]?.recipes.slice(0, 2).map(samplePlanOf) ?? [];
  for (const plan of plans) {
    // The rows may be sorted already.
    const reversed = search
      .placesOf(plan)
      .flatMap(({ path, part }) =>
        Array.isArray(part) && part.length > 1
          ? search.edit(plan, path, { value: part.toReversed(), aspect: 'the order of the elements' })
          : [],
      );
    const samples = present(search.sample(plan), ...reversed.slice(0, LISTS).map((edit) => search.sample(plan, edit)));
    for (const sample of samples) tryRecipe(search, sample, search.sample(sample));
  }
}
