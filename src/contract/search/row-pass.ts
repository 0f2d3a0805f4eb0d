// The first pass, which makes nothing up: each row, its copy, its relatives, and its crossings with the other rows.
import { isObject } from '../../errors/misuse.js';
import { unlessItThrows } from '../../errors/unless-it-throws.js';
import { HashMap } from '../../collections/hash-map.js';
import { freshRowOf } from '../inputs/build.js';
import { isSealedValue, standIn } from '../inputs/stand-in.js';
import { ABSENT, partAt, withPartAt } from '../inputs/structure.js';
import { haveSameState } from '../methods/same-state.js';
import { present, type Row, type Sample, type SlotTrial } from '../sample.js';
import { relativesOf, tryKin } from './relatives.js';
import type { Search } from './search.js';
import type { Slot } from './slots.js';

/** With many rows, each is crossed with this many of the next. */
const DONOR_ROWS = 3;

/** The row with one slot taken from other rows. */
function crossings(search: Search, row: number, slot: Slot): Sample[] {
  const { rows } = search.table;
  const index = slot.steps[0] as number;
  const { length } = rows[row] as Row;
  const samples: (Sample | undefined)[] = [];
  for (let offset = 1; offset < rows.length && samples.length < DONOR_ROWS; offset++) {
    const from = (row + offset) % rows.length;
    const value = partAt(rows[from] as Row, slot.steps);
    // Rows of different lengths are crossed only where that leaves no gap.
    const leavesGap = index > length || (value === ABSENT && slot.steps.length === 1 && index < length - 1);
    if (leavesGap || !search.slots.differAt(slot, row, from)) continue;
    samples.push(search.build({ row, edits: [search.edit(slot.steps, { value, from })] }));
  }
  return present(...samples);
}

/** Builds pairs that share all arguments but one, to see whose copy makes `agree` false. */
function blame({ table, slots }: Search, row: number, agree: (a: unknown, b: unknown) => boolean): string | undefined {
  const fresh = (): Row => freshRowOf(table, { row, edits: [] });
  const disagrees = (slot?: Pick<Slot, 'steps'>): boolean =>
    unlessItThrows(() => {
      const shared = fresh();
      const other = slot ? (withPartAt(shared, slot.steps, partAt(fresh(), slot.steps)) as Row) : shared;
      return agree(table.maker.make(shared), table.maker.make(other));
    }) === false;
  if (disagrees()) return '';
  const wholes = slots.all.map(({ steps }) => ({ name: `argument ${steps[0]}`, steps: steps.slice(0, 1) }));
  return [...slots.all, ...wholes].find((slot) => {
    const value = partAt(table.rows[row] as Row, slot.steps);
    return (isObject(value) || typeof value === 'function') && disagrees(slot);
  })?.name;
}

/** A value that cannot be copied gets two stand-ins, which are equal by their contents alone. */
function tryReference(search: Search, base: Sample, slot: Slot): void {
  const { rows, makeRow } = search.table;
  const value = partAt(rows[0] as Row, slot.steps);
  if (slot.isIgnored || makeRow !== undefined || !isSealedValue(value)) return;
  const [one, other] = [standIn(value), standIn(value)];
  const [a, again, b] = [one, one, other].map((part) => search.vary(base, search.edit(slot.steps, { value: part })));
  // A frozen value may be the only one of its kind, as the member of an enum is.
  const isDoubtful = Object.isFrozen(value);
  if (isDoubtful && !search.settings.thorough) return;
  if (!a || !b || search.areEqual(a, again) !== true || search.areEqual(a, b) !== false) return;
  const witnesses = [
    { value: a.value, source: base.source },
    { value: b.value, source: () => `/* with an equal copy */ ${base.source()}` },
  ];
  search.trials.sightings.push({ kind: 'by-reference', witnesses, where: slot.name, isDoubtful });
}

/** Without rows, nobody has said that the arguments are all that an instance is made of. It may draw an id, too. */
function twinsOf(search: Search, base: Sample): Sample[] {
  const twin = search.vary(base);
  if (!twin || search.table.origin !== 'declared') return present(base, twin);
  const [a, b] = [search.vary(base), search.vary(base)];
  if (!a || !b || haveSameState(a.value, b.value) || search.areEqual(a, b) !== false) return [base, twin];
  search.trials.sightings.push({ kind: 'own-identity', witnesses: [base, twin] });
  return [base];
}

/** Rows that differ only in ignored parts belong together. */
function rowsApart({ bases, slots }: Search): Sample[][] {
  const counted = slots.all.filter(({ isIgnored }) => !isIgnored);
  const groups = new HashMap<unknown, Sample[]>();
  bases.forEach((base, row) =>
    groups
      .getOrInsert(
        counted.map((slot) => slots.valueAt(row, slot)),
        [],
      )
      .push(base),
  );
  return [...groups.values()];
}

export function rowPass(search: Search): void {
  const { trials, bases, slots, table } = search;
  const mixed = [...bases];
  trials.families.push(mixed);
  trials.apart.push(...rowsApart(search));
  trials.primitives.push(...(table.rows[0] ?? []).filter((value) => Object(value) !== value));
  trials.slots.push(
    ...slots.all.map(({ name, isIgnored }): SlotTrial => ({ slot: name, isIgnored, fromRows: [], varied: [] })),
  );

  bases.forEach((base, row) => {
    const twins = twinsOf(search, base);
    trials.copies.push({ samples: twins, blame: (agree) => blame(search, row, agree) });
    const crossed = slots.all.flatMap((slot, index) => {
      const samples = crossings(search, row, slot);
      trials.slots[index]?.fromRows.push(...samples.map((sample) => [base, sample] as const));
      return samples;
    });
    trials.families.push([...twins, ...relativesOf(search, row), ...crossed]);
    tryKin(search, row, [...twins, ...crossed]);
    if (row < DONOR_ROWS) mixed.push(...crossed);
  });
  for (const slot of slots.all) tryReference(search, bases[0] as Sample, slot);
}
