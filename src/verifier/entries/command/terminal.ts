// Where the command writes, and what it may do there.
import { clip } from '../../../report/layout.js';
import { PLAIN, type Palette } from '../../../report/palette.js';

export interface Output {
  readonly isTTY?: boolean;
  readonly columns?: number;
  write(text: string): unknown;
}

export interface Terminal {
  readonly stdout: Output;
  readonly stderr: Output;
  readonly env: Readonly<Record<string, string | undefined>>;
}

const paint = (code: number) => (text: string) => `\u001b[${code}m${text}\u001b[0m`;

export function paletteFor({ stdout, env }: Terminal): Palette {
  const forced = env['FORCE_COLOR'];
  const isWanted = forced === undefined ? stdout.isTTY && env['TERM'] !== 'dumb' : !/^(?:0|false)$/.test(forced);
  return isWanted && !env['NO_COLOR'] ? { received: paint(31), expected: paint(32), dim: paint(33) } : PLAIN;
}

/** Shows one line in place of the last, and an empty one clears it. The cursor stays visible, so Ctrl-C leaves nothing to restore. */
export function progressOn({ stderr, env }: Terminal): (text: string) => void {
  const isWatched = stderr.isTTY && env['TERM'] !== 'dumb' && !env['CI'];
  let width = 0;
  return (text) => {
    const line = clip(text, (stderr.columns || 80) - 1);
    if (isWatched) stderr.write(`\r${line.padEnd(width)}${line === '' ? '\r' : ''}`);
    width = line.length;
  };
}
