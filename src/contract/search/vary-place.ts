// The step that the search repeats: vary one place of one sample, and note what is expected of the results.
import { isObject } from '../../errors/misuse.js';
import { isPlainObject } from '../inputs/structure.js';
import { haveSameState } from '../methods/same-state.js';
import { allBut, editsOf, present, type Sample } from '../sample.js';
import { LAW_NAMES } from '../verdict.js';
import type { Place } from './places.js';
import type { Search } from './search.js';
import { INVENTED_KEY } from './variations/collections.js';
import type { Variation } from './variations/variation.js';

/** A sample, and the variation that made it. */
export type Varied = readonly [Sample, Variation];

/** An unchecked constructor may turn a mangled date or unit into nonsense, which is not even equal to itself. */
function isSensible(search: Search, base: Sample, [sample, { value, absence }]: Varied): boolean {
  if (absence === 'allowed') return true;
  const isReflexive = search.areEqual(sample, sample);
  if (absence || isReflexive === undefined) return absence ? isReflexive !== undefined : isObject(value);
  // What is equal to a valid value is no nonsense.
  return isReflexive || search.areEqual(base, sample) === true || search.areEqual(sample, base) === true;
}

/** Zero, an empty value and an absent one are falsy, and a method may take that for "not equal". */
function tryTwin(search: Search, sample: Sample, isAllowed: boolean): void {
  const twin = search.vary(sample);
  if (search.areEqual(sample, twin) !== false || search.areEqual(sample, sample) !== true) return;
  // A default may be a new id or the time.
  if (!twin || !haveSameState(sample.value, twin.value)) return;
  const isDoubtful = !isAllowed || sample.doubts !== undefined;
  search.trials.sightings.push({ kind: 'unequal-twins', witnesses: [sample, twin], isDoubtful });
}

function expectRelation(search: Search, base: Sample, place: Place, [sample, variation]: Varied): void {
  const { thorough } = search.settings;
  const { relation, aspect, absence, value, damage, key = [] } = variation;
  const witnesses = [base, sample];
  if (absence === 'allowed' || (thorough && (absence || !value || damage === 'emptied')))
    tryTwin(search, sample, absence === 'allowed');

  if (relation === 'rearrangement') {
    // The order of keys is seldom meant to count, and never by JSON.stringify.
    const isSure = isPlainObject(place.part) && !sample.doubts && search.equalitySource.includes('.stringify(');
    if ((thorough || isSure) && search.areEqual(base, sample) === false && search.areEqual(base, search.vary(base))) {
      search.trials.sightings.push({ kind: 'order-counts', witnesses, isDoubtful: !isSure });
    }
  } else if (relation === 'contents' && thorough && !search.slots.isIgnored(place.steps.concat(key))) {
    // Zero metres are zero miles, and a constructor may rightly merge what the search has made up.
    if (
      editsOf(base).some((edit) => edit.value === 0 || edit.aspect === INVENTED_KEY) ||
      !search.areEqual(base, sample)
    )
      return;
    if ((aspect !== undefined || editsOf(base).length > 0) && haveSameState(base.value, sample.value)) return;
    search.trials.sightings.push({ kind: 'collision', witnesses, isDoubtful: true });
  }
}

/** Gives the samples that make sense. The caller puts them into a family. */
export function varyPlace(search: Search, base: Sample, place: Place, variations: readonly Variation[]): Varied[] {
  const built = present(
    ...variations.map((variation): Varied | undefined => {
      const sample = search.vary(base, search.edit(place.steps, variation));
      return sample && [sample, variation];
    }),
  );
  const sensible = built.filter((varied) => isSensible(search, base, varied));
  if (search.isGenerated) return sensible;
  for (const varied of sensible) expectRelation(search, base, place, varied);

  // If only zero or the empty value is unequal to itself, the place has no format that it could have broken.
  const senseless = built.filter((varied) => !sensible.includes(varied) && !varied[1].absence);
  if (search.settings.thorough && senseless.every(([, { value, damage }]) => !value || damage === 'emptied')) {
    const exempt = allBut('reflexive', 'consistent');
    for (const [sample] of senseless) search.trials.families.push([{ ...sample, exempt, doubts: LAW_NAMES }]);
  }
  return sensible;
}
