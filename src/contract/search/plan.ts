import type { Trials } from '../sample.js';
import { collisionPass } from './collision-pass.js';
import { growthPass, randomPass } from './composed-pass.js';
import { meetingPass, reworkingPass } from './meeting-pass.js';
import { placePass } from './place-pass.js';
import { rowPass } from './row-pass.js';
import { Search, type Ground } from './search.js';
import { sideEffectPass } from './side-effect-pass.js';
import { simplify } from './simplify.js';

/** Works out what to try. The passes that build few values and find much are not charged to the budget. */
export function planTrials(ground: Ground): Trials {
  const search = new Search(ground);
  const { budget, settings, isGenerated } = search;
  budget.free(() => rowPass(search));
  placePass(search);
  budget.free(() => reworkingPass(search));
  // A generator brings its own variety.
  if (!isGenerated) {
    budget.free(() => {
      sideEffectPass(search);
      meetingPass(search);
      if (settings.thorough) collisionPass(search);
    });
    growthPass(search);
    randomPass(search);
  }
  return { ...search.trials, simplify: (witnesses) => simplify(search, witnesses) };
}
