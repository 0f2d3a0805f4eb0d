// An order where it stands. It fails if a list comes out wrong, or if it tells no two values apart.
import { escapeText } from '../../../errors/escape-text.js';
import type { FindingKind } from '../../subject/finding-kind.js';
import { primitiveSource } from '../../../report/source-text.js';
import { replaying, seededDraw } from './choices.js';
import { Counterexamples, describeReply, throwChecks, type Check } from './counterexamples.js';
import { belongsAfter, listsOf, wrongOutcome } from './outcomes.js';
import { Table, type Pair } from './table.js';
import type { Reply, Trials } from './trial.js';
import { witnessesOf, type Breach, type Outcome } from './witnesses.js';

const VALUES = 6;
/** Settings that tell nothing apart get this many scenes of their own before that is believed. */
const SCENES_TO_CONFIRM = 24;
const MOST_SETTINGS = 32;

function lawChecks(kind: FindingKind): Check[] {
  const ofPair = (isBroken: (table: Table, a: number, b: number) => boolean, message: Check['message']): Check => ({
    ...{ law: 'ordering', kind, message },
    find(table) {
      const pair = table.pairs.find(
        ([a, b]) => table.sign(a, b) !== undefined && table.sign(b, a) !== undefined && isBroken(table, a, b),
      );
      return pair && [...new Set(pair)];
    },
  });
  const goesRound = (table: Table, [a = 0, b = 0, c]: readonly number[]): boolean =>
    c !== undefined && !belongsAfter(table, a, b) && !belongsAfter(table, b, c) && belongsAfter(table, a, c);
  return [
    ofPair(
      (table, a, b) => Number.isNaN(table.number(a, b)),
      (table, [a = 0, b = a]) =>
        `On a and ${a === b ? 'itself' : 'b'}, it ${describeReply(table, a, b)}. Return 0 for a tie.`,
    ),
    ofPair(
      (table, a, b) => (table.sign(a, b) as number) + (table.sign(b, a) as number) !== 0,
      (_table, { length }) =>
        length === 1
          ? 'It does not give 0 for a and itself. Return 0 for a tie.'
          : 'It does not change its sign when a and b are swapped. Treat both sides alike.',
    ),
    {
      ...{ law: 'ordering', kind },
      find: (table) => [...listsOf(table, 3)].find((list) => goesRound(table, list)),
      message: () => 'It goes round in a circle: a ≤ b and b ≤ c, but c < a. Compare one part after another.',
    },
    ...throwChecks('ordering', kind),
  ];
}

const answeredPairs = (table: Table): Pair[] =>
  table.pairs.filter(([a, b]) => a < b && table.sign(a, b) !== undefined && table.sign(b, a) !== undefined);

const tellsApart = (table: Table): boolean =>
  answeredPairs(table).some(([a, b]) => table.sign(a, b) !== table.sign(b, a));

/** Why some scenes told nothing apart: it is `meant`, it is a `fault`, or the values that would show may be rare. */
function causeOfTies(trials: Trials, tables: readonly Table[]): 'meant' | 'fault' | 'unknown' {
  const replies = tables.flatMap((table) =>
    answeredPairs(table).map(([a, b]) => ({
      ...(table.reply(a, b) as NonNullable<Reply>),
      number: table.number(a, b),
    })),
  );
  const { hasRareTests } = trials.clues;
  const settings = [...(tables[0]?.trial.surroundings.scene.settings.values() ?? [])];
  const isLiteral = replies.every(({ isLiteralTie, number }) => isLiteralTie && number === 0);
  const readsOneSide = replies.every((reply) => reply.readsOneSide);
  if (replies.length === 0) return 'unknown';
  if ((trials.namesOneSide && !(isLiteral && settings.length > 0)) || (readsOneSide && !hasRareTests)) return 'fault';
  if (isLiteral || settings.some(({ value }) => value === 0))
    return hasRareTests && settings.length === 0 ? 'unknown' : 'meant';
  if (tables.some(({ hasGuessed }) => hasGuessed)) return 'unknown';
  // Answers that vary show that its tests were met. NaN may come of a text that it could not parse.
  const signs = new Set(replies.map(({ number }) => Math.sign(number as number) || 0));
  const givesNothing = replies.every((reply) => 'value' in reply && reply.value === undefined);
  return signs.size > 1 || givesNothing || readsOneSide || !hasRareTests ? 'fault' : 'unknown';
}

