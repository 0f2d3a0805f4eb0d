// Controls, line separators, direction overrides and lone surrogates can all forge or hide text.
const UNSAFE = /[\p{Cc}\p{Cs}\u2028-\u202e\u2066-\u2069]/gu;

/** Takes one UTF-16 code unit. */
export function escapeUnit(unit: string): string {
  return `\\${'nrt'['\n\r\t'.indexOf(unit)] ?? `u${unit.charCodeAt(0).toString(16).padStart(4, '0')}`}`;
}

/** Makes a user's text safe to show on one line of a terminal or a log. */
export function escapeText(text: string): string {
  return text.replace(UNSAFE, escapeUnit);
}

export function quoteText(text: string): string {
  return escapeText(JSON.stringify(text));
}
