import { ABSENT, asList, isPlainRecord, nodesOf, partAt, type Recipe } from '../../search/recipes/recipe.js';
import { haveSameState } from '../../search/recipes/state.js';
import type { Evidence } from '../../search/by-recipes/evidence.js';
import type { Pair, Sample } from '../../search/by-recipes/sample.js';
import type { Slot } from '../../search/by-recipes/slots.js';
import { isComparator } from '../../subject/contract.js';
import { describeChange, indexesIn, type Applies, type Finding, type Law } from './law.js';
import { type FindingKind } from '../../subject/finding-kind.js';
import { overlookedState } from './overlooked-state.js';
import { has } from '../../search/by-recipes/marks.js';

/** The pairs in which one argument or field of a first recipe was changed. */
export interface SlotPairs {
  readonly slot: Slot;
  readonly crossed: readonly Pair[];
  readonly varied: readonly Pair[];
}

/** Only those that are meant to count, and only their surely valid variations. */
export function pairsBySlot({ slots, pairs }: Evidence): SlotPairs[] {
  const all = new Map(slots.map((slot) => [slot, { slot, crossed: [] as Pair[], varied: [] as Pair[] }]));
  for (const pair of pairs) {
    const { edits, marks } = pair.b;
    const own = pair.a.edits.length === 0 && edits.length === 1 ? all.get(edits[0]?.slot as Slot) : undefined;
    if (pair.relation === 'crossed') own?.crossed.push(pair);
    else if (marks.every((mark) => has(mark, 'surely-other'))) own?.varied.push(pair);
  }
  return [...all.values()].filter(({ slot }) => !slot.isIgnored);
}

function* equalAcrossGroups({ trials }: Evidence, message: string): Generator<Finding> {
  for (const trial of trials) {
    for (const [a, group] of trial.groups.entries()) {
      for (let b = 0; group !== undefined && b < trial.groups.length; b++) {
        if (!trial.equal(a, b) || trial.groups[b] === undefined || trial.groups[b] === group) continue;
        yield { witnesses: [trial.at(a), trial.at(b)], message: () => message };
      }
    }
  }
}

const someDiffer = (pairs: readonly Pair[]): boolean => pairs.some(({ isEqual }) => isEqual === false);

function* overlookedArguments(
  { contract, origin }: Evidence,
  slots: readonly SlotPairs[],
  kind: FindingKind,
): Generator<Finding> {
  // One pair that differs is enough: a constructor may rightly merge others, such as 0/2 and 0/3.
  const makesNoDifference = ({ crossed, varied }: SlotPairs): boolean => {
    // One row may spell out the default that another leaves out.
    const isLeftOut = crossed.some(({ b }) => b.edits[0]?.value === ABSENT);
    if ((isLeftOut || origin !== 'rows') && someDiffer(varied)) return false;
    return crossed.length > 0 && crossed.every(({ isEqual }) => isEqual === true);
  };
  const [first, ...others] = slots.filter(makesNoDifference);
  if (first === undefined) return;
  const { a, b } = first.crossed[0] as Pair;
  const names = others.map(({ slot }) => slot.name).join(', ');
  const also = names && ` It overlooks ${names} too; are the tests joined with ||?`;
  const message = `a and b differ in ${first.slot.name}, but ${contract.equals.name} calls them equal.${also} Compare it, or list it in ignored.`;
  yield { kind, witnesses: [a, b], message: () => message };
}

/** The slots of which the constructor has rejected every change. */
export function untriedSlots(slots: readonly SlotPairs[]): string[] {
  return slots
    .filter(({ crossed, varied }) => crossed.length === 0 && !someDiffer(varied))
    .map(({ slot }) => slot.name);
}

export const describeUntried = (names: readonly string[], outcome: string): string =>
  `The constructor rejected every row in which only ${names.join(', ')} changed, ${outcome}. Add rows that differ in one argument alone, or pass groups.`;

function* distinctRows(evidence: Evidence): Generator<Finding> {
  const slots = pairsBySlot(evidence);
  const overlooked = [...overlookedArguments(evidence, slots, 'broken')];
  yield* overlooked;
  if (overlooked.length > 0) return;

  const untried = untriedSlots(slots);
  const cure = `Compare ${untried.join(', ') || 'what tells them apart'}.`;
  yield* equalAcrossGroups(
    evidence,
    `a and b come from different rows, but ${evidence.contract.equals.name} calls them equal. ${cure}`,
  );
  if (untried.length > 0 && evidence.isComplete)
    yield {
      kind: 'untried',
      witnesses: evidence.firsts.slice(0, 1),
      message: () => describeUntried(untried, 'so nothing shows that it counts'),
    };
}

function isTrivial(recipe: Recipe): boolean {
  const isEmpty = (part: Recipe): boolean =>
    isPlainRecord(part) || asList(part) !== undefined || part === ABSENT || (part ?? null) === null;
  return nodesOf(recipe).every(({ part }) => isEmpty(part));
}

