import type { Dictionary } from '../../recipes/dictionary.js';
import { as, LONG, marked, type Variation } from './variation.js';

const WORDS = 8;
const MOST_TOKENS = 6;
const OFF_FORMAT = marked('may-break-format');
const OUT_OF_RANGE = marked('may-break-format', 'may-be-out-of-range');
/** Text without accents may never meet one, and localeCompare would fail on it. */
const NON_ASCII = marked('may-break-format', 'non-ascii');

/** The next letter or digit. */
function another(character: string): string {
  if (!/[a-z\d]/i.test(character)) return 'x';
  return String.fromCharCode(character.charCodeAt(0) + (/[9fz]/i.test(character) ? -1 : 1));
}

/** The text with one letter changed: its last, its first, its middle one, or the last of one of its words. */
export function misspelt(text: string): string[] {
  const characters = Array.from(text);
  const isLetter = (index: number): boolean => /[\p{L}\d]/u.test(characters[index] ?? '');
  const letters = [...characters.keys()].filter(isLetter);
  const ends = letters.filter((index) => !isLetter(index + 1)).slice(0, MOST_TOKENS);
  const indexes = new Set([letters.at(-1), letters[0], letters[letters.length >> 1], ...ends]);
  return [...indexes].flatMap((at) =>
    at === undefined ? [] : characters.with(at, another(characters[at] ?? '')).join(''),
  );
}

/** The forms that any text has. */
export function textForms(text: string): Variation[] {
  const characters = Array.from(text);
  const unicodeForms = (form: string): string[] => [form.normalize('NFC'), form.normalize('NFD')];
  return [
    ...as('form', 'the letter case', [text.toUpperCase(), text.toLowerCase()], { ...OFF_FORMAT, isMild: true }),
    ...as('form', 'the padding', [` ${text}`, `${text} `], OFF_FORMAT),
    ...as('form', 'the Unicode form', unicodeForms(text), OFF_FORMAT),
    ...as('form', 'the Unicode form', unicodeForms(`${text}é`), NON_ASCII),
    ...as('form', 'the order of the characters', [[...characters].reverse().join('')], OFF_FORMAT),
    ...as('contents', 'the length', ['']),
    ...as('neighbour', 'the length', [characters.slice(0, -1).join(''), characters.slice(1).join('')], OFF_FORMAT),
  ];
}

/** A version or a path with a segment more keeps its format, as does a number with a digit more. */
function withSegments(text: string): Variation[] {
  const separator = /^\d+(?:\.\d+){2}$/.test(text) ? '.' : /^\/\w/.test(text) ? '/' : undefined;
  return [
    ...as(
      'neighbour',
      'a further segment',
      separator ? [`${text}${separator}0`, `${text}${separator}1`] : [],
      marked('may-be-out-of-range'),
    ),
    ...as('neighbour', 'a further digit', [text.replace(/\d(?=\D*$)/, '$&0')], OUT_OF_RANGE),
  ];
}

export function textVariations(text: string, dictionary: Dictionary): Variation[] {
  const last = /\w(?=\W*$)/.exec(text)?.[0] ?? 'x';
  // What the source names may be what it strips: a prefix, a suffix, or a tag in an address.
  const affixes = [...dictionary.separators.slice(0, 3), ...dictionary.affixes].filter(
    (affix) => !/\p{C}/u.test(affix),
  );
  const joined = affixes.flatMap((affix) => [text + affix, affix + text, text.replace(/(?=[^\w\s])/, () => affix)]);
  return [
    ...textForms(text),
    ...as('contents', 'one character', misspelt(text), { ...OUT_OF_RANGE, isMild: true }),
    ...as('neighbour', 'the value', [text.replace(/[^]/g, 'x')], { ...OUT_OF_RANGE, showsFormat: true }),
    ...as('neighbour', 'the length', [text + last], OUT_OF_RANGE),
    ...withSegments(text),
    // Upper case makes the first two alike, and lower case the first and the third.
    ...as(
      'form',
      'the letter case',
      [`${text}ß`, `${text}ss`, `${text}ẞ`],
      marked('may-break-format', 'may-be-out-of-range', 'non-ascii'),
    ),
    ...as('form', 'the accent', [`${text}e`], OUT_OF_RANGE),
    ...as('form', 'the spacing', [text.replace(/\s/, '$&$&')], OUT_OF_RANGE),
    ...as('form', 'a leading zero', [text.replace(/\d+(?=\D*$)/, '0$&')], OUT_OF_RANGE),
    ...as('form', 'the punctuation', [text.replace(/[^\p{L}\d]/gu, ''), ...joined], OUT_OF_RANGE),
    ...as('neighbour', 'the length', text.length < LONG ? [text.padEnd(LONG, last)] : [], marked('very-long')),
    ...as('neighbour', 'the value', dictionary.words.slice(0, WORDS), OUT_OF_RANGE),
  ];
}

/** Texts that sort in one way as numbers and in another as texts, so that an order which mixes the two goes round. */
export function numeralVariations(text: string): Variation[] {
  const numerals = ['9', '10', '1a', '0', '001'].map((numeral) => text.replace(/[\p{L}\d]+(?=[^\p{L}\d]*$)/u, numeral));
  return as('neighbour', 'the last word', numerals, OUT_OF_RANGE);
}

export function patternVariations({ source, flags }: RegExp): Variation[] {
  const otherFlags = flags.includes('i') ? flags.replace('i', '') : `${flags}i`;
  const others = { 'the flags': new RegExp(source, otherFlags), 'the source': new RegExp(`${source}x`, flags) };
  return Object.entries(others).flatMap(([aspect, other]) =>
    as('contents', aspect, [other], marked('unlike-the-rows')),
  );
}
