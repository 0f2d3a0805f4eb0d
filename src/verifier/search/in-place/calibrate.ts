// Learns what the fields hold from how the subject takes them. A text that it parses gets the formats that it can parse.
import { Stop, unlessStopped } from '../../subject/meter.js';
import { coveringDraw, seededDraw } from './choices.js';
import { DATES, likeliestFirst, numbersFor, PARTLY_PARSED, textFormats, WORDS, type Format } from './formats.js';
import { membersOf } from './shapes.js';
import { Table } from './table.js';
import type { Trials } from './trial.js';

const SCENES = 4;
const VALUES = 4;
/** Each round of probes goes one level further into the values of an open type. */
const MOST_ROUNDS = 16;
const MOST_FIELDS = 12;
const MOST_TEXTS = 20;

interface Survey {
  /** The pairs that were dropped, or on which it threw, gave NaN or was stopped. */
  readonly trouble: number;
  /** Those on which its two answers do not fit together. */
  readonly breaches: number;
  readonly tellsApart: boolean;
}

function survey(trials: Trials, isCovering = false): Survey {
  const isOrder = trials.site.use.role === 'order';
  let [trouble, breaches, tellsApart] = [SCENES * VALUES ** 2, 0, false];
  for (let round = 0; round < SCENES; round++) {
    const table = unlessStopped(
      () =>
        new Table(trials, isCovering ? coveringDraw(round, VALUES) : seededDraw(0, round), [...Array(VALUES).keys()]),
    );
    // Code may report a text that it cannot parse. If it reaches out whatever it gets, the search itself will find that.
    if (table instanceof Stop) break;
    for (const [a, b] of table.pairs) {
      const [there, back] = isOrder ? [table.number(a, b), table.number(b, a)] : [table.truth(a, b), table.truth(b, a)];
      if (there === undefined || Number.isNaN(there)) continue;
      trouble--;
      if (back === undefined || Number.isNaN(back)) continue;
      const [first, second] = [Math.sign(Number(there)), Math.sign(Number(back))];
      tellsApart ||= isOrder ? first !== second : !there;
      breaches += Number(isOrder ? first !== -second : first !== second || (a === b && !there));
    }
  }
  return { trouble, breaches, tellsApart };
}

/** Gives each format to some fields, and keeps those that do best. A lower rank is better. */
function bestFormats(
  trials: Trials,
  fields: readonly string[],
  formats: readonly Format[],
  rankOf: (trials: Trials) => number,
): Format[] {
  const give = (format: Format): void => fields.forEach((field) => trials.fields.formats.set(field, [format]));
  const ranks = formats.map((format) => (give(format), rankOf(trials)));
  const best = formats.filter((_, index) => ranks[index] === Math.min(...ranks));
  give(best[0] as Format);
  return best;
}

/** An open type is read in the way that is kindest to the subject, so that it fails only if it fails under any. */
function kindness(trials: Trials): number {
  const { trouble, breaches, tellsApart } = survey(trials);
  return (tellsApart ? 0 : 1e6) + 1e3 * trouble + breaches;
}

/** A parser may accept some texts of a format by accident, as that of dates does with some versions. */
const troubleOnAnyText = (trials: Trials): number => survey(trials, true).trouble;

/** Where even the best formats give trouble, that may lie with some of their texts. */
function withoutUnparsed(trials: Trials, field: string, formats: readonly Format[]): readonly Format[] {
  if (troubleOnAnyText(trials) === 0) return formats;
  const texts = [...new Set(formats.flat())].slice(0, MOST_TEXTS).map((text) => [text]);
  const parsed = bestFormats(trials, [field], texts, troubleOnAnyText).flat();
  const kept = formats
    .map((format) => format.filter((text) => parsed.includes(text)))
    .filter(({ length }) => length > 1);
  return kept.length > 0 ? kept : formats;
}

/** Two texts may be parsed as one, such as a day and a time, and so need two formats at once. */
function pairUp(trials: Trials, [first, second]: readonly [string, string], formats: readonly Format[]): void {
  if (troubleOnAnyText(trials) < SCENES * VALUES ** 2) return;
  const troubleWithBestSecond = (): number => (
    bestFormats(trials, [second], formats, troubleOnAnyText),
    troubleOnAnyText(trials)
  );
  bestFormats(trials, [first], formats, troubleWithBestSecond);
  troubleWithBestSecond();
}

export function calibrate(trials: Trials): void {
  const { fields, clues } = trials;
  // A text may be the name of the member to sort by.
  const keys = [...membersOf(trials.type).keys()].slice(0, MOST_FIELDS);
  const texts = [...textFormats(clues), ...(keys.length > 0 ? [keys] : [])];
  const formatsOfOpen = (name: string): Format[] =>
    clues.taggedNames.has(name) && clues.words.length > 0
      ? texts.slice(1, 2)
      : [[true, false], numbersFor(name, clues), ...texts, DATES];
  const chosen = new Map<string, readonly Format[]>();

  /** The formats that cause trouble, and that the code has undertaken to deal with. */
  const providedFor = (best: readonly Format[]): Format[] => {
    const holdsKeys = best.some(([first]) => first === clues.words[0]) && !best.includes(WORDS);
    return [
      ...(clues.providesForUnparsed ? PARTLY_PARSED : []),
      ...(clues.providesForMissingKey && holdsKeys ? texts.slice(1, 2) : []),
    ];
  };

  const settle = (names: ReadonlyMap<string, string>, isOpen: boolean): boolean => {
    const fresh = [...names.keys()].filter((field) => !chosen.has(field));
    const rankOf = isOpen ? kindness : troubleOnAnyText;
    const formatsFor = (field: string): Format[] => (isOpen ? formatsOfOpen(names.get(field) ?? '') : texts);
    // Two fields may both have to parse before either shows.
    const joint = fresh.length > 1 ? bestFormats(trials, fresh, formatsFor(''), rankOf) : undefined;
    const takesAny = joint?.length === formatsFor('').length && (isOpen || troubleOnAnyText(trials) === 0);
    if (!isOpen && fresh.length === 2) pairUp(trials, fresh as [string, string], texts);
    for (const [index, field] of fresh.entries()) {
      const formats = takesAny
        ? formatsFor(field)
        : joint && index >= MOST_FIELDS
          ? joint
          : bestFormats(trials, [field], formatsFor(field), rankOf);
      const best = isOpen || formats.includes(WORDS) ? formats : withoutUnparsed(trials, field, formats);
      // Booleans do well wherever numbers do, and show less.
      const telling = isOpen ? [...best.filter((format) => format.length > 2), ...best].slice(0, 1) : best;
      chosen.set(field, isOpen ? telling : [...providedFor(best), ...likeliestFirst(best, names.get(field) ?? '')]);
      fields.formats.set(field, telling.slice(0, 1));
    }
    return fresh.length > 0;
  };

  for (let round = 0; round < MOST_ROUNDS; round++) {
    const { trouble, tellsApart } = survey(trials);
    if (fields.concludeProbes()) continue;
    // Most functions only compare their texts, and take any.
    if (
      trouble === 0 &&
      tellsApart &&
      !clues.hasRareTests &&
      !clues.providesForUnparsed &&
      fields.primitives.size + chosen.size === 0
    ) {
      for (const field of fields.texts.keys()) chosen.set(field, texts.slice(0, 4));
      break;
    }
    if (![settle(fields.primitives, true), settle(fields.texts, false)].includes(true)) break;
  }
  for (const [field, formats] of chosen) fields.formats.set(field, formats);
  fields.settle(clues.words.length > 0 ? texts.slice(0, 2) : [WORDS]);
}
