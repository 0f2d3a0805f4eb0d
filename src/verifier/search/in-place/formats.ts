// The few values from which a field takes its own. They are few, so that two values often tie.
import { textsMatching } from '../recipes/pattern-text.js';
import { wordsOf } from '../../subject/method-names.js';
import { NOW } from '../../obtain/lifting/globals.js';
import type { Clues } from './clues.js';

/** Values of one form, so that code which parses one of them parses all. */
export type Format = readonly unknown[];

const DAY = 86_400_000;
const MOST_WORDS = 24;
const MOST_PATTERNS = 4;

export const WORDS: Format = ['a', 'b', 'z', 'B', 'ab'];
const TIMES = [NOW - 400 * DAY, NOW - 20 * DAY, NOW + 20 * DAY, NOW - 20 * DAY + 3_600_000, NOW];
/** Each of the last three lies less than a day after the one before. */
export const MORE_TIMES = [...TIMES, NOW + 0.6 * DAY, NOW + 1.2 * DAY];
export const DATES: Format = TIMES.map((time) => new Date(time));

/** What the language and the usual libraries parse. */
const PARSED: readonly Format[] = [
  ['1', '2', '10', '3', '9'],
  DATES.map((date) => (date as Date).toISOString()),
  ['1.2.3', '1.10.0', '2.0.0', '1.2.10', '0.9.1'],
];

const OTHERS: readonly Format[] = [
  ['2024-12-11', '2025-12-26', '2026-02-04', '2025-02-26', '2026-01-15'],
  ['09:30', '10:15', '10:45', '23:05', '00:20'],
  WORDS.map((path) => `https://${path as string}.example.test/${path as string}`),
];

function joinedBy(separator: string): Format[] {
  const formats = [
    ['1 2', '1 10', '2 1', '3 2', '10 1'],
    ['1 2 3', '1 10 1', '2 1 1', '1 2 10', '10 1 2'],
    ['a', 'a b', 'b', 'a b c', 'b a'],
  ];
  return formats.map((texts) => texts.map((text) => text.replaceAll(' ', separator)));
}

/** Dates as a pattern such as `dd.MM.yyyy` writes them. */
function datesLike(pattern: string): Format {
  const places: Readonly<Record<string, readonly [number, number]>> = {
    yyyy: [0, 4],
    YYYY: [0, 4],
    MM: [5, 7],
    dd: [8, 10],
    DD: [8, 10],
    HH: [11, 13],
    mm: [14, 16],
    ss: [17, 19],
  };
  return (PARSED[1] as string[]).map((iso) =>
    pattern.replace(/yyyy|YYYY|MM|dd|DD|HH|mm|ss/g, (token) => iso.slice(...(places[token] ?? []))),
  );
}

/** Five of each, so that formats can be compared on the same choices. */
function matching(pattern: string): Format[] {
  const texts = textsMatching(pattern);
  return texts.length > 0 ? [WORDS.map((_, index) => texts[index % texts.length])] : [];
}

/** The formats that a text may have, the plainest first. */
export function textFormats({ words, separators, patterns, ownPatterns, comparesWithEmptyText }: Clues): Format[] {
  const named = [...words.slice(0, MOST_WORDS), ...(comparesWithEmptyText ? [''] : [])];
  const matches = ownPatterns.slice(0, MOST_PATTERNS).flatMap(textsMatching);
  const special = [...named, ...matches];
  // As many plain words as special ones.
  const mixed = special.flatMap((text, index) => [WORDS[index % 3], text]);
  const between = named.slice(0, 3).map((word) => `${word}a`);
  return [
    WORDS,
    ...(special.length > 0 ? [[...WORDS, 'y', ...mixed, ...between]] : []),
    ...(named.length > 1 ? [named] : []),
    ...PARSED,
    ...words.filter((word) => /yyyy|YYYY|HH\W?mm/.test(word)).map(datesLike),
    ...OTHERS,
    ...separators.slice(0, 2).flatMap(joinedBy),
    ...[...new Set(patterns)].slice(0, MOST_PATTERNS).flatMap(matching),
  ];
}

/** Texts that parse beside texts that do not, for code that provides for both. */
export const PARTLY_PARSED: readonly Format[] = PARSED.map((format) => ['a', 'b', '1a', ...format]);

/** Where words do not parse, a name may say what does. */
export function likeliestFirst(formats: readonly Format[], name: string): readonly Format[] {
  const isTime = wordsOf(name).some((word) => word !== 'id' && NEVER_ZERO.test(word));
  return isTime && formats[0] !== WORDS
    ? formats.toSorted((a, b) => Number(b === PARSED[1]) - Number(a === PARSED[1]))
    : formats;
}

/** No id is 0, and neither is any time since 1970. */
const NEVER_ZERO = /^(?:id|at|time|timestamp|ts|date|day|month|year|due|created|updated|modified|deadline)$/;

export function numbersFor(name: string, { limits, names }: Clues): Format {
  const has = (...wanted: string[]): boolean => wanted.some((one) => names.has(one));
  const around = (limit: number): number[] =>
    limit === 0 ? [] : [limit, limit + 1, ...(has('abs') ? [0.6 * limit, 1.2 * limit] : [])];
  const numbers = [
    ...[1, 2, 3, 10],
    ...(wordsOf(name).some((word) => NEVER_ZERO.test(word)) ? [] : [0]),
    ...limits.slice(0, 6).flatMap(around),
    ...(has('abs', 'sign') ? [-1, -2] : []),
    ...(has('round', 'floor', 'ceil', 'trunc', '|') ? [1.4, 1.8, 2.2] : []),
    ...(has('now', 'Date') ? TIMES.slice(1, 3) : []),
  ];
  return [...new Set(numbers)];
}
