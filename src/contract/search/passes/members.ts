// Every member of a union or an enum, whatever the budget. Code treats each in a branch of its own.
import { admits } from '../../recipes/declared/admits.js';
import { branchesOf, type DeclaredType } from '../../recipes/declared/declared.js';
import { startsWith } from '../../recipes/recipe.js';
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

function tryMembers(search: Search, plan: SamplePlan, place: Place, guess: Guess, seen: Set<DeclaredType>): void {
  const { declared, path, part } = place;
  const all = declared && !seen.has(declared.type) && isRead(search, place) ? branchesOf(declared.type) : [];
  if (!declared || all.length < 2) return;
  seen.add(declared.type);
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

  const branches = members.filter((one) => one.kind !== 'literal' && !admits(one, part));
  for (const branch of branches.slice(BRANCHES - 1)) {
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
