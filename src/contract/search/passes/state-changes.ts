// Reads the state behind the changes that the equality has accepted, and behind the others in the same places.
import { formatPath } from '../../../assertions/format-path.js';
import { isStepKey, partAt, type Call } from '../../recipes/recipe.js';
import { differences, isHidden, stateOf, type State, type StatePath } from '../../recipes/state.js';
import { namesState, plainName } from '../ignored.js';
import type { Edit, Pair, Plan, Sample } from '../sample.js';
import type { Search } from '../search.js';
import { INVENTED_KEY } from '../variations/collections.js';

const MOST_CHANGES = 1500;
/** Nobody compares what is kept under such a name. */
const CACHE_NAME =
  /(?<!no)cache(?:d|$)|^cache[A-Z]\w*(?:Valid|Dirty)|memoi[sz]|^hash(?:Code|Value)$|dirty|listeners|observers|subscribers/i;

function placeOf(search: Search, { b }: Pair): string {
  const { path } = b.edits.at(-1) as Edit;
  const at = path.findLastIndex(isStepKey);
  const step = at < 0 ? '' : (partAt(b.recipe, path.slice(0, at + 1)) as Call).maker.name;
  return JSON.stringify([search.grounds.indexOf(search.groundOf(b)), step, ...(at < 0 ? path : [])]);
}

/** Zero metres are zero miles, and nothing says that an invented key counts. */
function isTelling({ a, relation }: Pair): boolean {
  const isVoid = ({ value, aspect }: Edit): boolean => value === 0 || aspect === INVENTED_KEY;
  return (relation === 'contents' || relation === 'crossed') && !a.edits.some(isVoid);
}

export function statePass(search: Search): void {
  const { evidence, options, contract } = search;
  const hasSteps = evidence.pairs.some(({ b }) => b.recipe.steps.length > 0);
  const isWanted = options.reports('overlooked') || hasSteps || options.ignored.length > 0;
  if (!isWanted || contract.scope === 'aspect' || (contract.scope === 'order' && !contract.isOwn)) return;

  // Each is built afresh, since hashing may have filled a cache.
  const snapshot = (plan: Plan): State => stateOf(search.sample(plan)?.value);
  const bases = new Map<Sample, State>();
  const partsOf = ({ a, b }: Pair): StatePath[] => {
    if (!bases.has(a)) bases.set(a, snapshot(a));
    const [before, after] = [bases.get(a) as State, snapshot(b)];
    const edit = b.edits.at(-1) as Edit;
    // What cannot be read is judged by the argument that it came from.
    if (isHidden(before))
      return [[search.placesOf(b).find(({ path }) => path[0] === edit.path[0])?.declared?.name ?? edit.place]];
    const all = differences(before, after);
    const held = all.filter((path) => !path.some((key) => CACHE_NAME.test(plainName(key))));
    // What an argument alone sets is no cache, whatever its name.
    const changed = held.length > 0 || edit.path.some(isStepKey) ? held : all;
    // An id or a time that each instance draws differs between copies too.
    const noise = changed.length > 0 ? differences(before, snapshot(a)).map((path) => formatPath(path)) : [];
    return changed.filter((path) => !noise.includes(formatPath(path)));
  };

  const edited = evidence.pairs.filter(
    ({ a, b, relation }) =>
      ['contents', 'crossed', 'form', 'neighbour'].includes(relation) && b.edits.length === a.edits.length + 1,
  );
  const isIgnoredEdit = ({ b }: Pair): boolean => search.groundOf(b).slots.isIgnored((b.edits.at(-1) as Edit).path);
  let left = MOST_CHANGES;
  const note = (pair: Pair): boolean => {
    const parts = left-- > 0 ? partsOf(pair) : [];
    const isNamed = (path: StatePath): boolean => options.ignored.some((entry) => namesState(entry, path));
    if (parts.length > 0)
      evidence.changes.push({
        pair,
        parts,
        place: placeOf(search, pair),
        isIgnored: isIgnoredEdit(pair) || parts.every(isNamed),
      });
    return parts.length > 0;
  };
  const accepted = edited.filter((pair) => pair.isEqual === true && isTelling(pair));
  const suspects = new Set(accepted.filter(note).map((pair) => placeOf(search, pair)));
  if (suspects.size === 0 && options.ignored.length === 0) return;
  // The rejected changes of the suspect places come first, and of the others a few are enough.
  // A value that draws an id of its own is unequal to all, whatever was changed.
  const firsts = [...new Set(edited.map(({ a }) => a))];
  const steady = new Set(firsts.filter((a) => search.areEqual(search.sample(a), search.sample(a))));
  const rejected = edited.filter(({ a, isEqual }) => isEqual === false && steady.has(a));
  const isSuspect = (pair: Pair): boolean => suspects.has(placeOf(search, pair));
  [...rejected.filter(isSuspect), ...rejected.filter((pair) => !isSuspect(pair) && isTelling(pair))].forEach(note);
}
