// Every member of a union or an enum, and every optional key, whatever the budget. Code treats each in a branch of its own.
import type { Fields } from '../../../../equality/keys.js';
import { admits } from '../../recipes/declared/admits.js';
import { branchesOf, type DeclaredType, type Member } from '../../../subject/declared.js';
import { isPlainRecord, startsWith } from '../../recipes/recipe.js';
import type { Guess } from '../../recipes/seeds.js';
import type { Place } from '../places.js';
import type { SamplePlan } from '../sample.js';
import { samplePlanOf, type Search } from '../search.js';
import { BRANCHES, KIND } from '../variations/alternatives.js';
import { as } from '../variations/variation.js';
import { touchPlace } from './places.js';
import { varyPlace } from './vary-place.js';

const MOST_MEMBERS = 300;

/** Only what the source names can have a branch for each member. */
function isRead({ clues }: Search, { path }: Place): boolean {
  return path.every((key) => typeof key !== 'string' || clues.names.has(key));
}

/** Each optional key that a record lacks, in place of those that it has, since options may exclude each other. */
function tryKeys(search: Search, plan: SamplePlan, place: Place, fields: readonly Member[], guess: Guess): void {
  const part = place.part as Fields;
  const required = Object.fromEntries(
    fields.flatMap(({ name, isOptional }) => (isOptional ? [] : [[name, part[name]]])),
  );
  for (const { name, type } of fields.filter((field) => !Object.hasOwn(part, field.name))) {
    const records = guess(type, name)
      .slice(0, 1)
      .map((value) => ({ ...required, [name]: value }));
    for (const grown of varyPlace(search, plan, place, as('neighbour', 'the keys', records, { isMild: true })))
      for (const inner of search.placesOf(grown))
        if (startsWith(inner.path, [...place.path, name]) && inner.path.length === place.path.length + 1)
          touchPlace(search, grown, inner);
  }
}

function tryMembers(search: Search, plan: SamplePlan, place: Place, guess: Guess, seen: Set<DeclaredType>): void {
  const { declared, path, part } = place;
  if (!declared || seen.has(declared.type) || !isRead(search, place)) return;
  seen.add(declared.type);
  const all = branchesOf(declared.type);
  if (all.length > MOST_MEMBERS)
    search.evidence.untried.push(
      `Of the ${all.length} members of the type of ${search.groundOf(plan).slots.placeOf(plan.recipe, path)}, only the first ${MOST_MEMBERS} were tried.`,
    );
  const members = all.slice(0, MOST_MEMBERS);
  const literals = members.flatMap((one) =>
    one.kind === 'literal' && (one.value ?? null) !== null ? [one.value] : [],
  );
  // The other passes have had the first few. Neighbours meet in one trial, which takes cubic time.
  for (let end = 2 * BRANCHES; end < literals.length; end += BRANCHES)
    varyPlace(
      search,
      plan,
      place,
      as('contents', 'the value', literals.slice(end - 1, end + BRANCHES), { isMild: true }),
    );

  const own = isPlainRecord(part) ? members.find((one) => admits(one, part)) : undefined;
  if (own?.kind === 'record') tryKeys(search, plan, place, own.fields(), guess);

  const branches = members.filter((one) => one.kind !== 'literal' && !admits(one, part));
  for (const branch of branches) {
    const variations = as('neighbour', KIND, guess(branch, declared.name).slice(0, 1), { isMild: true });
    for (const grown of varyPlace(search, plan, place, variations))
      for (const inner of search.placesOf(grown)) {
        if (inner.path.length <= path.length || !startsWith(inner.path, path)) continue;
        if (inner.path.length === path.length + 1 || isRead(search, inner)) touchPlace(search, grown, inner);
        tryMembers(search, grown, inner, guess, seen);
      }
  }
}

export function memberPass(search: Search): void {
  const { guess, ways } = search.seeds;
  if (guess === undefined) return;
  const seen = new Set<DeclaredType>();
  for (const plan of ways.flatMap(({ recipes }) => recipes.slice(0, 1)).map(samplePlanOf))
    for (const place of search.placesOf(plan)) tryMembers(search, plan, place, guess, seen);
}
