import type { Dictionary } from '../../inputs/dictionary.js';
import type { Edit, Standing } from '../../sample.js';
import { LAW_NAMES } from '../../verdict.js';

/** Another value for one place, chosen so that a faulty method may stumble on it. */
export interface Variation extends Standing, Pick<Edit, 'aspect' | 'damage'> {
  readonly value: unknown;
  /**
   * What it is to the original. A `form` may rightly be equal to it, a `rearrangement` should be, and other `contents`
   * should not. Of a `neighbour` nothing is expected.
   */
  readonly relation: 'form' | 'rearrangement' | 'contents' | 'neighbour';
  /** Whether it is as likely to be valid as the original, so that further variations can build on it. */
  readonly isMild?: boolean;
  /** The key that it adds to a record. */
  readonly key?: string;
  /** For `null`, a value that is left out, or `NaN`: whether the type surely allows it. */
  readonly absence?: 'allowed' | 'doubtful';
}

export type Traits = Omit<Variation, 'value' | 'aspect' | 'relation'>;

/** What a family of variations may draw on. */
export interface Stock {
  readonly dictionary: Dictionary;
  /** Whether the row is a generated one, and its generator supplies the variety. */
  readonly isGenerated: boolean;
}

/** For a value that is tried only under `thorough`. */
export const DOUBTFUL: Traits = { doubts: LAW_NAMES };

/** For a value on which a method may fail only because it is out of range, or has another format. */
export const UNUSUAL: Traits = { doubts: ['consistent', 'integer-hash', 'ordering'], damage: 'altered' };

export const ALTERED: Traits = { damage: 'altered' };

/** The length to which a text or a list is stretched. */
export const LONG = 300;
export const STRETCHED: Traits = { doubts: ['consistent', 'ordering'], damage: 'extreme' };

export function as(relation: Variation['relation'], aspect: string, values: unknown[], traits?: Traits): Variation[] {
  return values.map((value) => ({ value, aspect, relation, ...traits }));
}