function breachOfTies(trials: Trials, tables: readonly Table[]): Breach {
  const first = tables.find((table) => answeredPairs(table).length > 0) as Table;
  const pair = answeredPairs(first)[0] as Pair;
  const table = new Table(
    trials,
    replaying(first.choices),
    pair.map((at) => first.indexes[at] as number),
  );
  const settings = [...table.trial.surroundings.scene.settings.values()].map(
    ({ place, value }) => `${escapeText(place.field)} is ${primitiveSource(value)}`,
  );
  return {
    law: 'ordering',
    kind: 'broken',
    witnesses: witnessesOf(table.trial, { a: table.values[0], b: table.values[1] }),
    message:
      `${settings.length > 0 ? `Where ${settings.join(' and ')}, it` : 'It'} tells no two values apart, so it sorts nothing. ` +
      `For a and b it ${describeReply(table, 0, 1)}, and for b and a it ${describeReply(table, 1, 0)}. ` +
      'Return a negative number if the first belongs before the second, and a positive one if after.',
  };
}

/** The scenes by the captured booleans and literals that they read, without the settings that told values apart. */
function untellingGroups(trials: Trials, tables: readonly Table[]): Table[][] {
  const pinsOf = ({ trial, choices }: Table): [string, number][] =>
    [...trial.surroundings.scene.settings.keys()].sort().map((path) => [path, choices.get(path) as number]);
  const groups = new Map<string, Table[]>();
  for (const table of tables)
    if (!groups.get(String(pinsOf(table)))?.push(table)) groups.set(String(pinsOf(table)), [table]);
  return [...groups.values()]
    .filter((group) => !group.some(tellsApart))
    .slice(0, MOST_SETTINGS)
    .map((group) => {
      const pins = new Map(pinsOf(group[0] as Table));
      const more = Array.from(
        { length: SCENES_TO_CONFIRM },
        (_, round) => new Table(trials, seededDraw(trials.site.seed, -1 - round, pins, 0), VALUES),
      );
      return [...group, ...more];
    })
    .filter((group) => !group.some(tellsApart));
}

/** `kind` is that of a breach that leaves every list right. */
export function searchOrder(trials: Trials, scenes: number, kind: FindingKind): Outcome {
  const counterexamples = new Counterexamples(trials, [wrongOutcome, ...lawChecks(kind)]);
  const tables = Array.from(
    { length: scenes },
    (_, round) => new Table(trials, seededDraw(trials.site.seed, round), VALUES),
  );
  for (const table of tables) counterexamples.examine(table);
  const holdsForAnyList =
    trials.namesOneSide || tables.every((table) => table.pairs.every(([a, b]) => table.sign(a, b) !== -1));
  const breaches = counterexamples.breaches().map((breach) => ({ ...breach, holdsForAnyList }));
  const groups = untellingGroups(trials, tables).map((group) => ({ group, cause: causeOfTies(trials, group) }));
  const faulty = groups.find(({ cause }) => cause === 'fault');
  if (faulty) return [{ ...breachOfTies(trials, faulty.group), holdsForAnyList: trials.namesOneSide }, ...breaches];
  if (tables.some(tellsApart) || groups.every(({ cause }) => cause === 'meant')) return breaches;
  return { kind: tables.some((table) => answeredPairs(table).length > 0) ? 'all-alike' : 'no-answer', breaches };
}
