import type { DeclaredMaker } from '../../../subject/declared.js';
import type { Call } from '../recipe.js';
import type { Effort } from './accepted-rows.js';

/** The lifted copies of one program behave alike, so a search for rows that found nothing in one is not repeated in the next. */
export class HopelessMakers {
  readonly #refusals = new Map<DeclaredMaker, Set<string>>();

  search(maker: DeclaredMaker, effort: Effort, circumstances: string, find: (effort: Effort) => Call[]): Call[] {
    const key = `${effort} ${circumstances}`;
    const recipes = find(this.#refusals.get(maker)?.has(key) ? 'again' : effort);
    if (recipes.length === 0) this.#refusals.set(maker, new Set(this.#refusals.get(maker)).add(key));
    return recipes;
  }
}
