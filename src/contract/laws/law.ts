import { escapeText } from '../../errors/escape-text.js';
import { isObject, sortOf } from '../../errors/misuse.js';
import type { Answer, Evidence } from '../evidence.js';
import type { Sample } from '../sample.js';
import { primitiveSource } from '../source-text.js';

/** One case in which a law is broken. The message calls the witnesses a, b and c. */
export interface Breach {
  readonly witnesses: readonly Sample[];
  /** Lazy, as only the smallest breach is reported and finding the blame may build more values. */
  readonly message: () => string;
  readonly isWarning?: boolean;
}

export interface Law {
  /** The law in a few words. */
  readonly statement: string;
  readonly showsHashes?: boolean;
  breaches(evidence: Evidence): Iterable<Breach>;
}

export function describeError(error: unknown): string {
  const { name, message } = (isObject(error) ? error : { message: error }) as Partial<Error>;
  const text = [name, message].filter((part) => typeof part === 'string').join(': ');
  return escapeText(text.slice(0, 200)) || sortOf(error);
}

/** "returned 1.5", or "threw TypeError: …". */
export function describeAnswer(answer: Answer): string {
  if ('error' in answer) return `threw ${describeError(answer.error)}`;
  return `returned ${Object(answer.value) === answer.value ? sortOf(answer.value) : primitiveSource(answer.value).slice(0, 80)}`;
}

/** What tells the samples apart, such as "the letter case of argument 0", if it is a single argument. */
export function describeChange(...samples: readonly Sample[]): string | undefined {
  const changes = samples.flatMap(({ change }) => (change ? [change] : []));
  const last = changes.at(-1);
  if (last === undefined || changes.some(({ slot }) => slot !== last.slot)) return undefined;
  return last.aspect === undefined ? last.slot : `${last.aspect} of ${last.slot}`;
}

export function blameSentence(...samples: readonly Sample[]): string {
  const change = describeChange(...samples);
  return change === undefined ? '' : ` Look at ${change}.`;
}
