import type { Family } from '../../equality/family.js';
import { unlessItThrows } from '../../errors/unless-it-throws.js';
import { fieldKeys, pickFields } from '../../equality/kinds/fields.js';
import type { Fields } from '../../equality/keys.js';
import { shapeOf } from '../../equality/shape.js';
import { targetOfProxy } from '../private-state/inspector.js';
import { hasMethods, named } from '../view-parts.js';

type Collection = Iterable<never>;

function copyOf(kind: string, source: Collection): object {
  return kind === 'Map' ? new Map(source) : new Set(source);
}

function hasSlots(kind: string, value: object): boolean {
  return unlessItThrows(() => (kind === 'Map' ? Map : Set).prototype.has.call(value, undefined)) !== undefined;
}

/** A proxy that does not bind the methods to its target cannot be read through. */
function copyThroughProxy(kind: string, proxy: object): object | undefined {
  try {
    return copyOf(kind, proxy as Collection);
  } catch {
    const target = targetOfProxy(proxy);
    return target && copyThroughProxy(kind, target);
  }
}

/** Proxies of a Map or a Set, such as Vue's, and classes that call themselves one, such as Valtio's. */
export const observableCollections: Family = {
  view(value) {
    const { builtIn } = shapeOf(value);
    if (builtIn === 'Map' || builtIn === 'Set') {
      const copy = hasSlots(builtIn, value) ? undefined : copyThroughProxy(builtIn, value);
      if (copy === undefined) return undefined;
      Object.assign(copy, pickFields(value, fieldKeys(value)));
      return { contents: Object.setPrototypeOf(copy, Object.getPrototypeOf(value) as object) as object };
    }
    const tag = Symbol.toStringTag in value ? (value as Fields)[Symbol.toStringTag] : undefined;
    if ((tag !== 'Map' && tag !== 'Set') || !hasMethods(value, 'has', Symbol.iterator)) return undefined;
    // A user's own class may hold more than its entries.
    return shapeOf(value).classId === 'Object'
      ? named(`Observable${tag}`, copyOf(tag, value as Collection))
      : undefined;
  },
};
