import { isPlainObject } from './copy-argument.js';
import { answerOf } from './evidence.js';
import { subclassMaker, superclassMaker, type Type } from './maker.js';
import { nearMissesOf, nearRecords, type NearMiss } from './near-misses.js';
import type { RawMethods } from './raw-methods.js';
import type { RowSamples } from './row-samples.js';
import type { Copies, Sample, Trials, Variation } from './sample.js';
import { differAt, readSlot, type Row, type Slot } from './slots.js';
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
      isPlainObject(value)
        ? this.#build(row, { name: `argument ${index}`, index, isIgnored: false }, nearRecords(value))
        : [],
    );
  }

  #build(row: number, slot: Slot, misses: readonly NearMiss[]): Sample[] {
    return misses.flatMap((miss) => {
      const { value, aspect, exempt } = miss;
      const sample = this.#samples.sample({ row, slot, value }, { change: { slot: slot.name, aspect }, exempt });
      return sample && this.#isInDomain(sample, miss) ? [sample] : [];
    });
  }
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
    families.push([...twins, ...builder.relatives(type, row), ...builder.reorderedOptions(row)]);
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
  return { families: [...families, mixed], copies, variations, primitives };
}
