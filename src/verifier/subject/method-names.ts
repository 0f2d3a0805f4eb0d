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

const EQUAL = /^(?:eq|eql|equiv|equals?|equality|equivalent|same|identical)$/;
/** These make another relation of it: an order, a negation, an assertion or a search. */
const NOT_EQUAL = /^(?:or|not|less|greater|lt|gt|assert|expect|ensure|contains|includes|some|any|starts|ends)$/;

/** Whether a name says that two values are equal or the same, as `sameValueAs` and `rangesEqual` do. */
export function saysEqual(name: string): boolean {
  const words = wordsOf(name);
  const comparesContents =
    words.some((word) => word.startsWith('compar')) && words.some((word) => /^(?:shallow|deep)/.test(word));
  return (comparesContents || words.some((word) => EQUAL.test(word))) && !words.some((word) => NOT_EQUAL.test(word));
}

const FILLER =
  /^(?:is|are|has|have|check|if|as|to|of|the|two|both|deep|deeply|shallow|shallowly|strict|strictly|exact|exactly|structural|structurally|fast|values?|contents?|identity|other|default|fn)$/;

function singular(word: string): string {
  return word.replace(/ies$/, 'y').replace(/(?<=ss|x|ch|sh)es$|(?<!s)s$/, '');
}

/** Whether it says that it has a tolerance, with which no equality can be transitive. */
export function saysApproximate(name: string): boolean {
  return wordsOf(name).some((word) =>
    /^(?:almost|approx\w*|near|nearly|roughly|close|fuzzy|tolerance|epsilon|within)$/.test(word),
  );
}

/** As `byName`, `compareDates`, `naturalOrder` and `newestFirst` do, and `orderTotal` and `indexOfLast` do not. */
export function saysOrder(name: string): boolean {
  const words = wordsOf(name).join(' ');
  const saysEnd = / (?:first|last)$/.test(words) && !/\b(?:of|to|from|since|after|before)\b/.test(words);
  return saysEnd || /^by |\b(?:compar\w+|cmp|sort\w*|ordering|(?:a|de)sc(?:ending)?)\b|\border(?:$| by\b)/.test(words);
}

/** A key that is there to sort or group by is meant to be shared, and so is only a hash. */
export function saysHash(name: string): 'hash' | 'key' | undefined {
  const words = wordsOf(name);
  if (words.some((word) => /^hash(?:code|er)?$/.test(word))) return 'hash';
  return words.includes('key')
    ? words.some((word) => /^(?:sort|group|partition|shard|bucket|order)/.test(word))
      ? 'hash'
      : 'key'
    : undefined;
}

/** The words of an equality's name that are about the values, and that none of the other names has. */
export function wordsBeyond(name: string, ...others: string[]): string[] {
  const known = others.flatMap(wordsOf).map(singular);
  return wordsOf(name)
    .filter((word) => !EQUAL.test(word) && !FILLER.test(word))
    .map(singular)
    .filter((word) => !known.includes(word));
}

const WHOLE = /^(?:array|list|set|map|object|item|element|member|entry|record|data|byte|string|text|json)$/;
const ASPECT =
  /^(?:day|week|month|quarter|year|hour|minute|second|origin|type|kind|class|size|length|shape|line|row|column|group|family|owner|part)$/;

/**
 * Whether an equality's name says which aspect of the values it compares, as `isSameDay` and `haveSameId` do. One that
 * only names the values, as `tagsEqual` or `isSameUser` for a User, compares all of them.
 */
export function saysAspect(name: string, typeNames: readonly string[], fieldNames: readonly string[]): boolean {
  const beyond = wordsBeyond(name, ...typeNames);
  const namesField = (field: string): boolean => wordsBeyond(field).some((word) => beyond.includes(word));
  const namesKeys = beyond.includes('key') && typeNames.includes('Map');
  if (saysApproximate(name) || fieldNames.some(namesField) || namesKeys) return true;
  // To ignore the case or the order is to normalise.
  if (beyond.some((word) => /^(?:ignor\w+|except|excluding|without|by|for|in|on)$/.test(word)))
    return !beyond.some((word) => /^(?:case|order|whitespace|accent)$/.test(word));
  if (/^ha(?:s|ve)_?same/i.test(name)) return wordsBeyond(name).some((word) => !WHOLE.test(word));
  // A text or a date has no name of its own, whereas `isSamePosition` may well mean all of some Coordinates.
  const isAspect = (word: string): boolean => (fieldNames.length > 0 ? ASPECT.test(word) : !WHOLE.test(word));
  return /^(?:is|are)?_?same/i.test(name) && beyond.some(isAspect);
}

/** The field in which a Result keeps its value. */
export const VALUE_KEY = /^_*(?:value|val|data|result|right|ok|success)$/;
