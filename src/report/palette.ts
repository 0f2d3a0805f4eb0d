import { DIM_COLOR, EXPECTED_COLOR, RECEIVED_COLOR } from 'jest-matcher-utils';

type Paint = (text: string) => string;

export interface Palette {
  readonly expected: Paint;
  readonly received: Paint;
  readonly dim: Paint;
}

const PLAIN: Palette = { expected: String, received: String, dim: String };

// eslint-disable-next-line no-control-regex
const COLOUR_CODE = /\u001b\[[\d;]*m/g;

export function withoutColour(text: string): string {
  return text.replace(COLOUR_CODE, '');
}

/** Takes the runner's own colours, so that its flags and its view of the terminal hold. */
export function paletteOf(runnerUtils: unknown): Palette {
  const { process } = globalThis as { process?: { env?: Record<string, string | undefined> } };
  if (process?.env?.['NO_COLOR']) return PLAIN;
  const utils = (runnerUtils ?? {}) as Partial<Record<'EXPECTED_COLOR' | 'RECEIVED_COLOR' | 'DIM_COLOR', Paint>>;
  const expected = utils.EXPECTED_COLOR ?? EXPECTED_COLOR;
  if (expected('x') === 'x') return PLAIN;
  return { expected, received: utils.RECEIVED_COLOR ?? RECEIVED_COLOR, dim: utils.DIM_COLOR ?? DIM_COLOR };
}

export function isPlain(palette: Palette): boolean {
  return palette === PLAIN;
}
