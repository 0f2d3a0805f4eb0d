import { isMisuse } from '../errors/misuse.js';
import type { Failure } from '../assertions/failure.js';
import type { Outcome } from '../assertions/run.js';
import { printSite } from './call-site.js';
import { differenceBlocks } from './difference-list.js';
import { failureList, headline, messageOfThrown, quotedLines } from './failure-list.js';
import { frame, type MatcherCall } from './frame.js';
import { countOf, firstThatFit, formatCount, indent, LIST_BUDGET, type Lines } from './layout.js';
import type { Palette } from './palette.js';
import { classNameOf } from './class-name.js';
import { printValue } from './print-value.js';
import { differencesOfThrown } from './thrown-differences.js';

const NOTHING_RAISED = 'Assertions should fail, but nothing was raised.';

function subjectLines(subject: unknown, palette: Palette): Lines {
  return [`Received: ${palette.received(printValue(subject))}`];
}

export function reportFailures(call: MatcherCall, subject: unknown, outcome: Outcome, failFast: boolean): string {
  const { failures, facts } = outcome;
  const summary = failFast
    ? '1 assertion failed, and failFast ended the run'
    : `${countOf(failures.length, 'failure')} in ${countOf(facts, 'assertion')}`;
  return frame(call, (palette) => [
    [summary],
    failureList(failures, outcome, palette, LIST_BUDGET),
    subjectLines(subject, palette),
  ]);
}

export function reportAllHeld(call: MatcherCall, subject: unknown, { facts }: Outcome): string {
  const summary = facts === 1 ? 'the only one held' : `all ${formatCount(facts)} held`;
  return frame(call, (palette) => [[`An assertion should fail, but ${summary}.`], subjectLines(subject, palette)]);
}

function thrownLines(start: string, error: unknown, palette: Palette): Lines {
  const message = messageOfThrown(error);
  if (message === undefined) return [`${start} ${printValue(error)}`];
  const site = isMisuse(error) ? undefined : printSite(error);
  const place = site === undefined ? [] : [palette.dim(`Thrown at: ${site}`)];
  return [`${start} ${classNameOf(error)}:`, ...indent([...quotedLines(message), ...place])];
}

export function reportRejection(call: MatcherCall, error: unknown): string {
  return frame(call, (palette) => [
    thrownLines('Assertions should fail, but the promise was rejected with', error, palette),
  ]);
}

export function reportException(call: MatcherCall, subject: unknown, outcome: Outcome, error: unknown): string {
  const { failures } = outcome;
  return frame(call, (palette) => [
    thrownLines('The assertions threw', error, palette),
    indent(differenceBlocks(differencesOfThrown(error), palette, 1000).flat()),
    failures.length > 0 ? [`${countOf(failures.length, 'failure')} before that`] : [],
    failureList(failures, outcome, palette, LIST_BUDGET - 1800),
    subjectLines(subject, palette),
  ]);
}

function numbered<T>(title: string, items: readonly T[], print: (item: T, index: number) => string): Lines {
  const entries = [...items.entries()];
  const lines = firstThatFit(entries, ([index, item]) => [`${index + 1}) ${print(item, index)}`], {
    budget: LIST_BUDGET / 2,
    most: 50,
  });
  return items.length > 0 ? [title, ...indent(lines.flat())] : [];
}

/** `mismatch` is the index of the first failure that is not the one expected. */
export function reportWrongFailures(
  call: MatcherCall,
  failures: readonly Failure[],
  expected: readonly unknown[],
  mismatch: number,
): string {
  const summary =
    failures.length === 0
      ? NOTHING_RAISED
      : failures.length === expected.length
        ? `Failure ${mismatch + 1} is not the one expected.`
        : `Expected ${countOf(expected.length, 'failure')}, received ${formatCount(failures.length)}. They first differ at number ${mismatch + 1}.`;
  return frame(call, (palette) => [
    [summary],
    numbered('Expected:', expected, (explanation) => palette.expected(printValue(explanation))),
    numbered('Received:', failures, (failure) => palette.received(headline(failure))),
  ]);
}

/** `absent` are the explanations that were looked for among the failures, and not found. */
export function reportAbsentFailures(
  call: MatcherCall,
  failures: readonly Failure[],
  absent: readonly unknown[],
): string {
  const summary =
    failures.length === 0
      ? NOTHING_RAISED
      : absent.length > 0
        ? `${countOf(absent.length, 'expected failure')} ${absent.length === 1 ? 'is' : 'are'} not among those raised.`
        : 'The failures that were raised are the ones that the pattern rules out.';
  return frame(call, (palette) => [
    [summary],
    numbered('Missing:', absent, (explanation) => palette.expected(printValue(explanation))),
    numbered('Received:', failures, (failure) => palette.received(headline(failure))),
  ]);
}

export function reportUnwantedFailures(call: MatcherCall, failures: readonly Failure[], wereNamed: boolean): string {
  return frame(call, (palette) => [
    [wereNamed ? 'These failures were raised, and should not have been.' : 'No assertion should fail, but these did.'],
    failureList(failures, {}, palette, LIST_BUDGET),
  ]);
}
