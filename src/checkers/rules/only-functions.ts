// An instance that has nothing but functions keeps its state in what they close over, as RxJS's `of(1)` does.
import { fieldsKind } from '../../equality/kinds/fields.js';
import type { Reading } from '../../equality/rule.js';
import { allFields } from './parts.js';

export const ONLY_FUNCTIONS =
  'It has nothing but functions, so its state is in what they close over. Compare what it gives, or leave it out by its path.';

/** Whether nothing would be left of two objects, without the functions in which they differ. A literal within a value is taken for its callbacks. */
export function differOnlyInClosures(a: Reading, b: Reading, isRoot: boolean): boolean {
  if ((a.shape.classId === 'Object' && !isRoot) || a.kind !== fieldsKind) return false;
  const [first, second] = [allFields(a), allFields(b)];
  const keys = Reflect.ownKeys(first).filter((key) => first[key] !== undefined && first[key] !== null);
  return keys.every((key) => typeof first[key] === 'function') && keys.some((key) => first[key] !== second[key]);
}
