import type { Classes } from '../declarations/classes.js';
import { evaluator } from '../declarations/evaluate.js';
import { BELIEFS } from '../in-place/beliefs.js';
import type { Lifter } from '../lifting/sandbox.js';
import { Snippets } from '../lifting/snippets.js';
import { Sources } from '../lifting/sources.js';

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
    const sources = new Sources(compiler);
    this.classes = classes;
    this.lifter = { compiler, sources, snippets: new Snippets(compiler) };
    this.believingLifter = { compiler, sources, snippets: new Snippets(compiler, BELIEFS) };
    this.evaluate = evaluator(compiler, effects);
  }
}
