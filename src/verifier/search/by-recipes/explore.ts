import { collisionPass } from './passes/collisions.js';
import { combinationPass } from './passes/combinations.js';
import { firstPass, groupPass } from './passes/first-values.js';
import { memberPass } from './passes/members.js';
import { mutationPass } from './passes/mutations.js';
import { placePass } from './passes/places.js';
import { relativesPass } from './passes/relatives.js';
import { reworkingPass, routePass } from './passes/routes.js';
import { statePass } from './passes/state-changes.js';
import { stepPass } from './passes/steps.js';
import type { Search } from './search.js';

/** Fills the evidence. The passes that build few values and find much are not charged to the budget. */
export function explore(search: Search): void {
  const { origin } = search.seeds;
  if (origin === 'groups') groupPass(search);
  else {
    search.free(() => [firstPass, relativesPass, reworkingPass].forEach((pass) => pass(search)));
    placePass(search);
  }
  // A generator brings its own variety.
  if (origin === 'rows' || origin === 'declared') {
    search.free(() => [memberPass, mutationPass, routePass, collisionPass].forEach((pass) => pass(search)));
    [stepPass, combinationPass, statePass].forEach((pass) => pass(search));
  }
  search.evidence.isComplete = true;
}

/** Only what shows overlooked state, for samples that share their parts. A step would change those in all of them. */
export function exploreState(search: Search): void {
  search.free(() => firstPass(search));
  placePass(search);
  search.free(() => memberPass(search));
  statePass(search);
  search.evidence.isComplete = true;
}
