import { isObject } from '../../errors/misuse.js';
import type { Family, View } from '../../equality/family.js';
import { gettersIn, sourceOf } from '../../equality/hidden-state.js';
import { fieldKeys } from '../../equality/kinds/fields.js';
import type { Fields } from '../../equality/keys.js';
import { hasOwnEquality } from '../../equality/own-equality.js';
import { shapeOf } from '../../equality/shape.js';
import { named, underSymbol } from '../view-parts.js';

const ADMINISTRATION = 'mobx administration';
const MAX_NESTED_ARRAYS = 8;

/** What MobX's own `untracked` does. It shares this state between its copies. */
function untracked<T>(read: () => T): T {
  const state = (globalThis as { __mobxGlobals?: Fields }).__mobxGlobals ?? {};
  const { trackingDerivation, allowStateReads } = state;
  Object.assign(state, { trackingDerivation: null, allowStateReads: true });
  try {
    return read();
  } finally {
    Object.assign(state, { trackingDerivation, allowStateReads });
  }
}

/** No family is asked about an array, so an observable one is copied here, where that subscribes to nothing. */
function copied(value: unknown, depth = 0): unknown {
  const isObservable = Array.isArray(value) && depth < MAX_NESTED_ARRAYS && underSymbol(value, ADMINISTRATION);
  return isObservable ? Array.from(value, (element) => copied(element, depth + 1)) : value;
}

/** The keys that `@observable accessor` has put on a class. Some versions list one only once it has been used. */
function accessorKeys(value: object, administration: object): string[] {
  const cells = Object.values(administration).find((part) => isObject(part) && shapeOf(part).classId === 'Map') as
    Map<string, object> | undefined;
  return shapeOf(value).classes.flatMap((prototype) =>
    gettersIn(prototype).filter((key) => {
      const descriptor = Object.getOwnPropertyDescriptor(prototype, key) as Fields;
      const cell = cells?.get(key);
      return cell
        ? 'isMobXObservableValue' in cell
        : descriptor['set'] && /this\[[\w$.]+\]/.test(sourceOf(descriptor['get']));
    }),
  );
}

/** The private field behind an accessor, as esbuild, tsc and SWC name it. Babel takes a capital letter. */
function isStorageOf(accessors: readonly string[], name: string): boolean {
  const key = name.replace(/_accessor_storage$|^_+private_|_\d+$/g, '');
  return accessors.includes(name) || accessors.includes(key) || (accessors.length > 0 && /^[A-Z]$/.test(name));
}

function objectView(value: object, administration: object): View {
  const accessors = accessorKeys(value, administration);
  const contents = Object.create(Object.getPrototypeOf(value) as object | null) as object;
  for (const key of [...fieldKeys(value), ...accessors])
    Object.defineProperty(contents, key, {
      value: copied((value as Fields)[key]),
      enumerable: true,
      configurable: true,
    });
  // The accessor's private field keeps only the first value.
  return {
    contents,
    replaces: (name) => isStorageOf(accessors, name),
    isOpaque: accessors.length > 0,
    defers: hasOwnEquality(value),
  };
}

function brandedView(value: object): View | undefined {
  if ('isMobXObservableMap' in value) {
    const entries = Array.from(
      value as unknown as Map<unknown, unknown>,
      ([key, part]) => [key, copied(part)] as const,
    );
    return named('ObservableMap', new Map(entries));
  }
  if ('isMobXObservableSet' in value) return named('ObservableSet', new Set(value as unknown as Set<unknown>));
  return named('Observable', { value: copied((value as { get(): unknown }).get()) });
}

const BRANDS = ['isMobXObservableMap', 'isMobXObservableSet', 'isMobXObservableValue', 'isMobXComputedValue'];

/** MobX's objects, collections and boxes, by their current values. */
export const mobx: Family = {
  view(value) {
    if (!('__mobxGlobals' in globalThis)) return undefined;
    if (BRANDS.some((brand) => brand in value)) return untracked(() => brandedView(value));
    const administration = shapeOf(value).builtIn === 'Object' && underSymbol(value, ADMINISTRATION);
    return isObject(administration) ? untracked(() => objectView(value, administration)) : undefined;
  },
};
