import { ContentRelation, NOW } from '../equality/content-relation.js';
import type { Definition } from '../equality/equivalence.js';
import { IGNORED, type Hashing, type Relation, type Rule, type Walk } from '../equality/rule.js';

export const ANY_STEP = /* @__PURE__ */ Symbol();
export const ANY_STEPS = /* @__PURE__ */ Symbol();

/** An exception for the parts at a path. Without `by`, they are ignored. */
export interface PathException {
  readonly steps: readonly (string | symbol)[];
  readonly by?: Definition;
}

export interface ClassException {
  readonly isInstance: (value: unknown) => boolean;
  readonly by: Definition;
}

/** How far along its path each exception has come: pairs of its index and the number of steps matched. */
type Progress = readonly (readonly [exception: number, matched: number])[];

/** The exceptions of one `deepChecker`, as an automaton over steps whose states are built on demand. */
export class Exceptions {
  readonly paths: readonly PathException[];
  readonly classes: readonly ClassException[];
  readonly #states = new Map<string, Rule>();

  constructor(paths: readonly PathException[], classes: readonly ClassException[]) {
    this.paths = paths;
    this.classes = classes;
  }

  start(): Rule {
    return this.ruleFor(this.paths.map((_, exception) => [exception, 0]));
  }

  nextStep([exception, matched]: Progress[number]): string | symbol | undefined {
    return this.paths[exception]?.steps[matched];
  }

  advance(progress: Progress, step: unknown): Progress {
    return progress.flatMap((position): Progress => {
      const wanted = this.nextStep(position);
      if (wanted === ANY_STEPS) return [position];
      return wanted !== undefined && (wanted === ANY_STEP || wanted === step) ? [[position[0], position[1] + 1]] : [];
    });
  }

  ruleFor(reached: Progress): Rule {
    // ** also matches no step at all. A Map visits what is added while it is read.
    const positions = new Map(reached.map((position) => [position.join(), position]));
    for (const [exception, matched] of positions.values()) {
      const next = [exception, matched + 1] as const;
      if (this.nextStep([exception, matched]) === ANY_STEPS) positions.set(next.join(), next);
    }
    const name = [...positions.keys()].sort().join(' ');
    let rule = this.#states.get(name);
    if (rule === undefined) this.#states.set(name, (rule = this.#build([...positions.values()])));
    return rule;
  }

  #build(progress: Progress): Rule {
    if (progress.length === 0 && this.classes.length === 0) return NOW;
    const matches = this.paths.filter((path, index) =>
      progress.some(([at, matched]) => at === index && matched === path.steps.length),
    );
    if (matches.some(({ by }) => by === undefined)) return IGNORED;
    const relation = new DeepRelation(this, progress);
    const by = matches.at(-1)?.by;
    return by ? ruleOf(by, relation) : relation;
  }
}

/** The exceptions reach into the elements of a collection checker. Any other checker stands alone. */
function ruleOf(by: Definition, relation: Relation): Rule {
  const { within } = by;
  if (within === undefined) return by.rule;
  // Built on first use, since it asks for the next state, which may be the one that is being built.
  let rule: Rule | undefined;
  return {
    label: by.rule.label,
    compare: (actual, expected, walk) => (rule ??= within(relation)).compare(actual, expected, walk),
    hash: (value, hashing) => (rule ??= within(relation)).hash(value, hashing),
  };
}

/** `equalNow` at one place in a value, with the exceptions that can still apply there. */
class DeepRelation extends ContentRelation {
  readonly #exceptions: Exceptions;
  readonly #progress: Progress;
  /** The steps that some path names here. All others lead to `#otherwise`. */
  readonly #named: Map<unknown, Rule | undefined>;
  readonly #classRules: readonly (readonly [isInstance: (value: unknown) => boolean, rule: Rule])[];
  #otherwise: Rule | undefined;

  constructor(exceptions: Exceptions, progress: Progress) {
    super(false);
    this.base = NOW;
    this.#exceptions = exceptions;
    this.#progress = progress;
    const steps = progress.map((position) => exceptions.nextStep(position));
    this.#named = new Map(steps.map((step) => [step, undefined]));
    this.#classRules = exceptions.classes
      .map(({ isInstance, by }) => [isInstance, ruleOf(by, this)] as const)
      .reverse();
    this.reachesNumbers =
      exceptions.classes.some(({ isInstance }) => isInstance(0) || isInstance(0n)) ||
      progress.some(([exception, matched], index) => {
        const step = steps[index];
        const isLast = exceptions.nextStep([exception, matched + 1]) === undefined;
        return isLast && (step === ANY_STEP || (typeof step === 'string' && /^\d+$/.test(step)));
      });
  }

  override at(step: unknown): Rule {
    const key = typeof step === 'number' ? String(step) : step;
    if (key === undefined || !this.#named.has(key)) return (this.#otherwise ??= this.#follow(undefined));
    let rule = this.#named.get(key);
    if (rule === undefined) this.#named.set(key, (rule = this.#follow(key)));
    return rule;
  }

  #follow(step: unknown): Rule {
    return this.#exceptions.ruleFor(this.#exceptions.advance(this.#progress, step));
  }

  #classRule(value: unknown): Rule | undefined {
    return this.#classRules.find(([isInstance]) => isInstance(value))?.[1];
  }

  override compare(actual: unknown, expected: unknown, walk: Walk): boolean {
    const rule = this.#classRule(actual);
    if (rule !== this.#classRule(expected)) return walk.differ(actual, expected, 'type');
    if (rule === undefined) return super.compare(actual, expected, walk);
    return Object.is(actual, expected) || walk.select(actual, expected, rule, []);
  }

  override hash(value: unknown, hashing: Hashing): number {
    const rule = this.#classRule(value);
    return rule ? rule.hash(value, hashing) : super.hash(value, hashing);
  }
}
