import type { Evidence, Trial } from '../../search/by-recipes/evidence.js';
import type { Sample } from '../../search/by-recipes/sample.js';
import type { FindingKind } from '../../subject/finding-kind.js';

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
