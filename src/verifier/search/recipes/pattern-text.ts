import { unlessItThrows } from '../../../errors/unless-it-throws.js';

const TOKEN =
  /\((?:\?(?:<?[=!]|:|<\w+>))?|\[(?:\\.|[^\]\\])*\]|\\[pPu]\{[^}]*\}|\\u\w{4}|\\x\w\w|\\.|(?:[*+?]|\{\d+(?:,\d*)?\})\??|[^]/g;
const CHARACTERS = [...'abcdefghijklmnopqrstuvwxyzABCDEFGHIJKLMNOPQRSTUVWXYZ1234567890-_.@:/+#!$%&*?^~=,; '];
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

/** Reads up to the bracket that closes the group, and gives one of its alternatives. What leading lookaheads demand is collected. */
function group(tokens: string[], choice: number, demands: string[]): string {
  const alternatives: string[][] = [[]];
  for (let token = tokens.shift(); token !== undefined && token !== ')'; token = tokens.shift()) {
    const parts = alternatives.at(-1) as string[];
    if (token === '|') alternatives.push([]);
    else if (/^[*+?]|^\{\d/.test(token)) parts.push((parts.pop() ?? '').repeat(repeats(token, choice)));
    else if (!token.startsWith('(')) parts.push(characterFor(token, choice));
    else if (!/[=!]$/.test(token)) parts.push(group(tokens, choice, demands));
    else {
      // `(?=.*\d)` demands a digit anywhere, so what it skips is left out.
      if (/^[.[\\]/.test(tokens[0] ?? '') && tokens[1]?.startsWith('*')) tokens.splice(0, 2);
      const text = group(tokens, choice, []);
      if (token === '(?=' && parts.join('') === '') demands.push(text);
    }
  }
  return (alternatives[choice % alternatives.length] as string[]).join('');
}

function textFor(pattern: string, choice: number): string {
  const demands: string[] = [];
  const body = group(pattern.match(TOKEN) ?? [], choice, demands);
  if (demands.length === 0) return body;
  // The short demands are for characters, and the long ones for a length.
  const [wanted, padded] = [demands.filter(({ length }) => length < 4).join(''), demands.join('')];
  const candidates = [body, wanted + body.slice(wanted.length), wanted + body, body + wanted, padded, padded + body];
  const expression = new RegExp(pattern, /\\[pP]\{/.test(pattern) ? 'u' : '');
  return candidates.find((text) => expression.test(text)) ?? body;
}

/** A few texts that a regular expression is likely to match. Backreferences and negative lookarounds are passed over. */
export function textsMatching(pattern: string): string[] {
  const texts = unlessItThrows(() => [0, 1, 2].map((choice) => textFor(pattern, choice)));
  return texts?.filter((text) => text !== '') ?? [];
}
