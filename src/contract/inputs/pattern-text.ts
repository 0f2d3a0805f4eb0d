import { unlessItThrows } from '../../errors/unless-it-throws.js';

const TOKEN =
  /\((?:\?(?:<?[=!]|:|<\w+>))?|\[(?:\\.|[^\]\\])*\]|\\[pPu]\{[^}]*\}|\\u\w{4}|\\x\w\w|\\.|(?:[*+?]|\{\d+(?:,\d*)?\})\??|[^]/g;
const CHARACTERS = [...'abcdefghijklmnopqrstuvwxyzABCDEFGHIJKLMNOPQRSTUVWXYZ1234567890-_.@:/+#!$ '];
const LONGEST = 100;

function characterFor(atom: string, choice: number): string {
  if (/^(?:[$^]|\\[bB\d])$/.test(atom)) return '';
  if (atom !== '.' && /^\\?[^]$/.test(atom) && !/^\\[a-z]/i.test(atom)) return atom.slice(-1);
  const pattern = new RegExp(`^${atom}$`, /\\[pPu]\{/.test(atom) ? 'u' : '');
  const fitting = CHARACTERS.filter((character) => pattern.test(character));
  // Letters and digits are the likeliest to pass a later check too.
  return fitting[choice % Math.min(fitting.length, 9)] ?? '';
}

function repeats(quantifier: string, choice: number): number {
  const [least = '', most = least] = /\d+(?:,\d*)?/.exec(quantifier)?.[0].split(',') ?? [];
  if (quantifier.startsWith('?')) return choice % 2;
  return Math.min(least === '' ? 3 : Math.max(Number(least), Math.min(Number(most || 3), 3)), LONGEST);
}

/** Reads up to the bracket that closes the group, and gives one of its alternatives. */
function group(tokens: string[], choice: number): string {
  const alternatives: string[][] = [[]];
  for (let token = tokens.shift(); token !== undefined && token !== ')'; token = tokens.shift()) {
    const parts = alternatives.at(-1) as string[];
    if (token === '|') alternatives.push([]);
    else if (/^[*+?]|^\{\d/.test(token)) parts.push((parts.pop() ?? '').repeat(repeats(token, choice)));
    else if (token.startsWith('(')) parts.push(group(tokens, choice).slice(0, /[=!]$/.test(token) ? 0 : undefined));
    else parts.push(characterFor(token, choice));
  }
  return (alternatives[choice % alternatives.length] as string[]).join('');
}

/** A few texts that a regular expression is likely to match. Lookarounds and backreferences are passed over. */
export function textsMatching(pattern: string): string[] {
  const texts = unlessItThrows(() => [0, 1, 2].map((choice) => group(pattern.match(TOKEN) ?? [], choice)));
  return texts?.filter((text) => text !== '') ?? [];
}
