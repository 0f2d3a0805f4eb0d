import { isObject } from '../errors/misuse.js';
import type { Fields } from '../equality/kinds/fields.js';
import { TestReader } from '../views/test-reader.js';
import { safeText } from './layout.js';

export function classNameOf(value: unknown, reader = new TestReader()): string {
  try {
    if (!isObject(value)) return value === null ? 'null' : typeof value;
    const { view, shape } = reader.read(value);
    if (view?.type !== undefined) return safeText(view.type, 60);
    const { family } = shape;
    const tag = Symbol.toStringTag in value && (value as Fields)[Symbol.toStringTag];
    const nameOf = (holder: object): unknown => (holder.constructor as { name?: unknown } | undefined)?.name;
    // Some libraries put the constructor on each instance, and not on the prototype.
    const name = typeof family === 'string' ? family : nameOf(family) === 'Object' ? nameOf(value) : nameOf(family);
    if (typeof tag === 'string' && (name === 'Object' || !name || /^Hash(?:Map|Set)$/.test(tag)))
      return safeText(tag, 60);
    return typeof name === 'string' && name !== '' ? safeText(name, 60) : '(anonymous class)';
  } catch {
    return 'Object';
  }
}
