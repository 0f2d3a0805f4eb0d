import { sourceOf } from '../../equality/hidden-state.js';
import { attempt, rowOf, sourceOfRecipe } from '../inputs/build.js';
import { admitsRow } from '../inputs/declared/declared-type.js';
import { dictionaryOf, type Dictionary } from '../inputs/dictionary.js';
import type { Table } from '../inputs/input.js';
import type { Maker } from '../inputs/maker.js';
import { nodesOf, partsOf } from '../inputs/structure.js';
import type { Order } from '../methods/order.js';
import { equalityMethodOf, type RawMethods } from '../methods/raw-methods.js';
import { parametersOf, sourceAround, sourcesOfInstance, type Parameter } from '../methods/type-source.js';
import { ask } from '../methods/watchdog.js';
import type { Settings } from '../options.js';
import { trialsOf, type Edit, type Recipe, type Sample, type Standing, type Steps, type Trials } from '../sample.js';
import { Budget } from '../budget.js';
import { Places } from './places.js';
import type { Slots } from './slots.js';
import type { Stock } from './variations/variation.js';

/** A row of this many parts costs as much as one more value. */
const PARTS_PER_VALUE = 100;

export interface Ground {
  readonly table: Table;
  readonly slots: Slots;
  /** One sample a row. */
  readonly bases: readonly Sample[];
  readonly methods: RawMethods;
  readonly order: Order | undefined;
  readonly settings: Settings;
  /** Whether an edit has led to a call that did not return. */
  readonly isAvoided: (edit: Edit) => boolean;
}

/** The state of one search: what it starts from, what it may still spend, and the trials that it has planned. */
export class Search implements Stock {
  readonly table: Table;
  readonly slots: Slots;
  readonly bases: readonly Sample[];
  readonly methods: RawMethods;
  readonly order: Order | undefined;
  readonly settings: Settings;
  readonly trials: Trials;
  readonly budget: Budget;
  readonly places: Places;
  readonly isGenerated: boolean;
  /** The source of the equality, and of the methods that it calls. */
  readonly equalitySource: string;
  readonly parameters: readonly Parameter[];
  readonly dictionary: Dictionary;
  readonly #isAvoided: Ground['isAvoided'];
  readonly #cost: number;

  constructor({ table, slots, bases, methods, order, settings, isAvoided }: Ground) {
    this.table = table;
    this.slots = slots;
    this.bases = bases;
    this.methods = methods;
    this.order = order;
    this.settings = settings;
    this.#isAvoided = isAvoided;
    this.trials = trialsOf(table.origin);
    this.places = new Places(table);
    this.isGenerated = table.origin === 'generated';
    this.budget = new Budget(this.isGenerated ? settings.budget / 10 : settings.budget, settings.seed);

    const example = bases[0]?.value;
    this.equalitySource = sourceAround(settings.by ?? equalityMethodOf(example), example);
    const sources = this.isGenerated
      ? []
      : [this.equalitySource, sourceOf(table.maker.type), ...sourcesOfInstance(example)];
    this.parameters = this.isGenerated ? [] : parametersOf(table.maker.type);
    this.dictionary = dictionaryOf(sources, [...(table.literals ?? []), ...this.places.parts]);
    const size = nodesOf(table.rows[0] ?? [], table.atoms).reduce(
      (sum, { part }) => sum + (typeof part === 'string' ? part.length / 10 : partsOf(part).length),
      0,
    );
    this.#cost = 1 + size / PARTS_PER_VALUE;
  }

  edit(steps: Steps, change: Omit<Edit, 'steps' | 'slot' | 'place'>): Edit {
    const { value, from, aspect, damage, exempt, doubts } = change;
    const { slot, place } = this.slots.namesOf(steps);
    return { steps, value, from, slot, place, aspect, damage, exempt, doubts };
  }

  /** Nothing if the declared types or the constructor reject it. */
  build(recipe: Recipe, traits: Standing & { isRelative?: boolean } = {}, maker?: Maker): Sample | undefined {
    const { table } = this;
    this.budget.spend(this.#cost);
    if (recipe.edits.some(this.#isAvoided)) return undefined;
    if (table.signature && !admitsRow(table.signature, rowOf(table, recipe))) return undefined;

    let { exempt, doubts } = traits;
    for (const edit of recipe.edits) {
      if (edit.exempt) exempt = exempt ? [...exempt, ...edit.exempt] : edit.exempt;
      if (edit.doubts) doubts = doubts ? [...doubts, ...edit.doubts] : edit.doubts;
    }
    if (doubts && !this.settings.thorough) exempt = exempt ? [...exempt, ...doubts] : doubts;
    const answer = attempt(table, recipe, maker, { exempt, doubts });
    if (!('value' in answer)) return undefined;
    const source = (): string => sourceOfRecipe(table, recipe, maker);
    return { value: answer.value, source, recipe, exempt, doubts, isRelative: traits.isRelative ?? false };
  }

  /** Builds on a sample. */
  vary({ recipe }: Sample, ...edits: Edit[]): Sample | undefined {
    return recipe && this.build({ row: recipe.row, edits: [...recipe.edits, ...edits] });
  }

  /** Nothing if the method throws, or a sample is missing. */
  areEqual(a: Sample | undefined, b: Sample | undefined): boolean | undefined {
    const answer = a && b && ask('equals', () => this.methods.equals(a.value, b.value), a, b);
    return answer && 'value' in answer ? answer.value === true : undefined;
  }

  /** Calls every method, for the sake of its cost or its side effects. Says whether each gave a sensible answer. */
  exercise(a: Sample, b: Sample): boolean {
    const { methods, order } = this;
    const answers = [
      ask('equals', () => typeof methods.equals(a.value, b.value) === 'boolean', a, b),
      ask('hash', () => !methods.hasHash(a.value) || Number.isInteger(methods.hash(a.value)), a),
      ask('order', () => !order?.appliesTo(a.value) || !Number.isNaN(order.compare(a.value, b.value)), a, b),
    ];
    return answers.every((answer) => 'value' in answer && answer.value);
  }
}
