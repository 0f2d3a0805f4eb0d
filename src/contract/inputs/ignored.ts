// The option `ignored`: the indexes of arguments, the keys of options, and paths into either.
import { quoteText } from '../../errors/escape-text.js';
import { misuse, sortOf } from '../../errors/misuse.js';
import { parseKeyPath } from '../../checkers/key-path.js';
import { parametersOf } from '../methods/type-source.js';
import type { Steps } from '../sample.js';
import { keySource } from '../source-text.js';
import type { Table } from './input.js';
import { nodesOf } from './structure.js';

type Pattern = readonly string[];

/** Whether the pattern names the place, or a part that holds it. */
function covers(pattern: Pattern, steps: Steps): boolean {
  const [first, ...rest] = pattern;
  if (first === undefined) return true;
  if (steps.length === 0) return false;
  if (first === '**') return covers(rest, steps) || covers(pattern, steps.slice(1));
  return (first === '*' || first === String(steps[0])) && covers(rest, steps.slice(1));
}

function placesOf({ rows, atoms }: Table): Steps[] {
  return rows.flatMap((row) => nodesOf(row, atoms).map(({ steps }) => steps));
}

/** A path starts with an option's key, with an argument's index or name, or inside an argument. */
function patternOf(entry: unknown, table: Table, places: readonly Steps[]): Pattern | undefined {
  const readings = function* (): Generator<Pattern> {
    if (typeof entry === 'number') yield [String(entry)];
    if (typeof entry !== 'string') return;
    if (places.some((steps) => steps[1] === entry)) yield ['*', entry];
    const path = parseKeyPath(entry);
    const parameters = table.signature?.parameters ?? parametersOf(table.maker.type);
    if (path.length > 1 && /^\d+$/.test(path[0] ?? '')) yield path;
    yield [String(parameters.findIndex(({ name }) => name === path[0])), ...path.slice(1)];
    if (path.length > 1) yield ['*', ...path];
  };
  for (const pattern of readings()) if (places.some((steps) => covers(pattern, steps))) return pattern;
  return undefined;
}

export function ignoredTest(table: Table, ignored: readonly unknown[]): (steps: Steps) => boolean {
  const places = ignored.length > 0 ? placesOf(table) : [];
  const patterns = ignored.map((entry) => patternOf(entry, table, places));
  return (steps) => patterns.some((pattern) => pattern && covers(pattern, steps));
}

export function requireKnownIgnored(table: Table, ignored: readonly unknown[]): void {
  const places = ignored.length > 0 ? placesOf(table) : [];
  for (const entry of ignored) {
    if (patternOf(entry, table, places)) continue;
    const shown = typeof entry === 'string' ? quoteText(entry) : typeof entry === 'number' ? entry : sortOf(entry);
    const names = places.flatMap(([index, key, deeper]) =>
      key === undefined
        ? [`argument ${index}`]
        : typeof key === 'string' && !deeper
          ? [`option ${keySource(key)}`]
          : [],
    );
    const known = [...new Set(names)].slice(0, 30).join(', ') || 'no arguments';
    throw misuse(
      `Unknown ignored key ${shown}. Give an argument's index, an option's key, or a path such as "address.zip"; the rows have ${known}.`,
    );
  }
}
