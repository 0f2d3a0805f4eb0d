import type { Difference } from '../equality/difference.js';
import { differenceList } from './difference-list.js';
import { frame, type MatcherCall } from './frame.js';
import { clipLines, paragraphs, type Lines } from './layout.js';
import { matcherUtils } from './matcher-utils.js';
import { paletteOf, withColourEnded, type Palette } from './palette.js';

export interface Explained {
  readonly title: string | undefined;
  readonly differences: readonly Difference[];
}

const MOST = 3;
const BUDGET = 4000;

/** Of several pairs, the nearest come first. */
function blocksOf(all: readonly Explained[], palette: Palette): Lines[] {
  const shown = all.toSorted((a, b) => a.differences.length - b.differences.length).slice(0, MOST);
  return shown.map(({ title, differences }): Lines => {
    const [count, ...list] = differenceList(differences, palette, BUDGET / shown.length);
    return [title === undefined ? `${count}` : `${title}: ${count}`, ...list];
  });
}

/** The message of a failure that the guard raises. */
export function reportRefused(call: MatcherCall, all: readonly Explained[]): string {
  return frame(call, (palette) => [
    ['lawful sees a difference that the runner cannot read:'],
    ...blocksOf(all, palette),
  ]);
}

/** The paragraphs that the guard adds to a runner's message. */
export function reportGuarded(all: readonly Explained[], runnerUtils: unknown): string {
  if (all.length === 0) return '';
  const blocks = blocksOf(all, paletteOf(matcherUtils(runnerUtils)));
  const lines = paragraphs([["lawful sees what the runner's diff cannot show:"], ...blocks]);
  return `\n\n${clipLines(lines.map(withColourEnded), BUDGET + 1000).join('\n')}\n`;
}
