// State that is set after construction, with calls of the hash and the equality in between, so that a stale cache shows.
import { admitsRow } from '../../recipes/declared/declared-type.js';
import { access, readMaker } from '../../recipes/maker.js';
import { asList, Call, stepKey, type Recipe } from '../../recipes/recipe.js';
import { allParts, haveSameState, holdsNaN, stateOf, type State } from '../../recipes/state.js';
import { undeclaredSteps } from '../../recipes/undeclared.js';
import { classesOf } from '../../source/clues.js';
import type { Expectation } from '../evidence.js';
import { plainName } from '../ignored.js';
import { present, type Edit, type Mark, type Plan, type Sample } from '../sample.js';
import type { Search } from '../search.js';
import { crossings, tryTwins } from './first-values.js';
import { explorePlace } from './places.js';

const CHANGING_NAME = /^(?:set|add|remove|push|put|append|update|delete|clear)/;
const FURTHER_STEPS = 4;

const undeclared = new WeakMap<Search, readonly Call[]>();

export function stepsAfter(search: Search, { recipe, value }: Sample): readonly Call[] {
  if (recipe.maker.kind === 'value') return [];
  if (!recipe.maker.steps && !undeclared.has(search)) undeclared.set(search, undeclaredSteps(value, recipe.args));
  return recipe.maker.steps?.() ?? undeclared.get(search) ?? [];
}

/** The objects that two builds have in common, and that a step could change: a constant, or one of the user's. */
function sharesState(a: State, b: State): boolean {
  const objects = new Set([...allParts(b)].map(([, { object }]) => object));
  const mayChange = ({ object, label, parts }: State): boolean => {
    if (object === undefined || !objects.has(object)) return [...(parts?.values() ?? [])].some(mayChange);
    const methods = classesOf(object).flatMap((prototype) => Object.getOwnPropertyNames(prototype));
    return typeof label === 'string' ? !Object.isFrozen(object) : methods.some((name) => CHANGING_NAME.test(name));
  };
  return mayChange(a);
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

function taking(search: Search, base: Plan, ...steps: Call[]): Sample | undefined {
  const edits = steps.map((step, index): Edit => {
    const { kind, name, signature } = step.maker;
    // What arithmetic gives, or what a step without types is handed, may be no valid value.
    const isPlain =
      kind === 'read' ||
      (signature !== undefined && (kind === 'field' || name.startsWith('with') || CHANGING_NAME.test(name)));
    const marks: Mark[] = isPlain ? [] : ['combined'];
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
function borrowing(search: Search, step: Call): Call[] {
  const [parameter] = step.maker.signature?.parameters ?? [];
  const name = plainName(step.maker.name.replace(/^(?:set|with)|\(\)$/g, '')).toLowerCase();
  const places = search.evidence.firsts
    .slice(0, 2)
    .reverse()
    .flatMap((first) => search.placesOf(first));
  const fits = (part: Recipe): boolean =>
    step.maker.signature ? admitsRow(step.maker.signature, [part]) : typeof part === typeof step.args[0];
  const named = places.filter(({ declared, path }) =>
    [name, parameter?.name.toLowerCase()].includes(plainName(declared?.name ?? path.at(-1)).toLowerCase()),
  );
  const parts = (named.length > 0 ? named : places).map(({ part }) => part).filter(fits);
  return step.args.length === 1
    ? [...new Set(parts)].slice(0, named.length > 0 ? 2 : FURTHER_STEPS).map((part) => new Call(step.maker, [part]))
    : [];
}

/** The first recipe with a list one element shorter, and that element added by the step. */
function completing(search: Search, base: Sample, step: Call): Sample[] {
  return search.placesOf(base).flatMap(({ path, part }) => {
    const list = asList(part);
    const shorter =
      list &&
      list.items.length > 0 &&
      search.sample(
        base,
        search.edit(base, path, { value: list.rebuild(list.items.slice(0, -1)), aspect: 'the length' }),
      );
    const last = list?.items.at(-1);
    return present(
      (shorter || undefined) &&
        taking(search, shorter as Sample, new Call(step.maker, part instanceof Map ? (last as Recipe[]) : [last])),
    );
  });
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
  const others = [
    ...sequences.map((sequence) => taking(search, base, ...sequence)),
    ...completing(search, base, step),
  ].filter(isSensible);
  // A step may draw an id or read the clock.
  const isSteady = search.areEqual(taking(search, base, first), taking(search, base, first)) === true;
  if (!isSteady) tryTwins(search, singles[0] as Sample);
  tryUndoing(search, base, first, all);
  search.evidence.examine(
    [fresh, ...singles, ...observed, ...others, ...crossed],
    [
      ...singles.map((sample): Expectation => [fresh, sample, 'contents']),
      ...(isSteady ? observed : []).map((sample, index): Expectation => [singles[index] as Sample, sample, 'read']),
    ],
  );

  const plan = taking(search, base, first);
  const places = plan && first.maker.signature && choices !== borrowed ? search.placesOf(plan) : [];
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
    read.map((sample): Expectation => [fresh, sample, 'read']),
  );
}

export function stepPass(search: Search): void {
  // A value that is the same object each time is a constant, which is not ours to change.
  const isFresh = (sample: Sample): boolean => search.sample(sample)?.value !== sample.value;
  const base = search.evidence.firsts.find(isFresh) ?? search.evidence.firsts[0];
  const steps = base ? stepsAfter(search, base) : [];
  if (base === undefined || steps.length === 0) return;
  const [a, b] = [search.sample(base), search.sample(base)].map((sample) => stateOf(sample?.value)) as [State, State];
  const isShared = sharesState(a, b);
  const isSafe = ({ maker }: Call): boolean =>
    !maker.changes || (isFresh(base) && (!isShared || (maker.kind === 'field' && a.parts?.has(maker.name) === true)));
  const usable = steps.filter((step) => isSafe(step) && !isDerived(search, base, step));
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
}
