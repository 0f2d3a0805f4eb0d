// The option `each`, which has the options of single subjects.
import { escapeText, quoteText } from '../../errors/escape-text.js';
import { isMisuse, isObject, misuse, wrongArgument } from '../../errors/misuse.js';
import { nearestSpelling } from '../../checkers/hints/spelling.js';
import type { ContractOptions } from './options.js';

type Entry = ContractOptions | false;

/** `lack` ends the sentence for a name that is unknown. */
export function entriesOf<T>(
  each: unknown,
  exported: ReadonlyMap<string, T>,
  lack: string,
  cure: string,
): Map<T, Entry> {
  if (!isObject(each) || Array.isArray(each)) throw wrongArgument('each', 'an object, such as { Legacy: false }', each);
  const entries = new Map<T, Entry>();
  for (const [name, entry] of Object.entries(each) as [string, unknown][]) {
    const type = exported.get(name);
    if (type === undefined) {
      const meant = nearestSpelling(name, exported.keys())?.key;
      throw misuse(
        `each names ${quoteText(name)}, but ${lack}. ${meant ? `Did you mean ${quoteText(meant)}?` : `Remove the entry, or ${cure}.`}`,
      );
    }
    if (entry !== false && (!isObject(entry) || Array.isArray(entry)))
      throw wrongArgument(`each.${escapeText(name)}`, 'options such as { args }, or false', entry);
    entries.set(type, entry);
  }
  return entries;
}

/** Says whose options are wrong. */
export function naming<T>(name: string, action: () => T): T {
  try {
    return action();
  } catch (error) {
    throw isMisuse(error) ? misuse(`${escapeText(name)}: ${error.message}`) : error;
  }
}
