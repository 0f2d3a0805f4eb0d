import { escapeText, quoteText } from '../../errors/escape-text.js';
import type { Effect } from '../subject/effect.js';
import { keySource } from '../../report/source-text.js';
import { MOST_STEPS, type StopCause } from '../subject/meter.js';
import { describeError } from '../subject/watchdog.js';
import type { Violation } from '../subject/verdict.js';
import { clip, formatCount, safeText } from '../../report/layout.js';
import type { Audience } from '../subject/options.js';

/** Why a subject is skipped. */
export type SkipCause =
  | StopCause
  | { readonly kind: 'abstract' }
  /** It would have to be imported, and its source does not show that it is inert. */
  | { readonly kind: 'may-act'; readonly effect: Effect }
  | { readonly kind: 'unbuilt'; readonly reason: string; readonly cure?: string }
  /** It was run in place, and nothing was learnt. `hint` is what it did instead. */
  | { readonly kind: 'no-answer' | 'all-alike'; readonly hint: Violation | undefined };

function describeCause(cause: SkipCause): string {
  const what = 'what' in cause ? safeText(cause.what, 120) : '';
  switch (cause.kind) {
    case 'acts':
      return `It reaches for ${what}, which lifted code does not have.`;
    case 'untrusted':
    case 'uninstalled':
      return `It needs the package ${what}.`;
    case 'unreadable':
      return `It needs ${what}, which cannot be lifted.`;
    case 'broken':
      return `It needs ${what}, whose definition threw ${describeError(cause.error)}.`;
    case 'endless':
      return `It did not come to an end within ${formatCount(MOST_STEPS)} steps.`;
    case 'captures':
      return 'It needs a variable of the function around it.';
    case 'named':
      return 'It needs a class that each names, and cannot be imported with it.';
    case 'abstract':
      return 'It is abstract, and no class in the paths extends it.';
    case 'may-act':
      return `It is not called, since it ${escapeText(cause.effect.cause)}.`;
    case 'unbuilt':
      return cause.reason;
    case 'no-answer':
      return `It gave no answer for any two values that could be made. ${cause.hint ? clip(cause.hint.message, 200) : 'Each broke an assertion, a lookup or a parser of its own.'}`;
    case 'all-alike':
      return 'It told no two of the values that could be made apart, but those that it looks for may be rare.';
  }
}

/** What a cure needs to know of the subject. */
interface Skipped {
  readonly name: string;
  readonly isExported: boolean;
}

function cureFor(cause: SkipCause, audience: Audience, subject: Skipped | undefined): string | undefined {
  const isTest = audience === 'test';
  if (cause.kind === 'untrusted')
    return `If that does no harm, add ${isTest ? `trust: [${quoteText(cause.what)}]` : `--trust ${safeText(cause.what, 120)}`}.`;
  if (cause.kind === 'uninstalled') return isTest ? 'It is not installed.' : 'Install it.';
  if (cause.kind === 'captures') return 'Move it to the top of its file.';
  if (cause.kind === 'may-act') return subject && `If that does no harm, add each: { ${keySource(subject.name)}: {} }.`;
  if (isTest) return cause.kind === 'unbuilt' ? cause.cure : undefined;
  if (cause.kind === 'abstract') return 'Add the file of a subclass to the paths.';
  const rows = subject?.isExported === false ? 'export it and give it rows in a test' : 'give it rows in a test';
  return `To have it run, ${rows}${cause.kind === 'unbuilt' ? ', or put an @example on a class that it needs' : ''}.`;
}

export function describeSkip(cause: SkipCause, audience: Audience, subject?: Skipped): string {
  return [describeCause(cause), cureFor(cause, audience, subject)].filter(Boolean).join(' ');
}
