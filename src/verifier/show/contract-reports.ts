import { unlessItThrows } from '../../errors/unless-it-throws.js';
import type { Difference } from '../../equality/difference.js';
import { sketchOf } from '../search/recipes/print.js';
import { LAWS } from '../judge/laws/all-laws.js';
import type { ContractResult, Violation, Witness } from '../subject/verdict.js';
import { differenceList } from '../../report/difference-list.js';
import { frame, type MatcherCall } from '../../report/frame.js';
import { clip, countOf, firstThatFit, indent, LIST_BUDGET, paragraphs, type Lines } from '../../report/layout.js';
import type { Palette } from '../../report/palette.js';
import { printValue } from '../../report/print-value.js';

const MAX_ALIGNED_WIDTH = 80;
/** Code that names a value, and does not show it. */
const REFERENCE = /^(?:received(?:\(\))?|twin|groups\[.*|[A-Z][\w$]*\.[\w$.]+)$/;

function witnessLines(witnesses: readonly Witness[], width: number, palette: Palette): Lines {
  // A call shows how the value was made. A mere reference needs the value beside it.
  const texts = witnesses.map(({ value }) => printValue(value, Math.min(width / 2, 120)));
  const codes = witnesses.map(({ source, value }, index) => {
    if (!REFERENCE.test(source)) return clip(source, width);
    // A toString may hide what tells two values apart, such as the sign of zero.
    const printsAlike = texts.some((text, other) => text === texts[index] && other !== index);
    const fields = printsAlike ? unlessItThrows(() => clip(sketchOf(value), width)) : undefined;
    return `${source} = ${fields ?? texts[index]}`;
  });
  const column = Math.min(Math.max(0, ...codes.map(({ length }) => length)), MAX_ALIGNED_WIDTH);
  return witnesses.map(({ name, hash }, index) => {
    const code = codes[index] ?? '';
    const tail =
      hash === undefined ? '' : `${' '.repeat(Math.max(column - code.length, 0))}   hash ${printValue(hash)}`;
    return `${name} = ${palette.received(code)}${tail}`;
  });
}

export function violationList(
  title: string,
  violations: readonly Violation[],
  palette: Palette,
  budget: number,
): Lines {
  // The more laws are broken, the less room each gets, so that all are named.
  const width = Math.min(Math.max(Math.floor(budget / violations.length / 5), 60), 700);
  const render = ({ law, message, witnesses }: Violation): Lines => [
    `${law}: ${LAWS[law].statement}`,
    ...indent([...witnessLines(witnesses, width, palette), clip(message, Math.max(2 * width, 320))]),
  ];
  return violations.length > 0
    ? [title, '', ...indent(paragraphs(firstThatFit(violations, render, { budget, most: 20 })))]
    : [];
}

/** `differences` shows why a twin is unequal. */
export function reportViolations(
  call: MatcherCall,
  { violations, warnings, seed }: ContractResult,
  differences: readonly Difference[] = [],
): string {
  return frame(call, (palette) => [
    violationList(
      `${countOf(violations.length, 'law')} broken${seed === undefined ? '' : ` (seed ${seed})`}`,
      violations,
      palette,
      LIST_BUDGET,
    ),
    violationList(countOf(warnings.length, 'warning'), warnings, palette, 1200),
    differences.length > 0 ? differenceList(differences, palette, 3000) : [],
  ]);
}

export function reportContractKept(call: MatcherCall, subject: unknown, { warnings, seed }: ContractResult): string {
  return frame(call, (palette) => [
    [`A law should be broken, but all that were checked hold${seed === undefined ? '' : ` (seed ${seed})`}.`],
    [`Received: ${palette.received(printValue(subject))}`],
    violationList(countOf(warnings.length, 'warning'), warnings, palette, LIST_BUDGET),
  ]);
}

export function reportHashConsistent(call: MatcherCall, values: readonly unknown[]): string {
  const twin = values.length > 1 ? ', and the twin is equal and hashes alike' : '';
  return frame(call, (palette) => [
    [`The hash should be inconsistent, but it is a stable integer${twin}.`],
    values.map((value, index) => `${index === 0 ? 'Received:' : 'Twin:    '} ${palette.received(printValue(value))}`),
  ]);
}
