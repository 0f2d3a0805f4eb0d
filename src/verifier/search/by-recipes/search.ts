import { build, type SharedParts } from '../recipes/build.js';
import { isWellTyped } from '../recipes/declared/admits.js';
import { dictionaryOf, type Dictionary } from '../recipes/dictionary.js';
import { Call, childrenOf, nodesOf, withPartAt, type Maker, type RecipePath } from '../recipes/recipe.js';
import { Random } from '../../subject/random.js';
import type { Seeds, Way } from '../recipes/seeds.js';
import { classesOf, cluesIn, codeAround, codeOfClasses, joinClues, type Clues } from '../../subject/clues.js';
import type { Contract } from '../../subject/contract.js';
import { ask, valueOf } from '../../subject/watchdog.js';
import type { Evidence } from './evidence.js';
import { argumentPatterns, isCovered } from './ignored.js';
import { Places, type Place } from './places.js';
import type { Edit, SamplePlan, Sample } from './sample.js';
import type { Mark } from './marks.js';
import { Slots, type Slot } from './slots.js';
import type { Variation } from './variations/variation.js';

export interface SearchOptions {
  readonly budget: number;
  readonly seed: number;
  readonly ignored: readonly unknown[];
  /** Whether the declared parameter of `equals` lets a value of another type in. By default it does. */
  readonly admitsForeign?: ((value: unknown) => boolean) | undefined;
  /** Whether a value's class is checked on its own, so that what its equality overlooks is reported there. */
  readonly isCheckedAlone?: ((value: object) => boolean) | undefined;
  /** With it, samples share every part in which they do not differ. */
  readonly shared?: SharedParts;
  /** So that nothing is built in vain: whether a value with these marks, or a rare kind of finding, could count. */
  tries(marks: readonly Mark[]): boolean;
  reports(kind: 'doubtful' | 'overlooked' | 'collision'): boolean;
}

/** A recipe of this many parts costs as much as one more value, and so does each Call in it. */
const PARTS_PER_VALUE = 100;

/** One way, with what the search has worked out about its arguments. */
export interface Ground {
  readonly way: Way;
  readonly slots: Slots;
  readonly places: Places;
  /** The variations that have been worked out, by their paths and the parts that they stand in for. */
  readonly variations: Map<string, Map<unknown, Variation[]>>;
}

type Change = Omit<Variation, 'relation'> & Pick<Edit, 'isShrinking'>;

/** Its place is named only when a message needs it. */
class PlacedEdit implements Edit {
  readonly path: RecipePath;
  readonly value: unknown;
  readonly aspect: string | undefined;
  readonly marks: readonly Mark[];
  readonly isOpen: boolean | undefined;
  readonly isShrinking: boolean | undefined;
  readonly #slots: Slots;
  readonly #recipe: Call;

  constructor(slots: Slots, recipe: Call, path: RecipePath, change: Change) {
    this.path = path;
    this.value = change.value;
    this.aspect = change.aspect;
    this.marks = change.marks ?? [];
    this.isOpen = change.isOpen;
    this.isShrinking = change.isShrinking;
    this.#slots = slots;
    this.#recipe = recipe;
  }

  get slot(): Slot | undefined {
    return this.#slots.around(this.path);
  }

  get place(): string {
    return this.#slots.placeOf(this.#recipe, this.path);
  }
}

/** The state of one search: what it starts from, what it may still spend, and what it has been answered. */
export class Search {
  readonly seeds: Seeds;
  readonly contract: Contract;
  readonly options: SearchOptions;
  readonly evidence: Evidence;
  readonly random: Random;
  readonly grounds: readonly Ground[];
  /** The clues in the equality and the order, and in the methods that they call. */
  readonly comparing: Clues;
  /** Those in all of the subject's source. */
  readonly clues: Clues;
  readonly dictionary: Dictionary;
  readonly #grounds = new Map<Maker, Ground>();
  readonly #cost: number;
  #left: number;

