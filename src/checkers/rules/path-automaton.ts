import type { Step } from '../../equality/equivalence.js';
import type { Rule } from '../../equality/rule.js';
import { ANY_STEP, ANY_STEPS, stepNames, type PathException, type Rules } from './rules.js';

/** How far along its path each exception has come: pairs of its index and the number of steps matched. */
export type Progress = readonly (readonly [exception: number, matched: number])[];

/** The paths of one checker, as an automaton over steps whose states are built on demand. */
export class PathAutomaton {
  readonly rules: Rules;
  readonly #build: (exceptions: PathAutomaton, progress: Progress) => Rule;
  readonly #states = new Map<string, Rule>();

  constructor(rules: Rules, build: (exceptions: PathAutomaton, progress: Progress) => Rule) {
    this.rules = rules;
    this.#build = build;
  }

  start(): Rule {
    return this.#ruleFor(this.rules.paths.map((_, exception) => [exception, 0]));
  }

  /** What is left of each path. Of one that has been matched in full, no steps are. */
  remaining(progress: Progress): PathException[] {
    return progress
      .toSorted(([a], [b]) => a - b)
      .map(([exception, matched]) => {
        const path = this.rules.paths[exception] as PathException;
        return { ...path, steps: path.steps.slice(matched) };
      });
  }

  follow(progress: Progress, key: unknown): Rule {
    const advanced = progress.flatMap((position): Progress => {
      const step = this.#nextStep(position);
      if (step === ANY_STEPS) return [position];
      return step !== undefined && (step === ANY_STEP || stepNames(step, key)) ? [[position[0], position[1] + 1]] : [];
    });
    return this.#ruleFor(advanced);
  }

  #nextStep([exception, matched]: Progress[number]): Step | undefined {
    return this.rules.paths[exception]?.steps[matched];
  }

  #ruleFor(reached: Progress): Rule {
    // ** also matches no step at all. A Map visits what is added while it is read.
    const positions = new Map(reached.map((position) => [position.join(), position]));
    for (const [exception, matched] of positions.values()) {
      const next = [exception, matched + 1] as const;
      if (this.#nextStep([exception, matched]) === ANY_STEPS) positions.set(next.join(), next);
    }
    const name = [...positions.keys()].sort().join(' ');
    let rule = this.#states.get(name);
    if (rule === undefined) this.#states.set(name, (rule = this.#build(this, [...positions.values()])));
    return rule;
  }
}
