// State that is set after construction, with calls of the hash and the equality in between, so that a stale cache shows.
import { admitsBorrowed } from '../../recipes/declared/admits.js';
import { access, readMaker } from '../../recipes/maker.js';
import { Call, isStepKey, stepKey, type Row } from '../../recipes/recipe.js';
import { CHANGING_NAME, safeSteps } from '../../recipes/safe-steps.js';
import { haveSameState, holdsNaN, stateOf } from '../../recipes/state.js';
import { undeclaredSteps } from '../../recipes/undeclared.js';
import type { Prediction } from '../evidence.js';
import { plainName } from '../ignored.js';
import type { Place } from '../places.js';
import { present, type Edit, type SamplePlan, type Sample } from '../sample.js';
import { type Mark } from '../marks.js';
import type { Search } from '../search.js';
import { crossings, tryTwins } from './first-values.js';
import { explorePlace } from './places.js';

const FURTHER_STEPS = 4;
const MOST_FILLED = 16;

const undeclared = new WeakMap<Search, readonly Call[]>();

export function stepsAfter(search: Search, { recipe, value }: Sample): readonly Call[] {
  if (recipe.maker.kind === 'value') return [];
  if (!recipe.maker.steps && !undeclared.has(search)) undeclared.set(search, undeclaredSteps(value, recipe.args));
  return recipe.maker.steps?.() ?? undeclared.get(search) ?? [];
}

/** The calls of the hash and of the equality, as steps. */
function observations(search: Search, { recipe, value }: Sample): Call[] {
  const { equals, hash, isOwn } = search.contract;
  const hashing = readMaker(`${access(hash.key ?? 'hashCode')}()`, (self) => hash.run(self));
  const comparing = readMaker(`${access(equals.key ?? 'equals')}()`, (self, [other]) => equals.run(self, other));
  return [
    ...(hash.appliesTo(value) ? [new Call(hashing)] : []),
    ...(isOwn && equals.key ? [new Call(comparing, [recipe])] : []),
  ];
}

function taking(search: Search, base: SamplePlan, ...steps: Call[]): Sample | undefined {
  const edits = steps.map((step, index): Edit => {
    const { kind, name, signature } = step.maker;
    // What arithmetic gives, or what a step without types is handed, may be no valid value.
    const isPlain =
      kind === 'read' ||
      (signature !== undefined && (kind === 'field' || name.startsWith('with') || CHANGING_NAME.test(name)));
    const marks: Mark[] = isPlain ? [] : [signature ? 'untried-together' : 'guessed-for-setter'];
    return {
      path: [stepKey(base.recipe.steps.length + index)],
      value: step,
      marks,
      aspect: kind === 'read' ? 'a call' : 'the step',
      place: name,
    };
  });
  return search.sample(base, ...edits);
}

/** The step with what the other first recipes hold, so that it may lead to a value that a constructor gives too. */
function borrowing(search: Search, { maker, args }: Call): Call[] {
  const donors = search.evidence.firsts
    .slice(0, 2)
    .reverse()
    .map((first) => search.placesOf(first));
  const nameOf = ({ declared, path }: Place): string => plainName(declared?.name || path.at(-1)).toLowerCase();
  const fits = (row: Row): boolean =>
    maker.signature ? admitsBorrowed(maker.signature, row) : typeof row[0] === typeof args[0];
  const noun = args.length === 1 ? plainName(maker.name.replace(/^(?:set|with)|\(\)$/g, '')).toLowerCase() : undefined;
  const named = donors.flatMap((places) => {
    const found = args.map((_, index) =>
      places.find((place) => [noun, maker.signature?.parameters[index]?.name.toLowerCase()].includes(nameOf(place))),
    );
    return found.some(Boolean) ? [found.map((place, index) => (place ? place.part : args[index]))] : [];
  });
  const any = args.length === 1 ? donors.flat().map(({ part }) => [part]) : [];
  return (named.some(fits) ? named : any)
    .filter(fits)
    .slice(0, FURTHER_STEPS)
    .map((row) => new Call(maker, row));
}

