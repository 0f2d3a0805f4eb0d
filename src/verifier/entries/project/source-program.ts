import type { Classes } from '../../find/declarations/classes.js';
import { evaluator } from '../../obtain/evaluate.js';
import { BELIEFS } from '../../search/in-place/beliefs.js';
import { HopelessMakers } from '../../search/recipes/declared/hopeless-makers.js';
import { lifterFor, type Lifter } from '../../obtain/lifting/lifter.js';
import { Snippets } from '../../obtain/lifting/snippets.js';

/** The ways to run the code under one tsconfig. Each piece is compiled once for all subjects. */
export interface SourceProgram {
  readonly lifter: Lifter;
  /** For the search in place. */
  readonly believingLifter: Lifter;
  readonly hopeless: HopelessMakers;
  /** Loads a package that the argument of an imported subject comes from. */
  readonly evaluate: (file: string) => object | undefined;
}

const programs = new WeakMap<Classes, SourceProgram>();

export function programOf({ classes }: { readonly classes: Classes }): SourceProgram {
  if (!programs.has(classes)) {
    const { compiler, effects } = classes;
    const lifter = lifterFor(compiler);
    const believingLifter = { ...lifter, snippets: new Snippets(compiler, BELIEFS) };
    programs.set(classes, {
      lifter,
      believingLifter,
      hopeless: new HopelessMakers(),
      evaluate: evaluator(compiler, effects),
    });
  }
  return programs.get(classes) as SourceProgram;
}
