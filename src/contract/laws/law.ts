import { sortOf } from '../../errors/misuse.js';
import type { Evidence, Trial } from '../search/evidence.js';
import type { Sample } from '../search/sample.js';
import { primitiveSource } from '../source-text.js';
import type { Answer } from '../subjects/meter.js';
import { describeError } from '../subjects/watchdog.js';

/** What sort of finding it is. The policy says how much each counts. */
export type FindingKind =
  | 'broken'
  /** It may well be meant. */
  | 'doubtful'
  | 'overlooked'
  | 'overlooked-after-step'
  | 'overlooked-by-entity'
  | 'overlooked-by-order'
  | 'collision'
  /** The order of keys or members, or what was added and removed again, makes a difference. */
  | 'history-counts'
  | 'equal-siblings'
  /** Copies of a made-up value are unequal. */
  | 'unequal-twins'
  | 'own-identity'
  | 'untried'
  /** The search has met one of its limits. */
  | 'limit'
  | 'unvaried'
  | 'one-value'
  | 'trivial-values'
  | 'no-hash'
  | 'weak-hash'
  /** An order throws on two unequal values, as one of money may for two currencies. */
  | 'refusal'
  /** A method named `compare` ties two unequal values, as one of versions may. */
  | 'tie'
  /** A function that is found by its use breaks a law in a way that leaves its outcome right. */
  | 'breach-in-use'
  /** It rests on a value whose type is not known, or that a filter may keep out. */
  | 'on-doubtful-value'
  /** A constructor, factory or step did not come to an end on some arguments, which were then left out. */
  | 'endless-maker'
  /** A comment excuses what needs no excuse. */
  | 'needless-excuse'
  | 'hang'
  | 'hang-on-made-up-value'
  | 'hang-on-doubtful-value';

/** One case in which a law is broken. The message calls the witnesses a, b and c. */
export interface Finding {
  /** By default `broken`. */
  readonly kind?: FindingKind | undefined;
  readonly witnesses: readonly Sample[];
  /** Lazy, as only the smallest finding is reported. */
  readonly message: () => string;
  /** The entries of `ignored` that would excuse it. Without them, only `skip` does. */
  readonly ignorable?: readonly string[];
}

/** Whether a sample is held to the law at hand. */
export type Applies = (sample: Sample) => boolean;

export interface Law {
  /** The law in a few words. */
  readonly statement: string;
  readonly showsHashes?: boolean;
  /** Whether its witnesses break it with no other sample at hand, so that simpler ones can be tried. */
  readonly shrinks?: boolean;
  findings(evidence: Evidence, applies: Applies): Iterable<Finding>;
}

export function indexesIn(trial: Trial, applies: Applies): number[] {
  return [...trial.samples.keys()].filter((index) => applies(trial.at(index)));
}

/** "returned 1.5", or "threw TypeError: …". */
export function describeAnswer(answer: Answer): string {
  if ('error' in answer) return `threw ${describeError(answer.error)}`;
  return `returned ${Object(answer.value) === answer.value ? sortOf(answer.value) : primitiveSource(answer.value).slice(0, 80)}`;
}

/** What tells the samples apart, such as "the letter case of argument 0", if it lies in a single place. */
export function describeChange(...samples: readonly Sample[]): string | undefined {
  const edits = samples
    .flatMap((sample) => sample.edits.filter(({ isShrinking }) => !isShrinking))
    .filter((edit) => samples.length === 1 || !samples.every((sample) => sample.edits.includes(edit)));
  const last = edits.at(-1);
  const isOnePlace =
    edits.every(({ place }) => place === last?.place) &&
    samples.every(({ seed }) => seed.maker === samples[0]?.seed.maker);
  if (last === undefined || !isOnePlace) return undefined;
  return last.aspect === undefined || last.aspect === 'the step' ? last.place : `${last.aspect} of ${last.place}`;
}

export function blameSentence(...samples: readonly Sample[]): string {
  const change = describeChange(...samples);
  return change === undefined ? '' : ` Look at ${change}.`;
}

export function involvesRelative(...samples: readonly Sample[]): boolean {
  return samples.some(({ sharedLaws }) => sharedLaws !== undefined);
}
