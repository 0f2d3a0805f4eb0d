// The step that the search repeats: vary one place of one recipe, and let the results meet.
import { isObject } from '../../../../errors/misuse.js';
import { childrenOf } from '../../recipes/recipe.js';
import { holdsNaN } from '../../recipes/state.js';
import { isComparator } from '../../../subject/contract.js';
import type { Prediction, Trial } from '../evidence.js';
import type { Place } from '../places.js';
import { present, type Edit, type SamplePlan, type PairRelation, type Sample } from '../sample.js';
import { type Mark } from '../marks.js';
import type { Search } from '../search.js';
import { ABSENCE, KIND } from '../variations/alternatives.js';
import type { Variation } from '../variations/variation.js';
import { tryForeigners, tryTwins } from './first-values.js';

const lastEdit = ({ edits }: Sample): Edit => edits.at(-1) as Edit;
const mayBreakFormat = (sample: Sample): boolean => lastEdit(sample).marks.includes('may-break-format');

function isEmpty({ value }: Edit): boolean {
  return isObject(value) ? childrenOf(value).length === 0 && !(value instanceof Date) : !value;
}

/**
 * If the hash, the order or the equality cannot answer for a reworded text or list, the place has a format: a date, an
 * enum's name or a pair. Then no other text or list that lacks the format is held against it.
 */
function markFormats(search: Search, trial: Trial, place: Place, varied: ReadonlySet<Sample>): void {
  const indexes = [...trial.samples.keys()].filter((index) => varied.has(trial.at(index)));
  const keepsLength = (sample: Sample): boolean => String(lastEdit(sample).value).length === String(place.part).length;
  const mark = (name: Mark, fails: (index: number) => unknown, showsFormat: (sample: Sample) => boolean): void => {
    const failing = fails(0) ? [] : indexes.filter(fails).map((index) => trial.at(index));
    if (!failing.some(showsFormat)) return;
    for (const sample of failing) {
      const edit = lastEdit(sample);
      const isFormatted =
        mayBreakFormat(sample) ||
        edit.marks.includes('very-long') ||
        (isEmpty(edit) && typeof edit.value === typeof place.part);
      if (isFormatted && edit.value !== null) sample.marks = [...sample.marks, name];
    }
  };
  // Of a guessed text, only the subject's answers tell whether its length may vary.
  const isGuessed = search.seeds.origin === 'declared';
  const garbles = (sample: Sample): boolean => mayBreakFormat(sample) && keepsLength(sample);
  mark('unhashable', (index) => trial.hashFailure(index), mayBreakFormat);
  mark(
    'unorderable',
    (index) => trial.orderFailure(index, index) ?? trial.orderFailure(0, index) ?? trial.orderFailure(index, 0),
    isGuessed ? garbles : () => true,
  );
  // In `parse(a) - parse(b) || …`, a text that does not parse ties with all that do.
  const ordered = isGuessed && search.contract.scope === 'order' ? indexes.filter((index) => trial.sign(0, index)) : [];
  const tiesWithAll = (index: number): boolean =>
    ordered.length > 0 && [0, ...ordered].every((other) => trial.sign(index, other) === 0);
  mark('undeclared', tiesWithAll, garbles);
  mark(
    'unparsed',
    (index) => trial.equal(0, index) === undefined || trial.equal(index, 0) === undefined,
    (sample) =>
      isGuessed &&
      (garbles(sample) || (mayBreakFormat(sample) && search.areEqual(sample, search.sample(sample)) === undefined)),
  );
}

/** An unchecked constructor may turn a mangled date or unit into nonsense, which is not even equal to itself. */
function isSensible(search: Search, base: Sample, sample: Sample): boolean {
  const { aspect, marks, value } = lastEdit(sample);
  const isDoubted = marks.includes('undeclared') || marks.includes('nan');
  if (aspect === ABSENCE && !isDoubted) return true;
  // A comparator that is no order may never tie.
  if (isComparator(search.contract)) return true;
  const isReflexive = search.areEqual(sample, sample);
  if (isDoubted && !isObject(value) && !value) return isReflexive !== undefined;
  if (isReflexive === undefined) return isObject(value) || aspect === KIND;
  // What is equal to a valid value is no nonsense.
  return isReflexive || search.areEqual(base, sample) === true || search.areEqual(sample, base) === true;
}

/** Zero, an empty value and an absent one are falsy, and another kind of value may be compared in another way. */
function needsTwin(sample: Sample): boolean {
  const edit = lastEdit(sample);
  return isEmpty(edit) || [ABSENCE, KIND, 'NaN', 'the keys'].includes(edit.aspect ?? '');
}

/** `others` join the trial. Gives the samples that make sense. */
export function varyPlace(
  search: Search,
  plan: SamplePlan,
  place: Place,
  variations: readonly Variation[],
  others: readonly Sample[] = [],
): Sample[] {
  const base = search.free(() => search.sample(plan));
  if (base === undefined) return [];
  const relations = new Map<Sample, PairRelation>();
  const senseless: Sample[] = [];
  for (const variation of variations) {
    const sample = search.sample(plan, search.edit(plan, place.path, variation));
    if (sample && isSensible(search, base, sample)) relations.set(sample, variation.relation);
    else if (sample) senseless.push(sample);
  }
  const samples = [...relations.keys()];
  // Only a value that equals its copy can be expected to equal another form of it. The edit makes all around the place anew.
  const mustEqual = (relation: PairRelation): boolean => relation === 'rearrangement' || relation === 'stored';
  const isSteady =
    ![...relations.values()].some(mustEqual) ||
    search.free(() =>
      search.areEqual(
        search.sample(plan),
        search.sample(plan, search.edit(plan, place.path, { value: place.part, aspect: undefined })),
      ),
    );
  const expectations = [...relations].map(([sample, relation]): Prediction => [
    base,
    sample,
    isSteady || !mustEqual(relation) ? relation : 'form',
  ]);
  const trial = search.evidence.examine([base, ...samples, ...others], expectations);
  markFormats(search, trial, place, new Set(samples));
  if (search.seeds.origin === 'generated') return samples;

  search.free(() => {
    for (const sample of samples.filter(needsTwin))
      if (search.areEqual(sample, search.sample(sample)) === false && search.areEqual(sample, sample))
        tryTwins(search, sample);
    // An equality that fills in a default may take a missing argument for it.
    for (const sample of samples)
      if (lastEdit(sample).aspect === ABSENCE && sample.marks.length === 0) tryForeigners(search, sample);
    // If no reworded value is unequal to itself, the place has no format that the others could have broken.
    const unexplained = senseless.some(mayBreakFormat)
      ? []
      : senseless.filter((sample) => lastEdit(sample).marks.length === 0);
    for (const sample of present(
      ...unexplained.map((one) => search.sample({ ...one, marks: [...one.marks, 'irreflexive'] })),
    ))
      if (!holdsNaN(sample.value)) search.evidence.examine([sample], [], true);
  });
  return samples;
}
