import type { Classes } from '../declarations/classes.js';
import { evaluator } from '../declarations/evaluate.js';
import { BELIEFS } from '../in-place/beliefs.js';
import { lifterFor, type Lifter } from '../lifting/lifter.js';
import { Snippets } from '../lifting/snippets.js';

/** The files under one tsconfig, with the ways to run their code. Each piece is compiled once for all subjects. */
export class SourceProgram {
  readonly classes: Classes;
  readonly lifter: Lifter;
  /** For the search in place. */
  readonly believingLifter: Lifter;
  /** Loads a package that the argument of an imported subject comes from. */
  readonly evaluate: (file: string) => object | undefined;

  constructor(classes: Classes) {
    const { compiler, effects } = classes;
    this.classes = classes;
    this.lifter = lifterFor(compiler);
    this.believingLifter = { ...this.lifter, snippets: new Snippets(compiler, BELIEFS) };
    this.evaluate = evaluator(compiler, effects);
  }
}
