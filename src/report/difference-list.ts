import { unlessItThrows } from '../errors/unless-it-throws.js';
import type { Difference, Path } from '../equality/difference.js';
import { differences } from '../equality/relations.js';
import { binaryEvidence } from './binary-evidence.js';
import { classNameOf } from './class-name.js';
import { clipLines, countOf, firstThatFit, indent, paragraphs, safeText, lengthOfLines, type Lines } from './layout.js';
import { adviceOnFunctions, explainLookAlikes } from './look-alikes.js';
import { namesOfComponent } from './own-description.js';
import type { Palette } from './palette.js';
import { printPath } from './print-path.js';
import { printValue } from './print-value.js';
import { acceptingObject, differencesUnderAnyType, nearestCandidate, rowNames } from './difference-context.js';
import { withReorderedListsJoined } from './reordered-lists.js';
import { printedEvidence, textEvidence } from './text-evidence.js';

/** One difference, or all the missing and unexpected members of one collection. */
type DifferenceGroup = [Difference, ...Difference[]];

const MAX_GROUPS = 10;
const MAX_MEMBERS = 5;
const MAX_NEAREST = 3;
const MAX_COMPONENTS = 4;
const COMPONENT_LEVELS = 2;
const UNCUT_WIDTH = 100_000;

function isOneSided({ reason }: Difference): boolean {
  return reason === 'missing' || reason === 'unexpected';
}

function belongTogether(a: Difference, b: Difference): boolean {
  // A very long path is built on each read, which is too slow to do for every difference.
  const pathOf = (difference: Difference): Path | undefined =>
    Object.getOwnPropertyDescriptor(difference, 'path')?.value as Path | undefined;
  const [first, second] = isOneSided(a) && isOneSided(b) ? [pathOf(a), pathOf(b)] : [];
  return (
    first !== undefined &&
    first.length === second?.length &&
    first.every((step, index) => Object.is(step, second[index]))
  );
}

function groupsOf(list: readonly Difference[]): DifferenceGroup[] {
  const groups: DifferenceGroup[] = [];
  for (const difference of list) {
    const last = groups.at(-1);
    if (last && belongTogether(last[0], difference)) last.push(difference);
    else groups.push([difference]);
  }
  return groups;
}

function memberLines(group: DifferenceGroup, palette: Palette, level: number): Lines {
  const missing = group.filter(({ reason }) => reason === 'missing').map(({ expected }) => expected);
  const unexpected = group.filter(({ reason }) => reason === 'unexpected').map(({ actual }) => actual);
  const side = (label: string, values: unknown[], paint: Palette['dim']): Lines =>
    firstThatFit(values, (value) => [paint(printValue(value))], { budget: 900, most: MAX_MEMBERS })
      .flat()
      .map((line, index) => (index === 0 ? label : '').padEnd(12) + line);
  const lines = [...side('Missing:', missing, palette.expected), ...side('Unexpected:', unexpected, palette.received)];

  const twins = lookAlikeLines('of them', unexpected, missing, palette, level);
  return [...lines, ...(twins.length > 0 || level > 0 ? twins : nearestLines(group, palette))];
}

function innerLines(list: readonly Difference[], palette: Palette, level: number): Lines {
  const render = (group: DifferenceGroup): Lines => groupLines(group, palette, level + 1);
  return indent(firstThatFit(groupsOf(list), render, { budget: 1200, most: MAX_COMPONENTS }).flat());
}

/** Shows how each missing member differs from the one that comes nearest. */
function nearestLines(group: DifferenceGroup, palette: Palette): Lines {
  const missing = group.filter(({ reason }) => reason === 'missing');
  return missing.slice(0, MAX_NEAREST).flatMap((difference, at) => {
    const nearest = unlessItThrows(() => nearestCandidate(difference));
    if (nearest === undefined) return [];
    const place = group.length === missing.length ? `[${nearest.index}] ` : '';
    const title = missing.length > 1 ? `Nearest to the ${['first', 'second', 'third'][at]}: ` : 'Nearest:'.padEnd(12);
    // With one member on each side, both have just been printed.
    const head =
      group.length === 2 && missing.length === 1
        ? 'These two differ in:'
        : title + place + palette.received(printValue(nearest.value));
    return [head, ...innerLines(nearest.differences, palette, 0)];
  });
}

/** A difference of class must not hide those of the fields. */
function anyTypeLines(difference: Difference, palette: Palette, level: number): Lines {
  const others = level < COMPONENT_LEVELS ? unlessItThrows(() => differencesUnderAnyType(difference)) : undefined;
  if (others === undefined || others.some(({ path, reason }) => path.length === 0 && reason === 'type')) return [];
  return others.length === 0
    ? ['Their fields are the same. To overlook the class, add the rule anyType().']
    : ['With the rule anyType(), which overlooks the class, they still differ:', ...innerLines(others, palette, level)];
}

/** Tells apart an unexpected and a missing value that look the same. */
function lookAlikeLines(
  what: string,
  unexpected: unknown[],
  missing: unknown[],
  palette: Palette,
  level: number,
): Lines {
  const shown = new Map(missing.slice(0, MAX_MEMBERS).map((value) => [printValue(value), value]));
  const twin = unexpected.slice(0, MAX_MEMBERS).findIndex((value) => shown.has(printValue(value)));
  if (twin < 0 || level >= COMPONENT_LEVELS) return [];
  const [first] = unlessItThrows(() => differences(unexpected[twin], shown.get(printValue(unexpected[twin])))) ?? [];
  return first ? [`Two ${what} print alike, but differ:`, ...indent(groupLines([first], palette, level + 1))] : [];
}

