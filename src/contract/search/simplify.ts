// Shrinking: the same witnesses with fewer edits, or with smaller values in them.
import { asList, startsWith } from '../inputs/structure.js';
import { editsOf, present, type Edit, type Sample } from '../sample.js';
import type { Search } from './search.js';

/** Shorter starts of a text or a list that the search has made long, the shortest first. */
function* shorter({ value, damage }: Edit): Generator<unknown> {
  const list = typeof value === 'string' ? undefined : asList(value);
  const length = typeof value === 'string' ? value.length : (list?.items.length ?? 0);
  for (let cut = length >> 1; damage === 'extreme' && cut > 0; cut >>= 1) {
    yield list ? list.rebuild(list.items.slice(0, -cut)) : (value as string).slice(0, -cut);
  }
}

export function* simplify(search: Search, witnesses: readonly Sample[]): Generator<Sample[]> {
  if (witnesses.some(({ recipe, isRelative }) => !recipe || isRelative)) return;
  // An edit that the witnesses share changes in all of them at once.
  const replacing = function* (edit: Edit, ...others: Edit[]): Generator<Sample[]> {
    const samples = present(
      ...witnesses.map(({ recipe, exempt, doubts }) =>
        search.build(
          { row: recipe?.row ?? 0, edits: recipe?.edits.flatMap((own) => (own === edit ? others : own)) ?? [] },
          { exempt, doubts },
        ),
      ),
    );
    const makesSense = samples.every(
      (sample, index) => search.areEqual(sample, sample) === search.areEqual(witnesses[index], witnesses[index]),
    );
    if (samples.length === witnesses.length && makesSense) yield samples;
  };
  const edits = new Set(witnesses.flatMap(editsOf));
  // An edit below another may rest on it, as that of an added element does.
  for (const edit of edits)
    if (witnesses.some((sample) => editsOf(sample).slice(0, -1).includes(edit) && isIndependent(sample, edit)))
      yield* replacing(edit);
  for (const edit of edits) for (const value of shorter(edit)) yield* replacing(edit, { ...edit, value });
}

function isIndependent(sample: Sample, edit: Edit): boolean {
  return editsOf(sample).every(
    (other) => other === edit || other.steps.length <= edit.steps.length || !startsWith(other.steps, edit.steps),
  );
}