/** What is added and removed again must leave no trace, such as the room that was made for it. */
function tryUndoing(search: Search, base: Sample, step: Call, all: readonly Call[]): void {
  const noun = /^(?:add|set|put|insert)(\w*\(\))$/.exec(step.maker.name)?.[1];
  const undo = all.find(({ maker }) =>
    ['remove', 'delete', 'unset', 'clear'].some((verb) => maker.name === verb + noun),
  );
  const [part, ...rest] = step.args;
  for (const key of undo ? [part, ...(typeof part === 'number' ? [part + 100] : [])] : []) {
    const removal = new Call((undo as Call).maker, [key].slice(0, undo?.args.length));
    const [a, b] = [taking(search, base, removal), taking(search, base, new Call(step.maker, [key, ...rest]), removal)];
    // If removing alone changes the value, it was there before, and may be there twice.
    const wasAbsent = search.areEqual(search.sample(base), taking(search, base, removal)) === true;
    if (a && b && wasAbsent) search.evidence.examine([a, b], [[a, b, 'undone']]);
  }
}

function tryStep(search: Search, base: Sample, steps: readonly Call[], all: readonly Call[]): void {
  const [step] = steps as [Call];
  const borrowed = borrowing(search, step);
  const isSensible = (sample: Sample | undefined): sample is Sample =>
    sample !== undefined && (search.areEqual(sample, sample) === true || !holdsNaN(sample.value));
  // A field that bypasses the constructor's checks gets only what the constructor has accepted.
  const choices =
    step.maker.kind === 'field' && borrowed.length > 0 && isArgument(search, base, step)
      ? borrowed
      : [...steps, ...borrowed];
  const taken = choices.filter((choice) => isSensible(taking(search, base, choice)));
  const [first, second = first] = taken;
  const fresh = search.sample(base);
  if (!first || !second || !fresh) return;

  const reads = [...observations(search, base), ...all.filter(({ maker }) => maker.kind === 'read')].filter((read) =>
    taking(search, base, read),
  );
  const singles = present(...taken.map((choice) => taking(search, base, choice)));
  const observed = present(
    ...singles.slice(0, 2).map((_, index) => taking(search, base, ...reads, taken[index] as Call)),
  );
  // Another step may undo this one, as remove does add.
  const undoing = all
    .filter(({ maker }, index) => maker.changes && maker !== step.maker && maker !== all[index - 1]?.maker)
    .slice(0, FURTHER_STEPS);
  const sequences = [
    ...[
      [first, second],
      [second, first],
      [first, first],
      [first, ...reads, second],
    ],
    ...undoing.flatMap(({ maker, args }) => {
      const next = new Call(maker, args.length === 0 ? [] : first.args.slice(0, args.length));
      return [
        [first, next],
        [first, ...reads, next],
      ];
    }),
  ];
  const crossed = search
    .groundOf(base)
    .slots.all.slice(0, 8)
    .flatMap((slot) => crossings(search, base.seed, slot));
  const others = sequences.map((sequence) => taking(search, base, ...sequence)).filter(isSensible);
  // A step may draw an id or read the clock.
  const isSteady = search.areEqual(taking(search, base, first), taking(search, base, first)) === true;
  if (!isSteady) tryTwins(search, singles[0] as Sample);
  tryUndoing(search, base, first, all);
  search.evidence.examine(
    [
      fresh,
      ...singles,
      ...observed,
      ...others,
      ...crossed,
      ...present(...search.evidence.firsts.slice(1, 3).map((one) => search.sample(one))),
    ],
    [
      ...singles.map((sample): Prediction => [fresh, sample, step.maker.answers ? 'neighbour' : 'contents']),
      ...(isSteady ? observed : []).map((sample, index): Prediction => [singles[index] as Sample, sample, 'read']),
    ],
  );

  const plan = taking(search, base, first);
  const places =
    plan && first.maker.signature && !first.maker.answers && choices !== borrowed ? search.placesOf(plan) : [];
  for (const place of places)
    if (plan && place.path[0] === stepKey(0) && !search.isSpent) explorePlace(search, plan, place);
}

