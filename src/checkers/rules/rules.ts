import { privateNameOf } from '../../equality/private-key.js';
import type { Definition, Step } from '../../equality/equivalence.js';

export const ANY_STEP = /* @__PURE__ */ Symbol.for('lawful.*');
export const ANY_STEPS = /* @__PURE__ */ Symbol.for('lawful.**');

/** An exception for the parts at a path. Without `by`, they are ignored. */
export interface PathException {
  readonly steps: readonly Step[];
  /** As the user wrote it. */
  readonly text: string;
  readonly by?: Definition | undefined;
}

/** An exception for the instances of a class. Without `by`, they are ignored. */
export interface ClassException {
  readonly isInstance: (value: unknown) => boolean;
  readonly name: string;
  readonly by?: Definition | undefined;
}

/** The steps of a checker that hold at every depth. */
export type Leniency = 'ignoringUndefined' | 'anyType' | 'ignoringExtraKeys' | 'ignoringOrder';

/** All that a `deepChecker` or a `stateChecker` has been told. */
export interface Rules {
  /** Whether no type's own equality is asked. */
  readonly byState: boolean;
  readonly leniencies: readonly Leniency[];
  readonly paths: readonly PathException[];
  readonly classes: readonly ClassException[];
  /** Where a derived Equatable has joined these rules with its own: the outermost checker's relation, as a cache key. */
  readonly origin?: object;
}

export function noRules(byState: boolean): Rules {
  return { byState, leniencies: [], paths: [], classes: [] };
}

/** The rules of both. `inner` decides `byState`, and its exceptions come last, so that they win. */
export function joinRules(outer: Rules, inner: Rules): Rules {
  return {
    byState: inner.byState,
    leniencies: [...outer.leniencies, ...inner.leniencies],
    paths: [...outer.paths, ...inner.paths],
    classes: [...outer.classes, ...inner.classes],
  };
}

export function isNamed(step: Step | undefined): step is Step {
  return step !== undefined && step !== ANY_STEP && step !== ANY_STEPS;
}

/** Whether a path's step names a part's key. Both `cents` and `#cents` name the private field. */
export function stepNames(step: Step, key: unknown): boolean {
  const name = privateNameOf(key);
  return name === undefined
    ? step === (typeof key === 'number' ? String(key) : key)
    : step === name || step === `#${name}`;
}