function componentLines(whole: Difference, palette: Palette, level: number): Lines {
  const render = (group: DifferenceGroup): Lines => {
    let [component] = group;
    // Below a few levels, only the innermost component tells anything new.
    while (level >= COMPONENT_LEVELS && component.components?.[0])
      [component] = component.components as DifferenceGroup;
    const expectedNames = namesOfComponent(whole.expected, component.expected);
    const names = namesOfComponent(whole.actual, component.actual).filter((name) => expectedNames.includes(name));
    const path =
      component !== group[0]
        ? ''
        : printPath(component.path.length === 0 && names.length === 1 ? names : component.path);
    return [
      `Component ${path}`.trim(),
      ...indent(bodyLines(component === group[0] ? group : [component], palette, level + 1)),
    ];
  };
  return firstThatFit(groupsOf(whole.components ?? []), render, { budget: 2400, most: MAX_COMPONENTS }).flat();
}

/** For values that differ only beyond the point at which their lines were cut. */
function cutEvidence(actual: unknown, expected: unknown, palette: Palette): Lines | undefined {
  return printedEvidence(printValue(actual, UNCUT_WIDTH), printValue(expected, UNCUT_WIDTH), palette);
}

function pairLines(difference: Difference, palette: Palette, level: number): Lines {
  const { actual, expected, note } = difference;
  const [actualText, expectedText] = [printValue(actual), printValue(expected)];
  const evidence = unlessItThrows(() =>
    typeof actual === 'string' && typeof expected === 'string'
      ? textEvidence(actual, expected, palette)
      : (binaryEvidence(actual, expected, palette) ??
        (actualText === expectedText && !difference.components ? cutEvidence(actual, expected, palette) : undefined)),
  );
  const why = unlessItThrows(() =>
    explainLookAlikes(difference, evidence === undefined && actualText === expectedText),
  );
  return [
    ...(evidence ?? [`Expected: ${palette.expected(expectedText)}`, `Received: ${palette.received(actualText)}`]),
    ...[why, note].filter((line) => line !== undefined),
    ...anyTypeLines(difference, palette, level),
    ...componentLines(difference, palette, level),
  ];
}

function bodyLines(group: DifferenceGroup, palette: Palette, level: number): Lines {
  const [first] = group;
  const lines = isOneSided(first) ? memberLines(group, palette, level) : pairLines(first, palette, level);
  return first.rule === undefined ? lines : [...lines, palette.dim(`Rule: ${safeText(first.rule, 120)}`)];
}

function groupLines(group: DifferenceGroup, palette: Palette, level: number): Lines {
  const path = printPath(group[0].path);
  const body = bodyLines(group, palette, level);
  const rows = rowNames(group[0]);
  return path === ''
    ? body
    : [rows.length > 0 ? `${path}  ${palette.dim(`(${rows.join(', ')})`)}` : path, ...indent(body)];
}

function isOfFunctions({ actual, expected }: Difference): boolean {
  return typeof actual === 'function' && typeof expected === 'function';
}

function functionLines(list: readonly Difference[]): Lines {
  const advice = [...new Set(list.slice(0, MAX_MEMBERS).map(adviceOnFunctions))];
  const paths = firstThatFit(list, ({ path }) => [printPath(path)], { budget: 600, most: MAX_MEMBERS });
  return [`${countOf(list.length, 'function')} differ`, ...indent([...paths.flat(), ...advice])];
}

/** The first differences, one block each, and a count of the rest. */
export function differenceBlocks(all: readonly Difference[], palette: Palette, budget: number): Lines[] {
  // Data comes first, since every instance may have its own copy of many functions.
  const functions = all.filter(isOfFunctions);
  const isSummed = functions.length > 1;
  const list = [...all.filter((difference) => !isOfFunctions(difference)), ...(isSummed ? [] : functions)];
  const summary = isSummed ? functionLines(functions) : [];
  const keys = (reason: Difference['reason']): unknown[] =>
    list.slice(0, MAX_GROUPS).flatMap((difference) => (difference.reason === reason ? difference.path.slice(-1) : []));
  const twins = clipLines(lookAlikeLines('keys', keys('unexpected'), keys('missing'), palette, 0), budget / 4);
  const limits = { budget: budget - lengthOfLines(twins) - lengthOfLines(summary), most: MAX_GROUPS };
  return [...firstThatFit(groupsOf(list), (group) => groupLines(group, palette, 0), limits), twins, summary];
}

/** Says which types would have called the pair equal, where it was compared by state. */
export function acceptanceLines(list: readonly Difference[]): Lines {
  const accepting = list.slice(0, MAX_GROUPS).flatMap((difference) => acceptingObject(difference) ?? []);
  const names = [...new Set(accepting.map((value) => classNameOf(value)))].slice(0, 3);
  return names.map((name) => `${name}'s own equals accepts this pair, but its state was compared.`);
}

export function differenceList(all: readonly Difference[], palette: Palette, budget: number): Lines {
  const list = withReorderedListsJoined(all);
  return [
    countOf(groupsOf(list).length, 'difference'),
    '',
    ...indent(paragraphs(differenceBlocks(list, palette, budget))),
  ];
}
