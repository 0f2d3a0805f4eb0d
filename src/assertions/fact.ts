import { requireBoolean, wrongArgument } from '../errors/misuse.js';

/** A boolean, or a function that gives one when it is needed. */
export type Fact = boolean | (() => boolean);

/** A text, or a function that gives one. The function is called only on failure. */
export type Explanation = string | (() => string);

export function holds(fact: Fact): boolean {
  return requireBoolean('A fact', typeof fact === 'function' ? fact() : fact);
}

/** Checked even when the fact holds, so that the mistake shows before the day on which it matters. */
export function requireExplanation(because: Explanation): void {
  if (typeof because !== 'function') textOf(because);
}

export function textOf(because: Explanation): string {
  const text: unknown = typeof because === 'function' ? because() : because;
  if (typeof text !== 'string') throw wrongArgument('An explanation', 'a string', text);
  return text;
}
