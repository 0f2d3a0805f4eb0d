// The literals of a type's own source and rows: the values that it is most likely to treat specially.
import { withoutComments } from '../methods/type-source.js';
import { textsMatching } from './pattern-text.js';

export interface Dictionary {
  readonly words: readonly string[];
  /** Punctuation that may join the parts of a key. */
  readonly separators: readonly string[];
  readonly numbers: readonly number[];
  /** A few texts that the source may strip from a value. */
  readonly affixes: readonly string[];
  /** The sources of regular expressions. */
  readonly patterns: readonly string[];
}

const LITERAL = new RegExp(
  [
    /"(?<double>(?:\\.|[^"\\\n])*)"|'(?<single>(?:\\.|[^'\\\n])*)'|`(?<template>(?:\\[^]|[^`\\])*)`/,
    /(?<=(?:[(,=:[!&|?{;]|return)\s*)\/(?<pattern>(?:\\.|\[(?:\\.|[^\]\\\n])*\]|[^/\\\n[])+)\//,
    /(?<![\w$.])(?<number>0x[\da-f]+|\d[\d_]*(?:\.\d+)?(?:e-?\d+)?)/,
    // The keys of a table, such as one of units.
    /(?<=[{,]\s*)(?<key>[a-z]\w*)(?=\s*:\s*[-\d"'])/,
  ]
    .map(({ source }) => source)
    .join('|'),
  'gi',
);
const TYPE_NAME = /^(?:string|number|bigint|boolean|object|function|undefined|symbol|use strict)$/;
const LONGEST_WORD = 40;

function unescaped(text: string): string {
  return text.replace(/\\(.)/g, (_, character: string) => ({ n: '\n', t: '\t', 0: '\0' })[character] ?? character);
}

/** The earlier sources and values come first. */
export function dictionaryOf(sources: readonly string[], values: readonly unknown[] = []): Dictionary {
  const texts: string[] = [];
  const numbers: number[] = [];
  const patterns: string[] = [];
  for (const source of sources) {
    for (const { groups = {} } of withoutComments(source).matchAll(LITERAL)) {
      const { double, single, template, pattern, number, key } = groups;
      if (pattern !== undefined) patterns.push(pattern);
      else if (number !== undefined) numbers.push(Number(number.replaceAll('_', '')));
      else texts.push(...(template?.split(/\$\{[^}]*\}/) ?? [double ?? single ?? key ?? '']).map(unescaped));
    }
  }
  for (const value of values) {
    if (typeof value === 'string') texts.push(value);
    else if (typeof value === 'number') numbers.push(value);
  }
  const isSeparator = (text: string): boolean => /^[^\p{L}\d]{1,3}$/u.test(text);
  // A text with several spaces is a message.
  const isWord = (text: string): boolean =>
    text !== '' && text.length <= LONGEST_WORD && !/^ | $| .* /.test(text) && !TYPE_NAME.test(text);
  return {
    words: [...new Set(texts.filter((text) => isWord(text) && !isSeparator(text)))],
    separators: [...new Set(texts.filter(isSeparator))],
    numbers: [...new Set(numbers.filter((number) => Number.isFinite(number) && number !== 0))],
    patterns: [...new Set(patterns)],
    affixes: [
      // A pattern that covers a whole text validates it.
      ...patterns
        .filter((pattern) => !/^\^.*\$$/.test(pattern))
        .slice(0, 3)
        .flatMap((pattern) => textsMatching(pattern).slice(0, 1)),
      ...texts.filter((text) => /^\W\w+$|^\w+\W+$/.test(text) && !text.includes(' ')).slice(0, 2),
    ],
  };
}
