// The same witnesses with fewer edits, shorter values or fewer parts.
import { ABSENT, asList, Call, isPlainRecord, isStepKey, partAt, startsWith, type Recipe } from '../recipes/recipe.js';
import type { Place } from './places.js';
import { present, type Edit, type Sample } from './sample.js';
import type { Search } from './search.js';

/** Shorter starts of a text or a list that the search has made long, the shortest first. */
function* shorter({ value, marks }: Edit): Generator<Recipe> {
  const list = typeof value === 'string' ? undefined : asList(value);
  const length = typeof value === 'string' ? value.length : (list?.items.length ?? 0);
  for (let cut = length >> 1; marks.includes('very-long') && cut > 0; cut >>= 1) {
    yield list ? list.rebuild(list.items.slice(0, -cut)) : (value as string).slice(0, -cut);
  }
}

/** An edit below another may rest on it, as that of an added element does. */
function isSpare({ edits }: Sample, edit: Edit): boolean {
  const restsOnIt = ({ path }: Edit): boolean => path.length > edit.path.length && startsWith(path, edit.path);
  // The steps after one that is dropped move up, and an edit inside them would miss its place.
  if (isStepKey(edit.path[0]))
    return (
      edit.path.length === 1 &&
      edits.includes(edit) &&
      edits.every(({ path }) => !isStepKey(path[0]) || path.length === 1)
    );
  return edits.slice(0, -1).includes(edit) && !edit.isShrinking && !edits.some(restsOnIt);
}

/** The declared keys and last arguments that all witnesses have and none needs, and in which they do not differ. */
function optionalKeys(search: Search, witnesses: readonly Sample[]): Edit[] {
  const [first] = witnesses as [Sample];
  const isShared = ({ path, part }: { path: Edit['path']; part: Recipe }): boolean =>
    witnesses.every(({ recipe }) => partAt(recipe, path) === part);
  const isThere = ({ part, parent, path }: Place): boolean =>
    part !== ABSENT &&
    (parent?.part instanceof Call ? path.at(-1) === parent.part.args.length - 1 : isPlainRecord(parent?.part));
  return search
    .placesOf(first)
    .filter((place) => place.declared?.isOptional && isThere(place) && isShared(place))
    .map(({ path }) => search.edit(first, path, { value: ABSENT, aspect: undefined, isShrinking: true }))
    .reverse();
}

/** Simpler samples to try in place of some witnesses, the boldest step first. */
export function* simpler(search: Search, witnesses: readonly Sample[]): Generator<Sample[]> {
  if (search.seeds.origin === 'groups' || witnesses.some(({ sharedLaws }) => sharedLaws)) return;
  const rebuilt = function* (editsOf: (sample: Sample) => readonly Edit[]): Generator<Sample[]> {
    const samples = present(
      ...witnesses.map((sample) =>
        search.sample({ seed: sample.seed, edits: [], recipe: sample.seed, marks: sample.marks }, ...editsOf(sample)),
      ),
    );
    const makesSense = (sample: Sample, index: number): boolean =>
      search.areEqual(sample, sample) === search.areEqual(witnesses[index], witnesses[index]);
    if (samples.length === witnesses.length && samples.every(makesSense)) yield samples;
  };
  // An edit that the witnesses share changes in all of them at once.
  const replacing = (edit: Edit, ...others: Edit[]): Generator<Sample[]> =>
    rebuilt(({ edits }) => edits.flatMap((own) => (own === edit ? others : own)));

  const edits = new Set(witnesses.flatMap((sample) => sample.edits));
  for (const edit of edits) if (witnesses.some((sample) => isSpare(sample, edit))) yield* replacing(edit);
  for (const edit of edits)
    for (const value of shorter(edit))
      yield* replacing(
        edit,
        search.edit(witnesses[0] as Sample, edit.path, { value, aspect: edit.aspect, marks: edit.marks }),
      );
  const keys = optionalKeys(search, witnesses);
  for (const dropped of [keys, ...keys.slice(0, 12).map((key) => [key])])
    if (dropped.length > 0) yield* rebuilt((sample) => [...sample.edits, ...dropped]);
}