/** Where no element or instance could be made, a place holds nothing but an empty list or null. */
function* trivialValues({ trials, firsts, slots }: Evidence): Generator<Finding> {
  const [first] = firsts;
  const recipes = trials
    .flatMap(({ samples }) => samples)
    .filter(({ sharedLaws }) => !sharedLaws)
    .map(({ recipe }) => recipe);
  const own = recipes.filter(({ maker }) => maker === first?.recipe.maker);
  const unvaried = slots.filter(
    ({ path, isIgnored }) => !isIgnored && own.every((recipe) => isTrivial(partAt(recipe, path))),
  );
  if (unvaried.length === 0) return;
  const isAll =
    unvaried.length === slots.length &&
    recipes.every(({ maker, steps }) => maker === first?.recipe.maker && steps.length === 0);
  const message = `Only empty or absent values could be made for ${unvaried.map(({ name }) => name).join(', ')}, so nothing shows that it counts. Give rows.`;
  yield { kind: isAll ? 'trivial-values' : 'unvaried', witnesses: firsts.slice(0, 1), message: () => message };
}

/** Nobody has said that these values differ. But an equality must say no to something. */
function* distinctGuesses(evidence: Evidence): Generator<Finding> {
  const { trials, firsts, pairs, contract, origin } = evidence;
  const saysNo = trials.some((trial) =>
    trial.samples.some((_, a) => trial.samples.some((_, b) => trial.equal(a, b) !== true)),
  );
  if (origin === 'generated') yield* overlookedArguments(evidence, pairsBySlot(evidence), 'doubtful');
  if (!evidence.isComplete) return;
  if (origin === 'declared') yield* trivialValues(evidence);
  if (saysNo) return;
  const candidates = [
    ...firsts.slice(1).map((b) => ({ a: firsts[0] as Sample, b })),
    ...pairs.filter(({ relation }) => relation === 'contents'),
  ];
  const { a, b } =
    candidates.find((pair) => !haveSameState(pair.a.value, pair.b.value)) ??
    (firsts.length > 1 && origin === 'declared' ? candidates[0] : undefined) ??
    {};
  const message = `${contract.equals.name} called every pair equal, such as a and b. Compare what tells them apart.`;
  if (a && b) yield { witnesses: [a, b], message: () => message };
  else if (origin === 'declared')
    yield {
      kind: 'one-value',
      witnesses: firsts.slice(0, 1),
      message: () => 'No other value could be built, so nothing shows that two can be unequal. Give rows.',
    };
}

function* sharedKeys({ trials, contract }: Evidence, applies: Applies): Generator<Finding> {
  const message = (): string =>
    `a and b are unequal, but ${contract.hash.name} gives both the same key. Put all that is compared into the key, in a form that keeps the parts apart, as JSON.stringify does.`;
  for (const trial of contract.hash.gives === 'key' ? trials : []) {
    const indexes = indexesIn(trial, applies);
    const keys = trial.samples.map((_, index) => trial.soundHash(index));
    for (const a of indexes) {
      for (const b of indexes) {
        const isShared = b > a && keys[a] !== undefined && keys[a] === keys[b] && trial.equal(a, b) === false;
        if (isShared && !haveSameState(trial.at(a).value, trial.at(b).value))
          yield { witnesses: [trial.at(a), trial.at(b)], message };
      }
    }
  }
}

function* equalThoughDifferent(evidence: Evidence): Generator<Finding> {
  const { name } = evidence.contract.equals;
  const finding = (kind: FindingKind, { a, b }: Pair, message: string): Finding => ({
    kind,
    witnesses: [a, b],
    message: () => message,
  });
  for (const pair of evidence.pairs.filter(({ isEqual }) => isEqual)) {
    if (pair.relation === 'sibling')
      yield finding(
        'equal-siblings',
        pair,
        `a and b are of different classes, but ${name} calls them equal. Unless that is meant, compare their constructors too.`,
      );
    if (pair.relation !== 'collision' && pair.relation !== 'alike') continue;
    const message = `a and b differ, but ${name} calls them equal. Compare part by part, and not a hash, a sum, a rounded number or a joined text.`;
    yield finding(pair.relation === 'collision' ? 'collision' : 'doubtful', pair, message);
  }
  const { scope } = evidence.contract;
  for (const { pair, isIgnored } of scope === undefined || scope === 'references' ? evidence.changes : []) {
    if (!pair.isEqual || isIgnored) continue;
    const message = (): string =>
      `a and b differ in ${describeChange(pair.a, pair.b) ?? 'their contents'}, but ${name} calls them equal. Compare it, or list its path in ignored.`;
    // What may be anything has no normal form, so every change to it must count.
    yield { kind: pair.b.edits.at(-1)?.isOpen ? 'collision' : 'doubtful', witnesses: [pair.a, pair.b], message };
  }
}

export const distinct: Law = {
  statement: 'values that were made differently must not be equal',
  *findings(evidence, applies) {
    const { origin, contract } = evidence;
    const message = `a and b are in different groups, but ${contract.equals.name} calls them equal. Compare what tells them apart.`;
    if (origin === 'groups') yield* equalAcrossGroups(evidence, message);
    else yield* origin === 'rows' && !isComparator(contract) ? distinctRows(evidence) : distinctGuesses(evidence);
    if (evidence.untried.length > 0)
      yield { kind: 'limit', witnesses: [], message: () => `${evidence.untried.join(' ')} Give rows for the rest.` };
    yield* overlookedState(evidence, applies);
    yield* sharedKeys(evidence, applies);
    yield* equalThoughDifferent(evidence);
  },
};
