import { unlessItThrows } from '../errors/unless-it-throws.js';
import type { Difference } from '../equality/difference.js';
import { CORE_READER } from '../equality/reader.js';
import type { Failure } from '../assertions/failure.js';
import type { Holder, Outcome } from '../assertions/run.js';
import { readField } from '../checkers/rules/parts.js';
import { printSite } from './call-site.js';
import { differenceBlocks } from './difference-list.js';
import { clipLines, firstThatFit, indent, paragraphs, safeText, lengthOfLines, type Lines } from './layout.js';
import { withoutColour, type Palette } from './palette.js';
import { printPath } from './print-path.js';
import { printValue } from './print-value.js';
import { differencesOfThrown } from './thrown-differences.js';

const LEAST_DETAIL = 700;
const FOREIGN_FRAME = /^\s+at .*(?:node_modules|node:internal)/;

/** The bar keeps another library's message from reading as ours, or as a stack trace. */
export function quotedLines(message: string, budget = 800): Lines {
  const lines = withoutColour(message.slice(0, 5 * budget))
    .split(/\r?\n/)
    .filter((line) => line.trim() !== '' && !FOREIGN_FRAME.test(line));
  return clipLines(
    lines.map((line) => `| ${safeText(line, 400)}`),
    budget,
  );
}

export function messageOfThrown(thrown: unknown): string | undefined {
  const message = unlessItThrows(() => (thrown as Partial<Error> | null | undefined)?.message);
  return typeof message === 'string' ? message : undefined;
}

function causeLines(failure: Failure, budget: number): Lines {
  if (!('cause' in failure)) return [];
  const text = messageOfThrown(failure.cause);
  if (text === undefined) return [`Thrown: ${printValue(failure.cause)}`];
  if (text === failure.message) return quotedLines(text, budget).slice(1);
  // An AssertionFailed is the sum of failures that are listed one by one.
  return (failure.cause as { failures?: Failure[] }).failures?.some?.(({ message }) => message === failure.message)
    ? []
    : quotedLines(text, budget);
}

/** Vitest gives the error of a promise that should have resolved as a cause. */
function originLines(thrown: unknown, palette: Palette): Lines {
  const site = unlessItThrows(() => printSite((thrown as Error | undefined)?.cause));
  return site === undefined ? [] : [palette.dim(`Thrown at: ${site}`)];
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

function detailLines(failure: Failure, holder: Holder | undefined, palette: Palette, budget: number): Lines {
  const blocks = (differences: readonly Difference[]): Lines => differenceBlocks(differences, palette, budget).flat();
  return clipLines(
    [
      ...valueLines(failure, holder, palette),
      ...blocks(failure.differences ?? []),
      ...causeLines(failure, budget),
      ...originLines(failure.cause, palette),
      ...blocks(differencesOfThrown(failure.cause)),
    ],
    budget,
  );
}

/** Numbered failures. Each gets a line before any gets its place, and its place before any gets its details. */
export function failureList(
  failures: readonly Failure[],
  { sites = [], holders = [] }: Partial<Outcome>,
  palette: Palette,
  budget: number,
): Lines {
  const heads = firstThatFit([...failures.entries()], ([index, failure]) => [`${index + 1}) ${headline(failure)}`], {
    budget,
    most: budget,
  });
  let room = budget - lengthOfLines(indent(heads.flat(), 3));
  const below = (index: number, lines: () => Lines): Lines => {
    // The last head may be the count of the rest.
    if (room <= 0 || !/^\d/.test(heads[index]?.[0] ?? '')) return [];
    const indented = indent(lines(), `${index + 1}) `.length);
    room -= lengthOfLines(indent(indented));
    return room < 0 ? [] : indented;
  };
  const places = heads.map((_, index) =>
    below(index, () => [printSite(sites[index])].flatMap((site) => (site ? palette.dim(`Rule: ${site}`) : []))),
  );
  const blocks = heads.map((head, index): Lines => {
    // A share leaves room for its indentation.
    const share = Math.max(LEAST_DETAIL, Math.floor((0.7 * room) / (heads.length - index)));
    const details = below(index, () => detailLines(failures[index] as Failure, holders[index], palette, share));
    return [...head, ...details, ...(places[index] ?? [])];
  });
  return indent(blocks.some((block) => block.length > 1) ? paragraphs(blocks) : blocks.flat());
}
