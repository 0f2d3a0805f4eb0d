import { isPropertyKey, misuse } from '../errors/misuse.js';
import { ContentRelation } from '../equality/content-relation.js';
import { defineChecker, definitionOf, type Checker, type Equivalence } from '../equality/equivalence.js';
import { defineRelation } from '../equality/relations.js';
import { ANY_STEP, ANY_STEPS, Exceptions, type ClassException, type PathException } from './deep-relation.js';
import { instanceTest, type Class } from './instance-test.js';
import { parseKeyPath } from './key-path.js';

/** A dotted path, in which `*` is one step and `**` any number; or literal keys, for those with dots and symbols. */
export type PathPattern = string | readonly PropertyKey[];

/** `equalNow` with exceptions. Ignoring wins over a path rule, and a path rule over a class rule. */
export interface DeepChecker<T> extends Checker<T> {
  /** Leaves these parts out of the verdict, the differences and the hash. They may be absent. */
  ignoring(...paths: PathPattern[]): DeepChecker<T>;
  /** Compares the parts at a path, or the instances of a class, in another way. The later of two rules wins. */
  using<Part>(where: PathPattern | Class<unknown>, by: Equivalence<Part>): DeepChecker<T>;
}

function stepsOf(path: PathPattern): PathException['steps'] {
  if (!Array.isArray(path)) {
    return parseKeyPath(path).map((step) => (step === '*' ? ANY_STEP : step === '**' ? ANY_STEPS : step));
  }
  if (path.length === 0 || !path.every(isPropertyKey)) {
    throw misuse('A path given as an array must hold one or more strings, numbers or symbols.');
  }
  return path.map((key) => (typeof key === 'symbol' ? key : String(key)));
}

function build<T>(
  paths: readonly PathException[],
  classes: readonly ClassException[],
  ignored: readonly string[],
): DeepChecker<T> {
  const rule = new Exceptions(paths, classes).start();
  const definition = { ...(rule instanceof ContentRelation ? defineRelation(rule) : { rule }), ignored };
  return defineChecker<T, Omit<DeepChecker<T>, keyof Checker<T>>>(definition, {
    ignoring(...added) {
      const exceptions = added.map((path) => ({ steps: stepsOf(path) }));
      const names = added.map((path) => (typeof path === 'string' ? path : path.map(String).join('.')));
      return build([...paths, ...exceptions], classes, [...ignored, ...names]);
    },
    using(where, equivalence) {
      const by = definitionOf(equivalence, 'by');
      return typeof where === 'function'
        ? build(paths, [...classes, { isInstance: instanceTest(where), by }], ignored)
        : build([...paths, { steps: stepsOf(where as PathPattern), by }], classes, ignored);
    },
  });
}

/**
 * Starts a checker that is `equalNow` until exceptions are added. Each step returns a new checker.
 *
 * @example
 * const sameOrder = deepChecker<Order>().ignoring('**.id').using('tags', inAnyOrder());
 */
export function deepChecker<T = unknown>(): DeepChecker<T> {
  return build([], [], []);
}
