// Controls, line separators, direction overrides and lone surrogates can all forge or hide text.
const UNSAFE = /[\p{Cc}\p{Cs}\u2028-\u202e\u2066-\u2069]/gu;

export function escapeCharacter(character: string): string {
  const short = '\n\r\t'.indexOf(character);
  if (short >= 0) return `\\${'nrt'.charAt(short)}`;
  const code = (character.codePointAt(0) ?? 0).toString(16);
  return code.length > 4 ? `\\u{${code}}` : `\\u${code.padStart(4, '0')}`;
}

/** Makes a user's text safe to show on one line of a terminal or a log. */
export function escapeText(text: string): string {
  return text.replace(UNSAFE, escapeCharacter);
}

export function quoteText(text: string): string {
  return `"${escapeText(text.replace(/["\\]/g, '\\$&'))}"`;
}
