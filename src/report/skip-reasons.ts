import { escapeText, quoteText } from '../errors/escape-text.js';
import type { Effect } from '../contract/source/effect.js';
import { keySource } from '../contract/source-text.js';
import { MOST_STEPS, type StopCause } from '../contract/subjects/meter.js';
import { describeError } from '../contract/subjects/watchdog.js';
import type { Violation } from '../contract/verdict.js';
import { clip, formatCount, safeText } from './layout.js';

/** Why a subject is skipped. */
export type SkipCause =
  | StopCause
  | { readonly kind: 'abstract' }
  /** It would have to be imported, and its source does not show that it is inert. */
  | { readonly kind: 'may-act'; readonly effect: Effect }
  | { readonly kind: 'unbuilt'; readonly reason: string }
  /** It was run in place, and nothing was learnt. `hint` is what it did instead. */
  | { readonly kind: 'no-answer' | 'all-alike'; readonly hint: Violation | undefined };

/** `name` is the subject's, for a cure that needs it. */
export function describeSkip(cause: SkipCause, name?: string): string {
  const what = 'what' in cause ? safeText(cause.what, 120) : '';
  switch (cause.kind) {
    case 'acts':
      return `It reaches for ${what}, which lifted code does not have.`;
    case 'untrusted':
      return `It needs the package ${what}. If that does no harm, add trust: [${quoteText(cause.what)}].`;
    case 'uninstalled':
      return `It needs the package ${what}, which is not installed.`;
    case 'unreadable':
      return `It needs ${what}, which cannot be lifted.`;
    case 'broken':
      return `It needs ${what}, whose declaration threw ${describeError(cause.error)}.`;
    case 'endless':
      return `It did not come to an end within ${formatCount(MOST_STEPS)} steps.`;
    case 'captures':
      return 'It needs a variable of the function around it. Move it to the top of its file.';
    case 'named':
      return 'It needs a class that each names, and cannot be imported with it.';
    case 'abstract':
      return 'It is abstract, and no class in the paths extends it.';
    case 'may-act': {
      const cure = name === undefined ? '' : ` If that does no harm, add each: { ${keySource(name)}: {} }.`;
      return `It is not called, since it ${escapeText(cause.effect.cause)}.${cure}`;
    }
    case 'unbuilt':
      return cause.reason;
    case 'no-answer':
      return `It gave no answer for any two values that could be made. ${cause.hint ? clip(cause.hint.message, 200) : 'Each broke an assertion, a lookup or a parser of its own.'}`;
    case 'all-alike':
      return 'It told no two of the values that could be made apart, but those that it looks for may be rare.';
  }
}
