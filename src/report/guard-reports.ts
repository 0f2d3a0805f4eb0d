import type { Difference } from '../equality/difference.js';
import { differenceList } from './difference-list.js';
import { clipLines, paragraphs, type Lines } from './layout.js';
import { matcherUtils } from './matcher-utils.js';
import { paletteOf, withColourEnded } from './palette.js';

export interface Explained {
  readonly title: string | undefined;
  readonly differences: readonly Difference[];
}

const MOST = 3;
const BUDGET = 4000;

/** The paragraphs that the guard adds to a runner's message. Of several pairs, the nearest come first. */
export function reportGuarded(all: readonly Explained[], runnerUtils: unknown): string {
  if (all.length === 0) return '';
  const palette = paletteOf(matcherUtils(runnerUtils));
  const shown = all.toSorted((a, b) => a.differences.length - b.differences.length).slice(0, MOST);
  const blocks = shown.map(({ title, differences }): Lines => {
    const [count, ...list] = differenceList(differences, palette, BUDGET / shown.length);
    return [title === undefined ? `${count}` : `${title}: ${count}`, ...list];
  });
  const lines = paragraphs([["lawful sees what the runner's diff cannot show:"], ...blocks]);
  return `\n\n${clipLines(lines.map(withColourEnded), BUDGET + 1000).join('\n')}\n`;
}
