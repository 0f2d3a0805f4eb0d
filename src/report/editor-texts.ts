import type { Difference } from '../equality/difference.js';
import { printPath } from './print-path.js';
import { printValue } from './print-value.js';
import { safeText } from './layout.js';

export interface Texts {
  readonly actual: string;
  readonly expected: string;
}

const MAX_DIFFERENCES = 200;
const WIDTH = 2000;

function textForEditor(value: unknown): string {
  if (typeof value !== 'string' || !value.includes('\n')) return printValue(value, WIDTH);
  return value
    .slice(0, 50 * WIDTH)
    .split('\n')
    .map((line) => safeText(line, WIDTH))
    .join('\n');
}

/** Two texts for an editor's side-by-side view. They hold only what differs, so that no ignored part shows as a change. */
export function textsForEditors(differences: readonly Difference[]): Texts {
  const side = (name: keyof Texts, absent: Difference['reason']): string =>
    differences
      .slice(0, MAX_DIFFERENCES)
      .filter(({ reason }) => reason !== absent)
      .map(
        (difference) =>
          `${difference.path.length > 0 ? `${printPath(difference.path)}: ` : ''}${textForEditor(difference[name])}\n`,
      )
      .join('');
  return { actual: side('actual', 'missing'), expected: side('expected', 'unexpected') };
}
