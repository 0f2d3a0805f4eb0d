import { quoteText } from '../../errors/escape-text.js';
import { misuse, wrongArgument } from '../../errors/misuse.js';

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

export function joinKeyPath(steps: readonly PropertyKey[]): string {
  return steps.map(String).join('.');
}
