import type { Recipe } from '../../recipes/recipe.js';
import type { PairRelation } from '../sample.js';
import type { Mark } from '../marks.js';

/** Another value for one place, chosen so that a faulty method may stumble on it. */
export interface Variation {
  readonly value: Recipe;
  /** What it is to the original. */
  readonly relation: PairRelation;
  /** What it alters, such as "the letter case". None if the value is another row's. */
  readonly aspect: string | undefined;
  readonly marks?: readonly Mark[] | undefined;
  /** Whether it is as likely to be valid as the original, so that further variations can build on it. */
  readonly isMild?: boolean;
  readonly isOpen?: boolean;
  /** Whatever parses the place fails on it. A trial without it cannot tell a format from a fault. */
  readonly showsFormat?: boolean;
}

export type Traits = Pick<Variation, 'marks' | 'isMild' | 'showsFormat'>;

export const marked = (...marks: Mark[]): Traits => ({ marks });

/** The length to which a text or a list is stretched. */
export const LONG = 300;

export function as(relation: PairRelation, aspect: string, values: readonly Recipe[], traits?: Traits): Variation[] {
  return values.map((value) => ({ value, aspect, relation, ...traits }));
}
