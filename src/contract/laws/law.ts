import { sortOf } from '../../errors/misuse.js';
import { describeError, type Answer } from '../methods/watchdog.js';
import { editsOf, type Sample } from '../sample.js';
import { primitiveSource } from '../source-text.js';
import type { Evidence } from './evidence.js';

/** One case in which a law is broken. The message calls the witnesses a, b and c. */
export interface Breach {
  readonly witnesses: readonly Sample[];
  /** Lazy, as only the smallest breach is reported and finding the blame may build more values. */
  readonly message: () => string;
  readonly isWarning?: boolean;
  /** Whether only `thorough` asks for it, even if its witnesses are surely valid. */
  readonly isDoubtful?: boolean | undefined;
}

export interface Law {
  /** The law in a few words. */
  readonly statement: string;
  readonly showsHashes?: boolean;
  /** Whether its witnesses break it with no other sample at hand, so that simpler ones can be tried. */
  readonly shrinks?: boolean;
  breaches(evidence: Evidence): Iterable<Breach>;
}

/** "returned 1.5", or "threw TypeError: …". */
export function describeAnswer(answer: Answer): string {
  if ('error' in answer) return `threw ${describeError(answer.error)}`;
  return `returned ${Object(answer.value) === answer.value ? sortOf(answer.value) : primitiveSource(answer.value).slice(0, 80)}`;
}

/** What tells the samples apart, such as "the letter case of argument 0", if it lies in a single place. */
export function describeChange(...samples: readonly Sample[]): string | undefined {
  const edits = samples
    .flatMap(editsOf)
    .filter((edit) => samples.length === 1 || !samples.every((sample) => editsOf(sample).includes(edit)));
  const last = edits.at(-1);
  if (last === undefined || edits.some(({ place }) => place !== last.place)) return undefined;
  return last.aspect === undefined ? last.place : `${last.aspect} of ${last.place}`;
}

export function blameSentence(...samples: readonly Sample[]): string {
  const change = describeChange(...samples);
  return change === undefined ? '' : ` Look at ${change}.`;
}
