// The literals of a type's own source and rows: the values that it is most likely to treat specially.
import type { Clues } from '../../subject/clues.js';
import { textsMatching } from './pattern-text.js';

export interface Dictionary {
  readonly words: readonly string[];
  /** Punctuation that may join the parts of a key. */
  readonly separators: readonly string[];
  readonly numbers: readonly number[];
  /** A few texts that the source may strip from a value. */
  readonly affixes: readonly string[];
}

const TYPE_NAME = /^(?:string|number|bigint|boolean|object|function|undefined|symbol|use strict)$/;
const LONGEST_WORD = 40;

/** The earlier clues come first. */
export function dictionaryOf({ values, patterns }: Pick<Clues, 'values' | 'patterns'>): Dictionary {
  const texts = values.filter((value) => typeof value === 'string');
  const numbers = values.filter((value) => typeof value === 'number');
  const isSeparator = (text: string): boolean => /^[^\p{L}\d]{1,3}$/u.test(text);
  // A text with several spaces is a message.
  const isWord = (text: string): boolean =>
    text !== '' && text.length <= LONGEST_WORD && !/^ | $| .* /.test(text) && !TYPE_NAME.test(text);
  return {
    words: [...new Set(texts.filter((text) => isWord(text) && !isSeparator(text)))],
    separators: [...new Set(texts.filter(isSeparator))],
    numbers: [...new Set(numbers.filter((number) => Number.isFinite(number) && number !== 0))],
    affixes: [
      // A pattern that covers a whole text validates it.
      ...[...new Set(patterns)]
        .filter((pattern) => !/^\^.*\$$/.test(pattern))
        .slice(0, 3)
        .flatMap((pattern) => textsMatching(pattern).slice(0, 1)),
      ...texts.filter((text) => /^\W\w+$|^\w+\W+$/.test(text) && !text.includes(' ')).slice(0, 2),
    ],
  };
}
