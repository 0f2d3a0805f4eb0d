import { unlessItThrows } from '../../errors/unless-it-throws.js';
import { Comparison } from '../../equality/walk/comparison.js';
import { stateRelation } from '../../checkers/deep-relation.js';
import { Viewer } from '../../views/viewer.js';

/** A second opinion beside the type's own: whether two values hold the same, private fields included. */
export function haveSameState(a: unknown, b: unknown): boolean {
  return unlessItThrows(() => new Comparison({ views: new Viewer() }).run(a, b, stateRelation())) === true;
}
