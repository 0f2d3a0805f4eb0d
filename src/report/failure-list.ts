import { unlessItThrows } from '../errors/unless-it-throws.js';
import { CORE_READER } from '../equality/reader.js';
import type { Failure } from '../assertions/failure.js';
import type { Holder, Outcome } from '../assertions/run.js';
import { readField } from '../checkers/parts.js';
import { printSite } from './call-site.js';
import { differenceBlocks } from './difference-list.js';
import { clipLines, firstThatFit, indent, paragraphs, safeText, sizeOf, type Lines } from './layout.js';
import { withoutColour, type Palette } from './palette.js';
import { printPath } from './print-path.js';
import { printValue } from './print-value.js';
import { differencesOfThrown } from './thrown-differences.js';

const DETAIL_BUDGET = 1500;

/** The bar keeps another library's message from reading as ours, or as a stack trace. */
export function quotedLines(message: string): Lines {
  const lines = withoutColour(message.slice(0, 4000))
    .split(/\r?\n/)
    .filter((line) => line.trim() !== '');
  return clipLines(
    lines.map((line) => `| ${safeText(line, 200)}`),
    800,
  );
}

export function messageOfThrown(thrown: unknown): string | undefined {
  const message = unlessItThrows(() => (thrown as Partial<Error> | null | undefined)?.message);
  return typeof message === 'string' ? message : undefined;
}

function causeLines(failure: Failure): Lines {
  if (!('cause' in failure)) return [];
  const text = messageOfThrown(failure.cause);
  if (text === undefined) return [`Thrown: ${printValue(failure.cause)}`];
  if (text === failure.message) return quotedLines(text).slice(1);
  // An AssertionFailed is the sum of failures that are listed one by one.
  return (failure.cause as { failures?: Failure[] }).failures?.some?.(({ message }) => message === failure.message)
    ? []
    : quotedLines(text);
}

/** The value at a failure's path. The subject itself is shown once, below the list. */
function valueLines({ path }: Failure, holder: Holder | undefined, palette: Palette): Lines {
  if (holder === undefined || path.length === 0) return [];
  let { value } = holder;
  for (const step of path.slice(holder.depth)) {
    const found = unlessItThrows(() => readField(Object(value) as object, step as PropertyKey, CORE_READER));
    if (found === undefined) return [];
    value = found.value;
  }
  return [`Value: ${palette.received(printValue(value))}`];
}

export function headline(failure: Failure): string {
  const { message, path, cause } = failure;
  const text = message === messageOfThrown(cause) ? (quotedLines(message)[0]?.slice(2) ?? '') : safeText(message, 300);
  return path.length > 0 ? `${printPath(path)}: ${text}` : text;
}

/** Numbered failures. A line for each comes before the details of any, so that as few as possible go unnamed. */
export function failureList(
  failures: readonly Failure[],
  { sites = [], holders = [] }: Partial<Outcome>,
  palette: Palette,
  budget: number,
): Lines {
  const numbered = failures.map((failure, index) => ({ failure, index }));
  const heads = firstThatFit(numbered, ({ failure, index }) => [`${index + 1}) ${headline(failure)}`], {
    budget,
    most: budget,
  });
  let room = budget - sizeOf(indent(heads.flat(), 3));

  const blocks = heads.map((head, index): Lines => {
    const failure = failures[index];
    const isCountOfRest = !/^\d/.test(head[0] ?? '');
    if (failure === undefined || isCountOfRest || room <= 0) return head;
    const site = printSite(sites[index]);
    const details = indent(
      [
        ...valueLines(failure, holders[index], palette),
        ...differenceBlocks(failure.differences ?? [], palette, DETAIL_BUDGET).flat(),
        ...causeLines(failure),
        ...differenceBlocks(differencesOfThrown(failure.cause), palette, DETAIL_BUDGET).flat(),
        ...(site === undefined ? [] : [palette.dim(`Rule: ${site}`)]),
      ],
      `${index + 1}) `.length,
    );
    room -= sizeOf(indent(details));
    return room < 0 ? head : [...head, ...details];
  });
  return indent(blocks.some((block) => block.length > 1) ? paragraphs(blocks) : blocks.flat());
}
