import { escapeText, quoteText } from '../errors/escape-text.js';
import type { Path } from '../equality/difference.js';
import { privateNameOf } from '../equality/private-key.js';

/** The key of a Map may be an object. */
function keyText(key: unknown): string {
  try {
    const text = String(key);
    return text.includes('[object ') ? JSON.stringify(key) : text;
  } catch {
    return '…';
  }
}

/** Writes a path as code would: `lines[2].quantity`. `printKey` writes a step that is no string. */
export function formatPath(path: Path, printKey = keyText): string {
  const steps = path.map((step, index) => {
    const privateName = privateNameOf(step);
    if (privateName !== undefined) return `${index === 0 ? '' : '.'}#${escapeText(privateName)}`;
    if (typeof step !== 'string') return `[${escapeText(printKey(step))}]`;
    if (!/^[\p{L}_$][\p{L}\d_$]*$/u.test(step)) return `[${quoteText(step)}]`;
    return index === 0 ? step : `.${step}`;
  });
  return steps.join('');
}
