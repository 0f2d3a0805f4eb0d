import { ALTERED, as, LONG, STRETCHED, UNUSUAL, type Stock, type Traits, type Variation } from './variation.js';

/** Text without accents may never meet one, and localeCompare would fail on it. */
const FOREIGN: Traits = { ...ALTERED, exempt: ['ordering'] };
const WORDS = 8;

/** The next letter or digit. */
function another(character: string): string {
  if (!/[a-z\d]/i.test(character)) return 'x';
  return String.fromCharCode(character.charCodeAt(0) + (/[9fz]/i.test(character) ? -1 : 1));
}

/** The text with its first, its middle or its last letter changed. */
export function misspelt(text: string): string[] {
  const characters = Array.from(text);
  const letters = characters.flatMap((character, index) => (/[\p{L}\d]/u.test(character) ? [index] : []));
  const indexes = new Set([letters.at(-1), letters[0], letters[letters.length >> 1]]);
  return [...indexes].flatMap((at) =>
    at === undefined ? [] : characters.with(at, another(characters[at] ?? '')).join(''),
  );
}

export function textVariations(text: string, { dictionary, isGenerated }: Stock): Variation[] {
  const characters = Array.from(text);
  const unicodeForms = (form: string): string[] => [form.normalize('NFC'), form.normalize('NFD')];
  const shorter = [characters.slice(0, -1).join(''), characters.slice(1).join('')];
  const forms = [
    ...as('form', 'the letter case', [text.toUpperCase(), text.toLowerCase()], { ...ALTERED, isMild: true }),
    ...as('form', 'the padding', [` ${text}`, `${text} `], ALTERED),
    ...as('form', 'the Unicode form', unicodeForms(text), ALTERED),
    ...as('form', 'the Unicode form', unicodeForms(`${text}é`), FOREIGN),
    ...as('form', 'the order of the characters', [[...characters].reverse().join('')], ALTERED),
    ...as('contents', 'the length', [''], { damage: 'emptied' }),
    ...as('neighbour', 'the length', shorter, ALTERED),
  ];
  if (isGenerated) return forms;

  const last = /\w(?=\W*$)/.exec(text)?.[0] ?? 'x';
  const long = text.padEnd(LONG, last);
  // What the source names may be what it strips: a prefix, a suffix, or a tag in an address.
  const affixes = [...dictionary.separators.slice(0, 3), ...dictionary.affixes];
  const joined = affixes.flatMap((affix) => [text + affix, affix + text, text.replace(/(?=[^\w\s])/, () => affix)]);
  return [
    ...forms,
    ...as('contents', 'one character', misspelt(text), { ...UNUSUAL, isMild: true }),
    ...as('neighbour', 'the length', [text + last], UNUSUAL),
    // Upper case makes the first two alike, and lower case the first and the third.
    ...as('form', 'the letter case', [`${text}ß`, `${text}ss`, `${text}ẞ`], { ...UNUSUAL, ...FOREIGN }),
    ...as('form', 'the accent', [`${text}e`], UNUSUAL),
    ...as('form', 'the spacing', [text.replace(/\s/, '$&$&')], UNUSUAL),
    ...as('form', 'a leading zero', [text.replace(/\d+(?=\D*$)/, '0$&')], UNUSUAL),
    ...as('form', 'the punctuation', [text.replace(/[^\p{L}\d]/gu, ''), ...joined], UNUSUAL),
    ...as('neighbour', 'the length', text.length < LONG ? [long] : [], STRETCHED),
    ...as('neighbour', 'the value', dictionary.words.slice(0, WORDS), UNUSUAL),
  ];
}

export function patternVariations({ source, flags }: RegExp): Variation[] {
  const otherFlags = flags.includes('i') ? flags.replace('i', '') : `${flags}i`;
  return [
    ...as('contents', 'the flags', [new RegExp(source, otherFlags)], UNUSUAL),
    ...as('contents', 'the source', [new RegExp(`${source}x`, flags)], UNUSUAL),
  ];
}
