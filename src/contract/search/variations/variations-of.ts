import { isObject } from '../../../errors/misuse.js';
import { equals } from '../../../equality/relations.js';
import { branchesOf, type Member } from '../../inputs/declared/declared-type.js';
import { familyOf, isPlainObject, partsOf } from '../../inputs/structure.js';
import { LAWS_OF_VALID_VALUES } from '../../sample.js';
import { LAW_NAMES } from '../../verdict.js';
import type { Place } from '../places.js';
import type { Search } from '../search.js';
import { declaredAlternatives, undeclaredAbsences } from './alternatives.js';
import { listVariations, recordVariations } from './collections.js';
import { bigintVariations, dateVariations, numberVariations } from './numbers.js';
import { patternVariations, textVariations } from './texts.js';
import { as, UNUSUAL, type Stock, type Variation } from './variation.js';

function byKind(place: Place, stock: Stock): Variation[] {
  const { part } = place;
  if (typeof part === 'string') return textVariations(part, stock);
  if (typeof part === 'number') return numberVariations(part, stock);
  if (typeof part === 'bigint') return bigintVariations(part);
  if (typeof part === 'boolean') return as('contents', 'the value', [!part], { doubts: UNUSUAL.doubts, isMild: true });
  if (familyOf(part) === 'RegExp') return patternVariations(part as RegExp);
  if (familyOf(part) === 'Date') return dateVariations(part as Date);
  return isPlainObject(part)
    ? recordVariations(part, place, stock.isGenerated)
    : listVariations(place, stock.isGenerated);
}

function withoutRepeats(part: unknown, variations: readonly Variation[]): Variation[] {
  const primitives = new Set<unknown>();
  const keyOf = (value: unknown): unknown => (Object.is(value, -0) ? primitives : value);
  primitives.add(keyOf(part));
  return variations.filter(({ value, relation }) => {
    // A rearranged Set or record equals its original, and is a variation all the same.
    if (isObject(value)) return relation === 'rearrangement' ? partsOf(value).length > 1 : !equals(value, part);
    return !primitives.has(keyOf(value)) && primitives.add(keyOf(value));
  });
}

/** A generator says which values are valid. Another form of one is held to few laws, and other contents to none. */
function forGenerated(variation: Variation): Variation[] {
  if (variation.relation === 'form' || variation.relation === 'rearrangement')
    return [{ ...variation, exempt: LAWS_OF_VALID_VALUES }];
  return variation.relation === 'contents' ? [{ ...variation, exempt: LAW_NAMES }] : [];
}

/** Nothing tells which values a brand allows. And a text that was guessed may have a format that is checked only on use. */
function withDeclaredDoubts(variation: Variation, declared: Member | undefined, isGuessed: boolean): Variation {
  if (declared && branchesOf(declared.type).some((branch) => 'brand' in branch))
    return { ...variation, doubts: variation.relation === 'form' ? LAWS_OF_VALID_VALUES : LAW_NAMES };
  const mayBreakFormat = isGuessed && typeof variation.value === 'string' && variation.damage !== undefined;
  return mayBreakFormat ? { ...variation, doubts: variation.doubts ?? ['consistent'] } : variation;
}

export function variationsOf(place: Place, search: Search): Variation[] {
  const { table, settings } = search;
  const { part, declared, steps } = place;
  const own = table.atoms.has(part) ? [] : byKind(place, search);
  if (search.isGenerated) {
    const asksForOthers = settings.laws.includes('distinct');
    const variations = withoutRepeats(part, own).flatMap(forGenerated);
    return variations.filter(({ relation, doubts }) => !doubts && (asksForOthers || relation !== 'contents'));
  }

  // A whole slot gets the other rows' values elsewhere.
  const isInSlot = steps.length > (search.slots.around(steps)?.steps.length ?? steps.length);
  const peers = isInSlot && partsOf(part).length === 0 ? place.peers() : [];
  const all = withoutRepeats(part, [
    ...(declared
      ? declaredAlternatives(place, declared, table.exampleOf)
      : undeclaredAbsences(place, search.parameters)),
    ...peers.map((value): Variation => ({ value, relation: 'contents', doubts: UNUSUAL.doubts, isMild: true })),
    ...own.map((variation) => withDeclaredDoubts(variation, declared, table.origin === 'declared')),
  ]);
  return settings.thorough ? all : all.filter(({ doubts }) => doubts !== LAW_NAMES);
}
