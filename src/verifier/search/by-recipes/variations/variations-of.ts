import { isObject } from '../../../../errors/misuse.js';
import { equals } from '../../../../equality/relations.js';
import { branchesOf } from '../../../subject/declared.js';
import { childrenOf, classIdOf, isPlainRecord, type Recipe } from '../../recipes/recipe.js';
import { parametersOf } from '../../../subject/callables.js';
import type { Place } from '../places.js';
import type { SamplePlan } from '../sample.js';
import { type Mark, has } from '../marks.js';
import type { Search } from '../search.js';
import { declaredAlternatives, mixedValues, undeclaredAbsences } from './alternatives.js';
import { binaryVariations, listForms, listVariations, recordForms, recordVariations } from './collections.js';
import { bigintVariations, dateVariations, numberForms, numberVariations } from './numbers.js';
import { numeralVariations, patternVariations, textForms, textVariations } from './texts.js';
import { as, type Variation } from './variation.js';

function byKind(place: Place, { dictionary, seeds, contract }: Search): Variation[] {
  const { part } = place;
  // A generator supplies the variety.
  const isGenerated = seeds.origin === 'generated';
  if (typeof part === 'string' && isGenerated) return textForms(part);
  if (typeof part === 'string')
    return [...textVariations(part, dictionary), ...(contract.order ? numeralVariations(part) : [])];
  if (typeof part === 'number') return isGenerated ? numberForms(part) : numberVariations(part, dictionary);
  if (typeof part === 'bigint') return bigintVariations(part);
  if (typeof part === 'boolean')
    return as('contents', 'the value', [!part], { marks: ['unlike-the-rows'], isMild: true });
  if (classIdOf(part) === 'RegExp') return patternVariations(part as RegExp);
  if (classIdOf(part) === 'Date') return dateVariations(part as Date);
  if (isPlainRecord(part)) return isGenerated ? recordForms(part) : recordVariations(part, place);
  return isGenerated ? listForms(place) : [...listVariations(place), ...binaryVariations(part)];
}

function withoutRepeats(part: Recipe, variations: readonly Variation[]): Variation[] {
  const primitives = new Set<unknown>();
  const keyOf = (value: Recipe): unknown => (Object.is(value, -0) ? primitives : value);
  primitives.add(keyOf(part));
  return variations.filter(({ value, relation }) => {
    // A rearranged Set or record equals its original, and is a variation all the same.
    if (relation === 'rearrangement') return childrenOf(value).length > 1;
    if (isObject(value)) return relation === 'stored' || !equals(value, part);
    return !primitives.has(keyOf(value)) && primitives.add(keyOf(value));
  });
}

function withMark(variation: Variation, mark: Mark): Variation {
  return { ...variation, marks: [...(variation.marks ?? []), mark] };
}

function isForm({ relation }: Variation): boolean {
  return relation === 'form' || relation === 'rearrangement';
}

/** A generator says which values are valid. Another form of one is held to few laws, and other contents to none. */
export function forGenerated(variations: readonly Variation[]): Variation[] {
  return variations
    .filter(
      ({ marks = [], relation }) => relation !== 'neighbour' && !marks.some((mark) => has(mark, 'beyond-generator')),
    )
    .map((variation) => withMark(variation, isForm(variation) ? 'format-unknown' : 'made-to-differ'));
}

function workedOut(search: Search, plan: SamplePlan, place: Place): Variation[] {
  const { part, declared, path } = place;
  const { way, slots } = search.groundOf(plan);
  const own = byKind(place, search);
  if (search.seeds.origin === 'generated') return forGenerated(withoutRepeats(part, own));

  const branches = declared ? branchesOf(declared.type) : [];
  // Nothing tells which values a brand allows, but the numbers of a unit or an id seldom have a format.
  const isBranded = branches.some((branch) => branch.kind === 'string' && 'brand' in branch);
  const isMixed =
    way.maker.kind === 'value' &&
    search.contract.scope !== 'order' &&
    declared?.type.kind !== 'generic' &&
    branches.some(({ kind }) => kind === 'unknown');
  // The values that other rows have for a whole slot are tried in the first pass.
  const isInSlot = path.length > (slots.around(path)?.path.length ?? path.length);
  const peers = isInSlot && childrenOf(part).length === 0 ? place.peers() : [];
  const all = withoutRepeats(part, [
    ...(isMixed ? mixedValues(place) : []),
    ...(declared
      ? declaredAlternatives(place, declared, search.seeds.guess ?? (() => []))
      : undeclaredAbsences(place, parametersOf(way.maker.code))),
    ...peers.map((value): Variation => ({
      value,
      relation: 'contents',
      aspect: undefined,
      marks: ['unlike-the-rows'],
      isMild: true,
    })),
    ...own.map((variation) =>
      isBranded ? withMark(variation, isForm(variation) ? 'format-unknown' : 'undeclared') : variation,
    ),
  ]);
  const tried = all.filter(({ marks = [] }) => search.options.tries(marks));
  return isMixed && Object(part) !== part
    ? tried.map((variation) => ({ ...variation, isOpen: variation.isMild === true }))
    : tried;
}

export function variationsOf(search: Search, plan: SamplePlan, place: Place): Variation[] {
  const { variations } = search.groundOf(plan);
  const { path, part, declared } = place;
  // Inside a step or another branch of a union, one path may have several types.
  const key = `${String(path)} ${declared?.name} ${declared?.type.kind} ${Object.is(part, -0)} ${plan.recipe.steps[0]?.maker.name}`;
  const known = variations.get(key) ?? new Map<unknown, Variation[]>();
  if (!known.has(part)) variations.set(key, known.set(part, workedOut(search, plan, place)));
  return known.get(part) as Variation[];
}
