import { isObject } from '../errors/misuse.js';
import type { Fields } from '../equality/keys.js';
import { TestReader } from '../views/test-reader.js';
import { safeText } from './layout.js';

export function classNameOf(value: unknown, reader = new TestReader()): string {
  try {
    if (!isObject(value)) return value === null ? 'null' : typeof value;
    const { view, shape } = reader.read(value);
    if (view?.type !== undefined) return safeText(view.type, 60);
    const { classId } = shape;
    const tag = Symbol.toStringTag in value && (value as Fields)[Symbol.toStringTag];
    const nameOf = (holder: object): unknown => (holder.constructor as { name?: unknown } | undefined)?.name;
    // Some libraries put the constructor on each instance, and not on the prototype.
    const name = typeof classId === 'string' ? classId : nameOf(classId) === 'Object' ? nameOf(value) : nameOf(classId);
    if (typeof tag === 'string' && (name === 'Object' || !name)) return safeText(tag, 60);
    return typeof name === 'string' && name !== '' ? safeText(name, 60) : '(anonymous class)';
  } catch {
    return 'Object';
  }
}
