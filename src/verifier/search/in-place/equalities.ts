// An equality where it stands. It may overlook state and compare by reference, but must be symmetric, and say yes and no.
import { quoteText } from '../../../errors/escape-text.js';
import type { FindingKind } from '../../subject/finding-kind.js';
import { seededDraw } from './choices.js';
import type { Clues } from './clues.js';
import { Counterexamples, describeReply, throwChecks, type Check } from './counterexamples.js';
import { Table, type Pair } from './table.js';
import { Trial, type Trials } from './trial.js';
import { witnessesOf, type Breach, type Outcome } from './witnesses.js';

const VALUES = 5;
const SCENES_PER_KEY = 24;

function checksOf({ hasRareTests }: Clues, kind: FindingKind, isTransitive: boolean): Check[] {
  const denies = (table: Table, a: number, b: number): boolean =>
    // Where one of two values is the longer, a loop over it may run off the other.
    table.truth(a, b) === false ||
    ('error' in (table.reply(a, b) ?? {}) &&
      !table.hasGuessed &&
      table.truth(a, a) === true &&
      table.truth(b, b) === true);
  const links = (table: Table, a: number, b: number): boolean =>
    table.truth(a, b) === true && table.truth(b, a) === true;
  return [
    ...[false, true].map((isGuessed): Check => ({
      // It may look for a tag that a guessed value does not have.
      ...{ law: 'reflexive', kind: isGuessed ? 'on-doubtful-value' : 'broken' },
      find: (table) =>
        (isGuessed === (table.hasGuessed && hasRareTests) ? table.positions : [])
          .filter((a) => table.truth(a, a) === false)
          .map((a) => [a])[0],
      message: () =>
        'It says that a differs from itself. Return true for values that are the same, also for absent ones.',
    })),
    {
      ...{ law: 'symmetric', kind: 'broken' },
      find: (table) => table.pairs.find(([a, b]) => table.truth(a, b) === true && denies(table, b, a)),
      message: (table, [a = 0, b = 0]) =>
        `a equals b, but for b and a it ${describeReply(table, b, a)}. Compare in both directions: lengths too, and normalise both sides.`,
    },
    {
      ...{ law: 'transitive', kind: isTransitive ? kind : 'breach-in-use' },
      find: (table) =>
        table.pairs
          .filter(([a, c]) => table.truth(a, c) === false)
          .flatMap(([a, c]) =>
            table.positions.filter((b) => links(table, a, b) && links(table, b, c)).map((b) => [a, b, c]),
          )[0],
      message: () =>
        'a equals b and b equals c, but a does not equal c. Replace a tolerance by rounding, and join tests with && instead of ||.',
    },
    ...throwChecks('consistent', kind),
  ];
}

/** `kind` is that of a breach which does no harm to a filter of repeats. */
export function searchEquality(trials: Trials, scenes: number, kind: FindingKind, isTransitive: boolean): Outcome {
  const counterexamples = new Counterexamples(trials, checksOf(trials.clues, kind, isTransitive));
  const tables = Array.from(
    { length: scenes },
    (_, round) => new Table(trials, seededDraw(trials.site.seed, round), VALUES),
  );
  for (const table of tables) counterexamples.examine(table);
  const breaches = counterexamples.breaches();
  const hasAnswer = (truth: boolean) => (table: Table) =>
    table.pairs.some(([a, b]) => a !== b && table.truth(a, b) === truth);
  if (tables.some(hasAnswer(false))) return breaches;
  const table = tables.find(hasAnswer(true));
  if (table === undefined) return { kind: 'no-answer', breaches };
  const isUnsure =
    tables.some(({ hasGuessed }) => hasGuessed) || (trials.clues.hasRareTests && !trials.clues.limits.length);
  if (isUnsure && !trials.namesOneSide) return { kind: 'all-alike', breaches };
  const [a, b] = table.pairs.find(([x, y]) => x !== y && table.truth(x, y)) as Pair;
  const message =
    'It called every pair equal, such as a and b. Compare a part of the first with the same part of the second.';
  return [
    ...breaches,
    {
      law: 'distinct',
      kind: 'broken',
      message,
      witnesses: witnessesOf(table.trial, { a: table.values[a], b: table.values[b] }),
    },
  ];
}

/** A record with the members of one, but for one key, which is another's. */
export function copyOf(record: object, key?: string, other?: object): object {
  const source = (name: PropertyKey): object => (name === key && other ? other : record);
  return new Proxy(
    {},
    {
      get: (_target, name): unknown => Reflect.get(source(name), name),
      has: (_target, name) => name in source(name),
      ownKeys: () =>
        [...new Set([...Reflect.ownKeys(record), ...(key ? [key] : [])])].filter((name) => name in source(name)),
      getOwnPropertyDescriptor: (_target, name) => Reflect.getOwnPropertyDescriptor(source(name), name),
    },
  );
}

/** How an equality takes a change to one key, where it accepts the record's copy. */
export interface Sensitivity {
  readonly key: string;
  isEverNoticed: boolean;
  /** Two records that differ in the key alone, and that it calls equal. */
  accepted: Breach['witnesses'] | undefined;
}

/** All keys are changed in the same scenes, which cost more to make than to ask about. */
export function sensitivitiesTo(trials: Trials, keys: readonly string[]): Sensitivity[] {
  const all = keys.map((key): Sensitivity => ({ key, isEverNoticed: false, accepted: undefined }));
  for (let round = 0; round < 4 * SCENES_PER_KEY; round++) {
    // A key that seems to be overlooked gets more scenes before that is believed.
    const open = all.filter(({ accepted, isEverNoticed }) => (accepted ? !isEverNoticed : round < SCENES_PER_KEY));
    if (open.length === 0) break;
    const trial = new Trial(trials, seededDraw(trials.site.seed, round, undefined, round % 2 === 0 ? 0 : 60));
    const [a, other] = [0, 1].map((index) => trial.valueAt(index)?.value) as (Record<string, unknown> | undefined)[];
    const accepts = (b: object): boolean | undefined =>
      [trial.ask(a, b)].map((reply) => (reply && 'value' in reply ? Boolean(reply.value) : undefined))[0];
    if (Object(a) !== a || Object(other) !== other || !a || !other || accepts(copyOf(a)) !== true) continue;
    for (const one of open) {
      const { key } = one;
      const [before, after] = [a, other].map((record) => trial.read(record, key));
      if (!before || !after || Object.is(before.value, after.value)) continue;
      const verdict = accepts(copyOf(a, key, other));
      one.isEverNoticed ||= verdict === false;
      if (verdict) one.accepted ??= witnessesOf(trial, { a: { [key]: before.value }, b: { [key]: after.value } });
    }
  }
  return all;
}

const MOST_NAMED = 8;

export function listOfKeys(keys: readonly string[]): string {
  return (
    keys.slice(0, MOST_NAMED).map(quoteText).join(', ') +
    (keys.length > MOST_NAMED ? ` and ${keys.length - MOST_NAMED} more` : '')
  );
}

/** The keys of which an equality accepts every change. */
export function overlookedKeys(trials: Trials, keys: readonly string[], kind: FindingKind): Breach[] {
  const overlooked = sensitivitiesTo(trials, keys).filter(({ isEverNoticed, accepted }) => accepted && !isEverNoticed);
  const ignorable = overlooked.map(({ key }) => key);
  const message = `It overlooks ${listOfKeys(ignorable)}: a and b are alike in all else, and it calls them equal. Compare it, or list it in ignored.`;
  return overlooked[0]?.accepted
    ? [{ law: 'distinct', kind, message, witnesses: overlooked[0].accepted, ignorable }]
    : [];
}
