import { quoteText } from './escape-text.js';
import { isObject, misuse, wrongArgument } from './misuse.js';

/** A misspelt option would otherwise weaken a check in silence. */
export function requireKnownOptions(options: unknown = {}, known: readonly string[]): void {
  if (!isObject(options)) throw wrongArgument('The options', 'an object', options);
  for (const key of Object.keys(options)) {
    if (!known.includes(key)) throw misuse(`Unknown option ${quoteText(key)}. Use ${known.join(', ')}.`);
  }
}
