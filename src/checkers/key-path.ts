import { quoteText } from '../errors/escape-text.js';
import { misuse, wrongArgument } from '../errors/misuse.js';
import type { Definition, NamedPath, Spellings, Step } from '../equality/equivalence.js';

/** An index in brackets, where a step may start and end. */
const INDEX = /(?<!\.)\[(\d+|\*)\](?=$|[.[])/g;
const STEP = /^(?:\*\*?|[^*[\]]+)$/;

/** Splits `lines[0].sku` or `lines.*.sku` into its steps. */
export function parseKeyPath(path: unknown): string[] {
  if (typeof path !== 'string') throw wrongArgument('A path', 'a string', path);
  const steps = path.replace(INDEX, (_, step: string, at: number) => (at > 0 ? `.${step}` : step)).split('.');
  if (!steps.every((step) => STEP.test(step) && step.trim() === step)) {
    throw misuse(`The path ${quoteText(path)} is malformed. Join keys, indexes, * and ** with single dots.`);
  }
  return steps;
}

export function respellSteps<T>(steps: readonly T[], spellings: Spellings): (T | string)[] {
  return steps.map((step) => spellings.get(step as string) ?? step);
}

/** The paths of a checker that applies below these steps. */
export function pathsBelow(steps: readonly Step[], by: Definition | undefined): NamedPath[] {
  return (by?.paths ?? []).map((path) => ({ ...path, steps: [...steps, ...path.steps] }));
}
