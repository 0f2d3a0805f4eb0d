// The option `ignored`: the indexes and names of arguments, the fields of a record or an instance, and paths into any of them.
import { privateNameOf } from '../../../equality/private-key.js';
import { parseKeyPath } from '../../../checkers/rules/key-path.js';
import { nodesOf, type RecipePath } from '../recipes/recipe.js';
import type { Way } from '../recipes/seeds.js';
import type { StatePath } from '../recipes/state.js';
import { parametersOf } from '../../subject/callables.js';

type Pattern = readonly string[];

/** Whether the pattern names the place, or a part that holds it. */
function covers(pattern: Pattern, keys: Pattern | RecipePath): boolean {
  const [first, ...rest] = pattern;
  if (first === undefined) return true;
  if (keys.length === 0) return false;
  if (first === '**') return covers(rest, keys) || covers(pattern, keys.slice(1));
  return (first === '*' || first === String(keys[0])) && covers(rest, keys.slice(1));
}

/** A path starts with a field of a record, with an argument's index or name, or inside an argument. */
function* readingsOf(
  entry: unknown,
  { maker }: Way,
  places: readonly RecipePath[],
  isFirst: boolean,
): Generator<Pattern> {
  // An index is one of the first way's.
  if (typeof entry === 'number' && isFirst) yield [String(entry)];
  if (typeof entry !== 'string') return;
  if (places.some((path) => path[1] === entry)) yield ['*', entry];
  const path = parseKeyPath(entry);
  const parameters = maker.signature?.parameters ?? parametersOf(maker.code);
  if (isFirst && path.length > 1 && /^\d+$/.test(path[0] ?? '')) yield path;
  yield [String(parameters.findIndex(({ name }) => name === path[0])), ...path.slice(1)];
  if (path.length > 1) yield ['*', ...path];
}

/** What each entry names among the arguments of a way, if anything. */
export function argumentPatterns(ignored: readonly unknown[], way: Way, isFirst: boolean): (Pattern | undefined)[] {
  const places = ignored.length > 0 ? way.recipes.flatMap((recipe) => nodesOf(recipe).map(({ path }) => path)) : [];
  return ignored.map((entry) =>
    [...readingsOf(entry, way, places, isFirst)].find((pattern) => places.some((path) => covers(pattern, path))),
  );
}

export function isCovered(patterns: readonly (Pattern | undefined)[], path: RecipePath): boolean {
  return patterns.some((pattern) => pattern && covers(pattern, path));
}

/** A field's name without the mark of a private one. */
export function plainName(key: unknown): string {
  return (privateNameOf(key) ?? String(key)).replace(/^[#_]/, '');
}

/** A field is named by its path, which may start at any depth: `note` names `#props.note`. */
export function namesState(entry: unknown, path: StatePath): boolean {
  return (
    typeof entry === 'string' &&
    covers(['**', ...parseKeyPath(entry.replace(/^\d+\./, '')).map(plainName)], path.map(plainName))
  );
}