/** Whether a field holds one of the arguments, as it is. */
function isArgument(search: Search, base: Sample, { maker }: Call): boolean {
  const isNamed = (name: unknown): boolean => plainName(name) === plainName(maker.name);
  const held: unknown = stateOf(base.value).parts?.get(maker.name)?.label;
  return search
    .placesOf(base)
    .some(
      ({ declared, path, part }) =>
        isNamed(declared?.name ?? path.at(-1)) ||
        (held !== undefined && held === part && Boolean(part) && typeof part !== 'boolean'),
    );
}

/** Nobody assigns to a public field that is worked out from the arguments, or that hashing fills. */
function isDerived(search: Search, base: Sample, step: Call): boolean {
  const key = step.maker.name;
  if (step.maker.kind !== 'field' || !Object.hasOwn(base.value as object, key) || isArgument(search, base, step))
    return false;
  const [fresh, used] = [search.sample(base), search.sample(base)] as [Sample, Sample];
  search.exercise(used, search.sample(base) as Sample);
  const fieldOf = (sample: Sample | undefined): unknown =>
    (sample?.value as Record<string, unknown> | undefined)?.[key];
  const others = search.evidence.firsts.slice(1, 3).map((first) => search.sample(first));
  return [used, ...others].some((other) => !haveSameState(fieldOf(fresh), fieldOf(other)));
}

/** A getter or a query must leave a value equal to its copy. */
function tryReads(search: Search, base: Sample, reads: readonly Call[]): void {
  const fresh = search.sample(base);
  const read = present(...reads.map((step) => taking(search, base, step)));
  if (!fresh || read.length === 0 || search.areEqual(search.sample(base), search.sample(base)) !== true) return;
  search.evidence.examine(
    [fresh, ...read],
    read.map((sample): Prediction => [fresh, sample, 'read']),
  );
}

/** A value that gets its state from setters is varied with all of them called, as one may count only beside another. */
function tryFilled(search: Search, base: Sample, steps: readonly Call[]): void {
  const isSetter = ({ maker, args }: Call): boolean =>
    args.length > 0 && maker.signature !== undefined && (maker.kind === 'field' || /^(?:set|with)/.test(maker.name));
  const setters = steps.filter(
    (step, index) =>
      isSetter(step) &&
      step.maker !== steps[index - 1]?.maker &&
      !(step.maker.kind === 'field' && isArgument(search, base, step)),
  );
  const plan =
    setters.length > 1 ? setters.reduce((sample, step) => taking(search, sample, step) ?? sample, base) : base;
  for (const place of search.placesOf(plan))
    if (isStepKey(place.path[0]) && place.path.length === 2) search.free(() => explorePlace(search, plan, place));
}

export function stepPass(search: Search): void {
  // A value that is the same object each time is a constant, which is not ours to change.
  const isFresh = (sample: Sample): boolean => search.sample(sample)?.value !== sample.value;
  const base = search.evidence.firsts.find(isFresh) ?? search.evidence.firsts[0];
  const steps = base ? stepsAfter(search, base) : [];
  if (base === undefined || steps.length === 0) return;
  const usable = safeSteps(base.recipe, steps).filter((step) => !isDerived(search, base, step));
  search.free(() =>
    tryReads(
      search,
      base,
      usable.filter(({ maker }) => maker.kind === 'read'),
    ),
  );
  for (const maker of new Set(usable.map((step) => step.maker))) {
    if (maker.kind === 'read') continue;
    const own = usable.filter((step) => step.maker === maker);
    tryStep(search, base, own, usable);
  }
  tryFilled(search, base, usable.slice(0, MOST_FILLED));
}
