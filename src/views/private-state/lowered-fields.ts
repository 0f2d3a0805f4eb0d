// Compilers lower a #private field to a WeakMap beside the class, or in loose mode to a key that no one else knows.
import { isObject } from '../../errors/misuse.js';
import { unlessItThrows } from '../../errors/unless-it-throws.js';
import { ownValue, sourceOf } from '../../equality/hidden-state.js';
import { scopesOf } from './inspector.js';

/** Gives the value of one field, boxed, if the instance has it. */
export type LoweredField = { readonly name: string; read(instance: object): { value: unknown } | undefined };

/** `_cents` and tsc's `_Money_cents` were `#cents`. A compiler numbers the name when two classes share it. */
function fieldName(store: string, className: string, source: string): string {
  const variable = store.split('.').at(-1) ?? store;
  const prefix = `_${className.replace(/^_/, '')}_`;
  const name = variable.startsWith(prefix) ? variable.slice(prefix.length) : variable.replace(/^_(?=.)/, '');
  const mentions = (word: string): boolean => source.split(/[^\w$]+/).includes(word);
  const unnumbered = name.replace(/(?<=.)[_$]?\d+$/, '');
  return !mentions(name) && mentions(unnumbered) ? unnumbered : name;
}

/** SWC and older Babel keep a descriptor in the table, and not the value itself. The source shows which. */
function descriptorIn(source: string, store: string): string | undefined {
  const compact = source.replace(/\s/g, '');
  const starts = [`,${store},{`, `${store}.set(this,{`].map((start) => compact.split(start)[1] ?? '');
  // tsc and esbuild write the same for a field whose first value is such an object.
  if (/__classPrivateField|__privateAdd/.test(compact)) return undefined;
  return starts.map((rest) => /^(writable|get):/.exec(rest)?.[1]).find(Boolean);
}

function storedValue(stored: unknown, descriptor: string | undefined): { value: unknown } | undefined {
  const keys = descriptor && isObject(stored) ? Object.keys(stored).sort().join() : '';
  if (descriptor === 'writable' && keys === 'value,writable') return stored as { value: unknown };
  // A private accessor holds no state.
  const isAccessor =
    keys === 'get,set' && Object.values(stored as object).every((part) => !part || typeof part === 'function');
  return descriptor === 'get' && isAccessor ? undefined : { value: stored };
}

function tableKind(store: unknown): typeof WeakMap | typeof Map | undefined {
  return [WeakMap, Map].find((kind) => unlessItThrows(() => kind.prototype.has.call(store, kind)) !== undefined);
}

/** `null` stands for a store that turns out to hold no state, and `undefined` for one that cannot be read. */
function readerOf(store: unknown, descriptor: string | undefined): LoweredField['read'] | null | undefined {
  const table = tableKind(store)?.prototype as WeakMap<object, unknown> | undefined;
  if (table) {
    return (instance) =>
      table.has.call(store, instance) ? storedValue(table.get.call(store, instance), descriptor) : undefined;
  }
  if (typeof store === 'string' || typeof store === 'symbol') {
    return (instance) => {
      const property = Object.getOwnPropertyDescriptor(instance, store);
      return property?.enumerable === false ? { value: property.value as unknown } : undefined;
    };
  }
  // A WeakSet is the brand of private methods, and a function is an argument of a helper that looked like ours.
  return typeof store === 'function' || Object.prototype.toString.call(store) === '[object WeakSet]' ? null : undefined;
}

/** The lowered fields of one class, or nothing if one of its stores cannot be found. */
export function loweredFieldsOf(prototype: object, stores: readonly string[]): LoweredField[] | undefined {
  const constructor = ownValue(prototype, 'constructor') as { name: string };
  const scopes = scopesOf(constructor);
  const fields: LoweredField[] = [];
  for (const store of new Set(stores)) {
    const steps = store.split('.');
    // An import stands one step further, in a module object.
    const scope: unknown = scopes.find((variables) => (steps[0] as string) in variables);
    const table = steps.reduce((holder, step) => (Object(holder) as Record<string, unknown>)[step], scope);
    const read = readerOf(table, descriptorIn(sourceOf(constructor), store));
    if (read === undefined) return undefined;
    if (read !== null) fields.push({ name: fieldName(store, String(constructor.name), sourceOf(constructor)), read });
  }
  return fields;
}