  constructor(evidence: Evidence, seeds: Seeds, example: unknown, options: SearchOptions) {
    const { contract } = evidence;
    this.seeds = seeds;
    this.contract = contract;
    this.options = options;
    this.evidence = evidence;
    this.random = new Random(options.seed);
    this.#left = seeds.origin === 'generated' ? options.budget / 10 : options.budget;
    this.grounds = (seeds.origin === 'groups' ? [] : seeds.ways).map((way, index) => {
      const patterns = argumentPatterns(options.ignored, way, index === 0);
      const ground = {
        way,
        slots: new Slots(way, (path) => isCovered(patterns, path)),
        places: new Places(way),
        variations: new Map(),
      };
      this.#grounds.set(way.maker, ground);
      return ground;
    });

    // Groups and generators bring their own variety.
    const readsSource = seeds.origin === 'rows' || seeds.origin === 'declared';
    const around = [contract.equals.code, contract.order?.code].flatMap((code) =>
      readsSource ? codeAround(code, example) : [],
    );
    const whole = readsSource
      ? [seeds.ways[0]?.maker.code, contract.hash.code, ...codeOfClasses(classesOf(example))]
      : [];
    const declared = seeds.clues ? [seeds.clues] : [];
    this.comparing = joinClues([cluesIn(around), ...(contract.isOwn ? [] : declared)]);
    this.clues = joinClues([this.comparing, cluesIn(whole.filter((code) => !around.includes(code))), ...declared]);
    this.dictionary = dictionaryOf({
      ...this.clues,
      values: [...this.clues.values, ...(this.grounds[0]?.places.parts ?? [])],
    });
    const sizeOf = (part: unknown): number =>
      part instanceof Call ? PARTS_PER_VALUE : typeof part === 'string' ? part.length / 10 : childrenOf(part).length;
    this.#cost = nodesOf(seeds.ways[0]?.recipes[0]).reduce((sum, { part }) => sum + sizeOf(part), 0) / PARTS_PER_VALUE;
  }

  get isSpent(): boolean {
    return this.#left <= 0;
  }

  /** Whether building one value takes several others. */
  get isCostly(): boolean {
    return this.#cost > 2;
  }

  spend(values: number): void {
    this.#left -= values;
  }

  /** Runs an action that is not charged to the budget. */
  free<T>(action: () => T): T {
    const left = this.#left;
    const result = action();
    this.#left = left;
    return result;
  }

  groundOf({ seed }: SamplePlan): Ground {
    return this.#grounds.get(seed.maker) as Ground;
  }

  placesOf(plan: SamplePlan): Place[] {
    return this.groundOf(plan).places.of(plan.recipe);
  }

  edit(plan: SamplePlan, path: RecipePath, change: Change): Edit {
    return new PlacedEdit(this.groundOf(plan).slots, plan.recipe, path, change);
  }

  /** A fresh value from a plan with further edits. Nothing if the declared types or the subject reject it. */
  sample(from: SamplePlan, ...edits: Edit[]): Sample | undefined {
    this.spend(this.#cost);
    let { recipe, marks } = from;
    for (const edit of edits) {
      recipe = withPartAt(recipe, edit.path, edit.value);
      if (edit.marks.length > 0) marks = marks.concat(edit.marks);
    }
    if (edits.length > 0 && !isWellTyped(recipe)) return undefined;
    const { seed, sharedLaws } = from;
    const sample = { seed, edits: from.edits.concat(edits), recipe, marks, sharedLaws, value: undefined as unknown };
    const answer = build(recipe, sample, this.options.shared);
    sample.value = valueOf(answer);
    return 'value' in answer ? sample : undefined;
  }

  /** Nothing if the equality throws, or a sample is missing. */
  areEqual(a: Sample | undefined, b: Sample | undefined): boolean | undefined {
    const answer = a && b && ask('equals', () => this.contract.equals.run(a.value, b.value), a, b);
    return answer && 'value' in answer ? answer.value === true : undefined;
  }

  hashOf(sample: Sample): unknown {
    const { hash } = this.contract;
    return hash.appliesTo(sample.value) ? valueOf(ask('hash', () => hash.run(sample.value), sample)) : undefined;
  }

  signOf(a: Sample, b: Sample): unknown {
    const { order } = this.contract;
    return order?.appliesTo(a.value) ? valueOf(ask('order', () => order.run(a.value, b.value), a, b)) : undefined;
  }

  /** Calls every operation, for the sake of its side effects. Says whether each gave a sensible answer. */
  exercise(a: Sample, b: Sample): boolean {
    const [isEqual, hash, sign] = [this.areEqual(a, b), this.hashOf(a), this.signOf(a, b)];
    const isHashed = this.contract.hash.gives !== 'integer' || Number.isInteger(hash);
    return isEqual !== undefined && (isHashed || !this.contract.hash.appliesTo(a.value)) && !Number.isNaN(sign);
  }
}

export function samplePlanOf(seed: Call): SamplePlan {
  return { seed, edits: [], recipe: seed, marks: [] };
}
