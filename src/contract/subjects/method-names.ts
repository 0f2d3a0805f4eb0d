// It imports nothing, so that the compiler's side and the running side can share it.

export const HONOURED_NAMES = ['equals', 'isEqual'];
/** `equals()` does not honour these, as they may mean other things. A type that is handed to the verifier has said what they mean. */
export const OTHER_NAMES = ['eq', 'isSame', 'isEquals', 'equalTo'];
export const EQUALITY_NAMES = [...HONOURED_NAMES, ...OTHER_NAMES];
export const ORDER_NAMES = ['compareTo', 'compare'];

/** `createdAt`, `URLParser` and `deep_equal` as words in lower case. */
export function wordsOf(name: string): string[] {
  return name.match(/[A-Z]+(?![a-z])|[A-Z]?[a-z]+|\d+/g)?.map((word) => word.toLowerCase()) ?? [];
}

const EQUAL = /^(?:eq|equals?|equality|equivalent|same|identical)$/;
/** These make another relation of it: an order, a negation, a tolerance or a search. */
const NOT_EQUAL =
  /^(?:or|not|less|greater|lt|gt|almost|approx|approximately|nearly|roughly|close|fuzzy|assert|expect|ensure|contains|includes|some|any|starts|ends)$/;

/** Whether a name says that two values are equal or the same, as `sameValueAs` and `rangesEqual` do. */
export function saysEqual(name: string): boolean {
  const words = wordsOf(name);
  return words.some((word) => EQUAL.test(word)) && !words.some((word) => NOT_EQUAL.test(word));
}

const FILLER =
  /^(?:is|are|has|have|check|if|as|to|of|the|two|both|deep|deeply|shallow|shallowly|strict|strictly|exact|exactly|structural|structurally|fast|values?|contents?|identity|other|default|fn)$/;

function singular(word: string): string {
  return word.replace(/ies$/, 'y').replace(/(?<=ss|x|ch|sh)es$|(?<!s)s$/, '');
}

/** The words of an equality's name that are about the values, and that none of the other names has. */
export function wordsBeyond(name: string, ...others: string[]): string[] {
  const known = others.flatMap(wordsOf).map(singular);
  return wordsOf(name)
    .filter((word) => !EQUAL.test(word) && !FILLER.test(word))
    .map(singular)
    .filter((word) => !known.includes(word));
}
