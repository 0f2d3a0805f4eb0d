// A method that sorts or trims what it compares changes its value for everyone else.
import { isObject } from '../../errors/misuse.js';
import { unlessItThrows } from '../../errors/unless-it-throws.js';
import type { Fields } from '../../equality/kinds/fields.js';
import { gettersOf } from '../../equality/shape.js';
import { formatPath } from '../../assertions/format-path.js';
import { partsOf } from '../../checkers/parts.js';
import { Viewer } from '../../views/viewer.js';
import { freshRowOf, rowOf } from '../inputs/build.js';
import { asList, nodesOf } from '../inputs/structure.js';
import { ask } from '../methods/watchdog.js';
import { present, type Recipe, type Sample } from '../sample.js';
import { placesOf } from './place-pass.js';
import type { Search } from './search.js';

const MAX_PARTS = 300;
const LISTS = 4;

/** Where the arguments' own data lies in a value. A cache holds other data, and so does not show. */
function whereabouts(root: object, data: ReadonlySet<unknown>, viewer: Viewer | undefined): Map<string, unknown> {
  const found = new Map<string, unknown>();
  const queue: [unknown[], unknown][] = [[[], root]];
  const seen = new Set<unknown>();
  for (const [path, value] of queue) {
    if (data.has(value)) found.set(formatPath(path), value);
    if (!isObject(value) || seen.has(value) || queue.length > MAX_PARTS) continue;
    seen.add(value);
    unlessItThrows(() => {
      let index = 0;
      for (const [step, part] of partsOf(value, viewer))
        if (queue.push([[...path, step ?? index++], part]) > MAX_PARTS) break;
      for (const key of path.length === 1 ? gettersOf(value) : []) queue.push([[...path, key], (value as Fields)[key]]);
    });
  }
  return found;
}

function tryRecipe(search: Search, planned: Sample): void {
  const { table, settings } = search;
  const recipe = planned.recipe as Recipe;
  const other = search.vary(planned);
  const made = ask(
    'maker',
    () => {
      const args = freshRowOf(table, recipe);
      return { a: table.maker.make(args), args };
    },
    planned,
  );
  if (!other || !('value' in made)) return;
  const holder = made.value as { a: unknown };
  const sample = { ...planned, value: holder.a };

  const parts = nodesOf(rowOf(table, recipe), table.atoms).map(({ part }) => part);
  // A cache or a flag may start as one of the values that are left out here.
  const data = new Set(
    parts.filter((part) => (typeof part === 'string' || typeof part === 'number') && part && part !== -1),
  );
  const look = (): Map<string, unknown> => whereabouts(holder, data, settings.thorough ? new Viewer() : undefined);
  // The first look may fill the caches of getters.
  look();
  const before = look();
  search.exercise(sample, other);
  search.exercise(other, sample);
  const after = look();

  const changed = [...before.keys()].filter((path) => after.get(path) !== before.get(path));
  // A type may bring its private state into a normal form at first need, and that is no fault.
  const inList = changed.find((path) => !path.includes('#') && /(?<!^args)\[\d+\]/.test(path));
  const where = inList ?? (settings.thorough ? changed[0] : undefined);
  if (where !== undefined)
    search.trials.sightings.push({ kind: 'side-effect', witnesses: [planned], where, isDoubtful: !inList });
}

export function sideEffectPass(search: Search): void {
  for (const base of search.bases.slice(0, 2)) {
    // The rows may be sorted already.
    const reversed = placesOf(search, base).flatMap(({ steps, part }) => {
      const list = Array.isArray(part) && part.length > 1 && asList(part);
      return list
        ? [
            search.edit(steps, {
              value: list.items.reverse(),
              aspect: 'the order of the elements',
              doubts: ['ordering'],
            }),
          ]
        : [];
    });
    for (const sample of present(base, ...reversed.slice(0, LISTS).map((edit) => search.vary(base, edit))))
      tryRecipe(search, sample);
  }
}
