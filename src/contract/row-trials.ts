import { haveSameType } from '../equality/shape.js';
import { HashMap } from '../collections/hash-map.js';
import { isPlainObject } from './copy-argument.js';
import { answerOf } from './evidence.js';
import { subclassMaker, superclassMaker, type Type } from './maker.js';
import { nearMissesOf, nearRecords, type NearMiss } from './near-misses.js';
import type { RawMethods } from './raw-methods.js';
import type { RowSamples } from './row-samples.js';
import type { Copies, Sample, Trials, Variation } from './sample.js';
import { differAt, readSlot, valueAt, writeSlot, type Row, type Slot } from './slots.js';
import { isSealedValue, standIn } from './stand-in.js';
import { toleranceMisses } from './tolerance-probe.js';
import { LAW_NAMES, type LawName } from './verdict.js';

/** With many rows, each takes its variations from this many of the next. */
const DONOR_ROWS = 3;
/** Later rows get no near misses, which are most of the work. */
const ROWS_WITH_NEAR_MISSES = 20;

function allBut(...laws: LawName[]): LawName[] {
  return LAW_NAMES.filter((law) => !laws.includes(law));
}

function present(...samples: (Sample | undefined)[]): Sample[] {
  return samples.filter((sample) => sample !== undefined);
}

/** Works out what to try from example rows. */
class RowTrials {
  readonly #samples: RowSamples;
  readonly #methods: RawMethods;

  constructor(samples: RowSamples, methods: RawMethods) {
    this.#samples = samples;
    this.#methods = methods;
  }

  #areEqual(a: Sample | undefined, b: Sample | undefined): boolean | undefined {
    const answer = a && b && answerOf(() => this.#methods.equals(a.value, b.value));
    return answer && 'value' in answer ? answer.value === true : undefined;
  }

