import type { MatcherUtils } from './matcher-utils.js';

type Paint = (text: string) => string;

export interface Palette {
  readonly expected: Paint;
  readonly received: Paint;
  readonly dim: Paint;
}

export const PLAIN: Palette = { expected: String, received: String, dim: String };

// eslint-disable-next-line no-control-regex
const COLOUR_CODE = /\u001b\[[\d;]*m/g;

export function withoutColour(text: string): string {
  return text.replace(COLOUR_CODE, '');
}

/** Vitest paints a whole message red, in which received values would not stand out. A full reset ends that. */
export function withColourEnded(line: string): string {
  return line.includes('\u001b') ? `${line}\u001b[0m` : line;
}

export function paletteOf({ EXPECTED_COLOR, RECEIVED_COLOR, DIM_COLOR }: MatcherUtils): Palette {
  const { process } = globalThis as { process?: { env?: Record<string, string | undefined> } };
  if (process?.env?.['NO_COLOR'] || EXPECTED_COLOR('x') === 'x') return PLAIN;
  return { expected: EXPECTED_COLOR, received: RECEIVED_COLOR, dim: DIM_COLOR ?? String };
}

export function isPlain(palette: Palette): boolean {
  return palette === PLAIN;
}
