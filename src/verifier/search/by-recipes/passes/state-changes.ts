// Reads the state behind the changes that the equality has accepted, and behind the others in the same places.
import { formatPath } from '../../../../assertions/format-path.js';
import { isStepKey, partAt, type Call } from '../../recipes/recipe.js';
import { stateDifferences, isHidden, stateOf, type State, type StatePath } from '../../recipes/state.js';
import { classSubject } from '../../../subject/class-subject.js';
import { isComparator } from '../../../subject/contract.js';
import { ask, valueOf } from '../../../subject/watchdog.js';
import { namesState, plainName } from '../ignored.js';
import type { Edit, Pair, SamplePlan, Sample } from '../sample.js';
import type { Search } from '../search.js';
import { INVENTED_KEY } from '../variations/collections.js';
import { stepsAfter } from './steps.js';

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

/** Each is built afresh, since hashing may have filled a cache. */
function snapshot(search: Search, plan: SamplePlan): State {
  return stateOf(search.sample(plan)?.value);
}

/** The parts that differ between two copies, as an id or a time does, or that change when a value is only used. */
function noiseIn(search: Search, sample: Sample, before: State): string[] {
  const reads = stepsAfter(search, sample).filter(({ maker }) => maker.kind === 'read');
  const [used, other] = [search.sample(sample), search.sample(sample)];
  if (!used || !other) return [];
  search.exercise(used, other);
  for (const { maker } of reads) ask('maker', () => maker.make([], used.value), used);
  return stateDifferences(before, stateOf(used.value)).map((path) => formatPath(path));
}

/** Whether the difference lies inside a value whose own equality accepts it, and which answers for that itself. */
function isDelegated(search: Search, pair: Pair, before: State, after: State, path: StatePath): boolean {
  let [a, b]: (State | undefined)[] = [before, after];
  return path.some((key, depth) => {
    const [x, y] = [a?.object, b?.object];
    [a, b] = [a?.parts?.get(key), b?.parts?.get(key)];
    if (!x || !y || (depth === 0 && search.contract.isOwn) || !search.options.isCheckedAlone?.(x)) return false;
    const [own] = classSubject().contractsOf(x);
    return own?.scope !== 'order' && valueOf(ask('equals', () => own?.equals.run(x, y), pair.b)) === true;
  });
}

function changedParts(search: Search, pair: Pair, before: State): StatePath[] {
  const { a, b } = pair;
  const edit = b.edits.at(-1) as Edit;
  // What cannot be read is judged by the argument that it came from.
  if (isHidden(before))
    return [[search.placesOf(b).find(({ path }) => path[0] === edit.path[0])?.declared?.name ?? edit.place]];
  const after = snapshot(search, b);
  const all = stateDifferences(before, after).filter(
    (path) => !pair.isEqual || !isDelegated(search, pair, before, after, path),
  );
  const held = all.filter((path) => !path.some((key) => CACHE_NAME.test(plainName(key))));
  // What an argument alone sets is no cache, whatever its name.
  const changed = held.length > 0 || edit.path.some(isStepKey) ? held : all;
  const noise =
    changed.length === 0
      ? []
      : pair.isEqual
        ? noiseIn(search, a, before)
        : stateDifferences(before, snapshot(search, a)).map((path) => formatPath(path));
  return changed.filter(
    (path) =>
      !noise.some((start) => `${formatPath(path)}.`.replaceAll('[', '.').startsWith(`${start.replaceAll('[', '.')}.`)),
  );
}

export function statePass(search: Search): void {
  const { evidence, options, contract } = search;
  const hasSteps = evidence.pairs.some(({ b }) => b.recipe.steps.length > 0);
  const isWanted = options.reports('overlooked') || hasSteps || options.ignored.length > 0;
  if (!isWanted || contract.scope === 'aspect' || isComparator(contract)) return;

  const edited = evidence.pairs.filter(
    ({ a, b, relation }) =>
      ['contents', 'crossed', 'form', 'neighbour'].includes(relation) && b.edits.length === a.edits.length + 1,
  );
  const isIgnoredEdit = ({ b }: Pair): boolean => search.groundOf(b).slots.isIgnored((b.edits.at(-1) as Edit).path);
  const bases = new Map<Sample, State>();
  let left = MOST_CHANGES;
  const note = (pair: Pair): boolean => {
    if (!bases.has(pair.a)) bases.set(pair.a, snapshot(search, pair.a));
    const parts = left-- > 0 ? changedParts(search, pair, bases.get(pair.a) as State) : [];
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
  if (left < 0)
    evidence.untried.push(`It accepted more than ${MOST_CHANGES} changes, and the others were not looked into.`);
  if (suspects.size === 0 && options.ignored.length === 0) return;
  // The rejected changes of the suspect places come first, and of the others a few are enough.
  // A value that draws an id of its own is unequal to all, whatever was changed.
  const firsts = [...new Set(edited.map(({ a }) => a))];
  const steady = new Set(firsts.filter((a) => search.areEqual(search.sample(a), search.sample(a))));
  const rejected = edited.filter(({ a, isEqual }) => isEqual === false && steady.has(a));
  const isSuspect = (pair: Pair): boolean => suspects.has(placeOf(search, pair));
  [...rejected.filter(isSuspect), ...rejected.filter((pair) => !isSuspect(pair) && isTelling(pair))].forEach(note);
}