  /** An unchecked constructor may turn a mangled date or unit into nonsense, which is not even equal to itself. */
  #isInDomain(sample: Sample, { value }: NearMiss): boolean {
    return this.#areEqual(sample, sample) ?? typeof value === 'object';
  }

  relatives(type: Type, row: number): Sample[] {
    const subclass = subclassMaker(type);
    const superclass = superclassMaker(type);
    const exempt = allBut('reflexive', 'symmetric', 'transitive');
    return present(
      subclass && this.#samples.sample({ row }, { isRelative: true, exempt }, subclass),
      superclass && this.#samples.sample({ row }, { isRelative: true, exempt: allBut('symmetric') }, superclass),
    );
  }

  fromOtherRows(row: number, slot: Slot): Sample[] {
    const { rows } = this.#samples.table;
    const donors: number[] = [];
    for (let offset = 1; offset < rows.length && donors.length < DONOR_ROWS; offset++) {
      const from = (row + offset) % rows.length;
      if (differAt(slot, rows[row] as Row, rows[from] as Row)) donors.push(from);
    }
    return present(...donors.map((from) => this.#samples.sample({ row, slot, from }, { change: { slot: slot.name } })));
  }

  nearMisses(row: number, slot: Slot): Sample[] {
    if (this.#samples.table.isShared?.(slot.index)) return [];
    const original = readSlot(this.#samples.table.rows[row] as Row, slot);
    const sampleWith = (value: unknown): Sample | undefined => this.#samples.sample({ row, slot, value });
    const edges = slot.isIgnored
      ? []
      : toleranceMisses(original, (a, b) => this.#areEqual(sampleWith(a), sampleWith(b)));
    return this.#build(row, slot, [...nearMissesOf(original), ...edges]);
  }

  /** An options object is varied key by key, which leaves the order of its keys to try. */
  reorderedOptions(row: number): Sample[] {
    return (this.#samples.table.rows[row] as Row).flatMap((value, index) =>
      isPlainObject(value) && !this.#samples.table.isShared?.(index)
        ? this.#build(row, { name: `argument ${index}`, index, isIgnored: false }, nearRecords(value))
        : [],
    );
  }

  /** Changes to several arguments at once, such as those of an undirected edge or a fraction. */
  reworked(row: number): Sample[] {
    const values = this.#samples.table.rows[row] as Row;
    // The result may well be nonsense, so it counts only if the type calls it equal to the row.
    const sample = (aspect: string, rework: (row: Row) => Row): Sample[] =>
      present(
        this.#samples.sample(
          { row, rework },
          { change: { slot: 'the arguments', aspect }, exempt: allBut('equal-hashes') },
        ),
      );
    const double = (args: Row): Row => args.map((value) => (typeof value === 'number' ? 2 * value : value));
    const [first, second] = values;
    return [
      ...(values.length > 1 && haveSameType(first, second)
        ? sample('the order', ([a, b, ...rest]) => [b, a, ...rest])
        : []),
      ...(values.filter((value) => typeof value === 'number').length > 1 ? sample('a common factor', double) : []),
    ];
  }

  /** Two samples that would be equal if the slot's value, which cannot be copied, were compared by its contents. */
  byReference(row: number, slot: Slot): (readonly [string, Sample, Sample])[] {
    const value = readSlot(this.#samples.table.rows[row] as Row, slot);
    if (slot.isIgnored || this.#samples.table.isShared !== undefined || !isSealedValue(value)) return [];
    const [one, other] = [standIn(value), standIn(value)];
    const [a, again, b] = [one, one, other].map((part) =>
      this.#samples.sample({ row, rework: (args) => writeSlot(args, slot, part) }),
    );
    if (!a || !b || this.#areEqual(a, again) !== true || this.#areEqual(a, b) !== false) return [];
    const source = this.#samples.source({ row });
    return [[slot.name, { ...a, source: () => source }, { ...b, source: () => `/* with an equal copy */ ${source}` }]];
  }

  /** A generator says which values are valid, and brings its own variety. */
  #build(row: number, slot: Slot, misses: readonly NearMiss[]): Sample[] {
    const { isGenerated } = this.#samples.table;
    return misses.flatMap((miss) => {
      const { value, aspect, damage, isOtherValue } = miss;
      if (isGenerated && isOtherValue) return [];
      const exempt = isGenerated ? allBut('symmetric', 'transitive', 'equal-hashes') : miss.exempt;
      const sample = this.#samples.sample(
        { row, slot, value },
        { change: { slot: slot.name, aspect, damage }, exempt },
      );
      return sample && this.#isInDomain(sample, miss) ? [sample] : [];
    });
  }
}

/** Rows that differ only in ignored arguments belong together. */
function rowsApart(rows: readonly Row[], bases: readonly Sample[], slots: readonly Slot[]): Sample[][] {
  const counted = slots.filter(({ isIgnored }) => !isIgnored);
  const groups = new HashMap<unknown, Sample[]>();
  bases.forEach((base, row) =>
    groups
      .getOrInsert(
        counted.map((slot) => valueAt(rows[row] as Row, slot)),
        [],
      )
      .push(base),
  );
  return [...groups.values()];
}

/** `bases` holds one sample for each row of the table. */
export function rowTrials(
  type: Type,
  samples: RowSamples,
  bases: readonly Sample[],
  slots: readonly Slot[],
  methods: RawMethods,
): Trials {
  const builder = new RowTrials(samples, methods);
  const variations = slots.map(({ name, isIgnored }): Variation => ({
    slot: name,
    isIgnored,
    fromRows: [],
    nearMisses: [],
  }));
  const families: Sample[][] = [];
  const mixed = [...bases];

  const copies = bases.map((base, row): Copies => {
    const twins = present(base, samples.sample({ row }));
    families.push([
      ...twins,
      ...builder.relatives(type, row),
      ...builder.reorderedOptions(row),
      ...builder.reworked(row),
    ]);
    slots.forEach((slot, index) => {
      const fromRows = builder.fromOtherRows(row, slot);
      const nearMisses = row < ROWS_WITH_NEAR_MISSES ? builder.nearMisses(row, slot) : [];
      variations[index]?.fromRows.push(...fromRows.map((varied) => [base, varied] as const));
      variations[index]?.nearMisses.push(...nearMisses.map((varied) => [base, varied] as const));
      families.push([base, ...fromRows, ...nearMisses]);
      if (row < DONOR_ROWS) mixed.push(...fromRows);
    });
    return { samples: twins, blame: (agree) => samples.blame(row, slots, agree) };
  });

  const primitives = (samples.table.rows[0] ?? []).filter((value) => Object(value) !== value);
  const byReference = slots.flatMap((slot) => builder.byReference(0, slot));
  const apart = rowsApart(samples.table.rows, bases, slots);
  return { families: [...families, mixed], copies, apart, byReference, variations, primitives };
}
