// A part of the state is overlooked when the equality accepts every change to it. If it accepts only some, it normalises.
import { quoteText } from '../../../errors/escape-text.js';
import { formatPath } from '../../../assertions/format-path.js';
import { constructorName } from '../../../views/view-parts.js';
import { isStepKey } from '../../search/recipes/recipe.js';
import { stateOf, type State, type StatePath } from '../../search/recipes/state.js';
import type { Change, Evidence } from '../../search/by-recipes/evidence.js';
import { plainName } from '../../search/by-recipes/ignored.js';
import { wordsOf } from '../../subject/method-names.js';
import type { Applies, Finding } from './law.js';
import type { FindingKind } from '../../subject/finding-kind.js';

const MOST_NAMED = 8;

const keysOf = ({ parts }: Change): string[] => parts.map((path) => formatPath(path));

/**
 * Whether a rejected change may have been rejected for this part. It may not, if another of its parts is rejected
 * without this one. A normal form is not: it never changes without the text that it was made from.
 */
function mayCount(key: string, rejected: readonly string[][]): boolean {
  const countAlone = new Set(rejected.filter((keys) => !keys.includes(key)).flat());
  return rejected.some((keys) => keys.includes(key) && !keys.some((other) => countAlone.has(other)));
}

function overlookedParts(changes: readonly Change[], applies: Applies): Map<string, [StatePath, Change]> {
  const rejected = changes
    .filter(({ pair }) => pair.isEqual === false)
    .map((change) => ({ place: change.place, keys: keysOf(change) }));
  const accepted = changes.filter(({ pair }) => pair.isEqual === true);
  const cleared = new Set([
    ...accepted.filter(({ isIgnored }) => isIgnored).flatMap(keysOf),
    ...rejected.filter(({ keys }) => keys.length === 1).flatMap(({ keys }) => keys),
  ]);
  const found = new Map<string, [StatePath, Change]>();
  const judged = new Set<string>();
  for (const change of accepted.filter(({ pair }) => applies(pair.b))) {
    for (const [index, key] of keysOf(change).entries()) {
      if (cleared.has(key) || found.has(key) || judged.has(change.place + key)) continue;
      judged.add(change.place + key);
      const here = rejected.filter(({ place }) => place === change.place).map(({ keys }) => keys);
      if (!mayCount(key, here)) found.set(key, [change.parts[index] as StatePath, change]);
    }
  }
  return found;
}

/** For each rejected change, the parts that are rejected for their own sake, or at least never accepted. */
function countedParts(changes: readonly Change[], overlooked: ReadonlyMap<string, unknown>): StatePath[][] {
  const rejected = changes.filter(({ pair }) => pair.isEqual === false);
  return rejected.map(({ parts }) => parts.filter((path) => !overlooked.has(formatPath(path))));
}

/** The highest part around it in which nothing counts, but for a record that holds all the fields. */
function widened(path: StatePath, counted: readonly StatePath[]): StatePath {
  const holdsCounted = (start: StatePath): boolean =>
    counted.some((other) => start.every((key, index) => other[index] === key));
  const length = path.findIndex((_, index) => !holdsCounted(path.slice(0, index + 1)));
  return length < 0 ? path : path.slice(0, length + 1);
}

/** Whether the end of a path is an index, or a key of a Map. */
function isElement(value: unknown, path: StatePath): boolean {
  const holder = path.slice(0, -1).reduce<State | undefined>((state, key) => state?.parts?.get(key), stateOf(value));
  return typeof path.at(-1) === 'number' || holder?.label === 'Map';
}

function entryFor(path: StatePath, value?: unknown): string {
  const keys = path.map((key, index) =>
    index < path.length - 1 && isElement(value, path.slice(0, index + 1)) ? '*' : plainName(key),
  );
  return (keys[0] === 'props' && keys.length > 1 ? keys.slice(1) : keys).join('.');
}

/** Whether only an id counts, and a name says that this is meant. */
function isEntity(
  { contract }: Evidence,
  byChange: readonly StatePath[][],
  overlooked: readonly StatePath[],
  example: unknown,
): boolean {
  const classWords = wordsOf(
    Object(example) === example ? `${constructorName(example as object)} ${contract.equals.name}` : '',
  );
  const isOwnId = (key: unknown): boolean => {
    const words = wordsOf(plainName(key));
    const isId = /^(?:id|uid|uuid|guid|identifier)$/.test(words.at(-1) ?? '');
    return (
      isId &&
      (contract.scope === 'identity' ||
        words.slice(0, -1).every((word) => classWords.some((own) => own.startsWith(word))))
    );
  };
  // Any change inside a part that is compared by reference counts, also one to that part's id.
  const keysNearTop = (path: StatePath): readonly unknown[] =>
    contract.scope === 'references' ? entryFor(path).split('.').slice(0, 1) : path.slice(0, 2);
  const isIdItself = (path: StatePath): boolean => /^(?:id|uuid)$/.test(entryFor(path).split('.')[0] ?? '');
  if (overlooked.some(isIdItself)) return false;
  // An id may also be recorded elsewhere, as in an event, and that copy changes with it.
  const holdsId = (path: StatePath): boolean => keysNearTop(path).some(isOwnId);
  const counted = byChange.flatMap((parts) => (parts.some(holdsId) ? parts.filter(holdsId) : parts));
  const fields = new Set(counted.map((path) => entryFor(path).split('.')[0]));
  return (
    counted.length > 0 &&
    (counted.every((path) => holdsId(path) && fields.size === 1) ||
      (contract.scope === 'identity' && fields.size === 1))
  );
}

export function* overlookedState(evidence: Evidence, applies: Applies): Generator<Finding> {
  const { changes, contract } = evidence;
  const overlooked = overlookedParts(changes, applies);
  const byChange = countedParts(changes, overlooked);
  const counted = byChange.flat();
  const isByStep = ({ pair }: Change): boolean => pair.b.edits.at(-1)?.path.some(isStepKey) === true;
  for (const afterStep of [false, true]) {
    const own = [...overlooked.values()].filter(([, change]) => isByStep(change) === afterStep);
    const { a, b } = own[0]?.[1].pair ?? {};
    if (!a || !b) continue;
    const all = [...own, ...overlooked.values()].map(([path]) => widened(path, counted));
    const names = [...new Set(all.map((path) => formatPath(path) || 'their state'))];
    const others = names.slice(1, MOST_NAMED).join(', ') + (names.length > MOST_NAMED ? ' and more' : '');
    // No path stands for just the later elements of a list, just the values of a Map, or a symbol without a name.
    const ignorable = all.some((path) => isElement(a.value, path) || path.some((key) => plainName(key) === 'Symbol()'))
      ? []
      : [...new Set(all.map((path) => entryFor(path, a.value)))].filter(Boolean);
    const lenient: FindingKind | undefined =
      contract.scope === 'order'
        ? 'overlooked-by-order'
        : isEntity(evidence, byChange, all, a.value)
          ? 'overlooked-by-entity'
          : undefined;
    const message = (): string =>
      `a and b differ in ${names[0]}, but ${contract.equals.name} calls them equal.${others && ` It overlooks ${others} too.`} ` +
      (ignorable.length > 0
        ? `Compare it, or list ${ignorable.slice(0, MOST_NAMED).map(quoteText).join(', ')} in ignored.`
        : 'Compare it.');
    yield {
      kind: lenient ?? (afterStep ? 'overlooked-after-step' : 'overlooked'),
      witnesses: [a, b],
      message,
      ignorable,
    };
  }
}
