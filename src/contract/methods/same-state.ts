import { Comparison } from '../../equality/walk/comparison.js';
import { stateRelation } from '../../checkers/deep-relation.js';
import { Viewer } from '../../views/viewer.js';
import { answerOf } from './watchdog.js';

/** A second opinion beside the type's own: whether two values hold the same, private fields included. */
export function haveSameState(a: unknown, b: unknown): boolean {
  const answer = answerOf(() => new Comparison({ views: new Viewer() }).run(a, b, stateRelation()));
  return 'value' in answer && answer.value === true;
}
