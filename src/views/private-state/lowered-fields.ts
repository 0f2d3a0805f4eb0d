// Compilers lower a #private field to a WeakMap beside the class, or in loose mode to a key that no one else knows.
// They name and call their helpers in many ways, so this goes by what the variables around the class hold.
import { isObject } from '../../errors/misuse.js';
import { unlessItThrows } from '../../errors/unless-it-throws.js';
import { classOf, methodsOf, ownValue, sourceOf } from '../../equality/hidden-state.js';
import { scopesOf } from './inspector.js';
import { tablesOfHelper, tableUsesIn, type Chain } from './table-uses.js';

export interface LoweredField {
  readonly name: string;
  /** The table, or the key. */
  readonly store: unknown;
  /** Gives the value, boxed, if the instance has it. */
  read(instance: object): { value: unknown } | undefined;
}

interface Store {
  readonly variable: string;
  readonly store: unknown;
  /** The first key of the descriptor that stands for the value, if one does. */
  readonly descriptor?: string | undefined;
}

/** Most classes have none of these, and then the parser is not loaded. */
const MAY_USE_TABLE = /\(\s*_?this\d*\s*[,)]|writable/;

/** `_cents` and tsc's `_Money_cents` were `#cents`. A compiler numbers the name when two classes share it. */
function fieldName(variable: string, className: string, words: readonly string[]): string {
  const prefix = `_${className.replace(/^_/, '')}_`;
  const name = variable.startsWith(prefix) ? variable.slice(prefix.length) : variable.replace(/^_(?=.)/, '');
  const unnumbered = name.replace(/(?<=.)[_$]?\d+$/, '');
  return !words.includes(name) && words.includes(unnumbered) ? unnumbered : name;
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
  if (!isObject(store)) return undefined;
  return [WeakMap, Map].find((kind) => unlessItThrows(() => kind.prototype.has.call(store, kind)) !== undefined);
}

function readerOf({ store, descriptor }: Store): LoweredField['read'] {
  const table = tableKind(store)?.prototype as WeakMap<object, unknown> | undefined;
  return (instance) => {
    if (table)
      return table.has.call(store, instance) ? storedValue(table.get.call(store, instance), descriptor) : undefined;
    const property = Object.getOwnPropertyDescriptor(instance, store as PropertyKey);
    return property?.enumerable === false ? { value: property.value as unknown } : undefined;
  };
}

const UNDECLARED = {};

/** Gives what a chain leads to, as seen from inside a function. An import stands in a module object. */
function lookUpFrom(code: object): (chain: Chain) => unknown {
  const scopes = scopesOf(code);
  return ([variable = '', ...members]) => {
    const scope = scopes.find((variables) => Object.hasOwn(variables, variable));
    const member = (holder: unknown, key: string): unknown =>
      unlessItThrows((): unknown => Reflect.get(holder as object, key));
    return scope ? members.reduce(member, ownValue(scope, variable)) : UNDECLARED;
  };
}

function storesOfHelper(helper: unknown): Store[] {
  const chains = tablesOfHelper(helper);
  const lookUp = chains.length > 0 ? lookUpFrom(helper as object) : undefined;
  const stores = chains.map((chain) => ({ variable: chain.at(-1) as string, store: lookUp?.(chain) }));
  return stores.filter(({ store }) => tableKind(store) === WeakMap);
}

function isLooseKey(store: unknown): boolean {
  return typeof store === 'string' && store.startsWith('__private_');
}

/** Nothing if the code keeps state in something that cannot be found or read. */
function storesOf(code: object, isConstructor: boolean, wasReplaced: boolean): Store[] | undefined {
  const source = sourceOf(code);
  if (!isConstructor && !wasReplaced && !MAY_USE_TABLE.test(source)) return [];
  const lookUp = lookUpFrom(code);
  const words = [...new Set(source.match(/(?<![\p{ID_Continue}$]|[^.]\.)[\p{ID_Continue}$]+/gu))];
  // A constructor names every field. If it was replaced, the methods have to do.
  const stores: Store[] = (isConstructor || wasReplaced ? words : [])
    .map((variable) => ({ variable, store: lookUp([variable]) }))
    .filter(({ store }) => tableKind(store) === WeakMap || (wasReplaced && isLooseKey(store)));
  if (stores.length === 0 && !MAY_USE_TABLE.test(source)) return [];

  const uses = tableUsesIn(code, isConstructor);
  if (uses === undefined) return /\.[gs]et\(this\b/.test(source) ? undefined : stores;
  for (const { chain, isSure } of uses.keyed) {
    const store = lookUp(chain);
    if (typeof store === 'function') continue;
    if (tableKind(store)) stores.push({ variable: chain.at(-1) as string, store });
    // Reflect and lodash have a `set` that writes to the object itself.
    else if ((isSure || store === UNDECLARED) && !/^(?:Reflect|_|lodash)$/.test(chain[0] as string)) return undefined;
  }
  for (const [variable, descriptor] of uses.described) {
    const store = lookUp([variable]);
    if (descriptor === 'writable' && /^(?:string|symbol)$/.test(typeof store)) stores.push({ variable, store });
  }
  // tsc and esbuild keep the value itself, also if it looks like a descriptor.
  const described = /__classPrivateField|__privateAdd/.test(source) ? undefined : uses.described;
  return [
    ...stores.map((found) => ({ ...found, descriptor: described?.get(found.variable) })),
    ...uses.helpers.flatMap((chain) => storesOfHelper(lookUp(chain))),
  ];
}

/** The lowered fields of one class, or nothing if one of its stores cannot be found. It needs the inspector. */
export function loweredFieldsOf(prototype: object): LoweredField[] | undefined {
  const constructor = ownValue(prototype, 'constructor') as { name?: unknown } | undefined;
  const fields: LoweredField[] = [];
  const own = classOf(prototype);
  // Only the source of a `class` has its methods in it.
  for (const code of own && sourceOf(own).startsWith('class') ? [own] : methodsOf(prototype)) {
    const stores = storesOf(code, code === own, own === undefined && constructor !== undefined);
    if (stores === undefined) return undefined;
    for (const found of stores) {
      const name = fieldName(found.variable, String(constructor?.name), sourceOf(code).split(/[^\w$]+/));
      fields.push({ name, store: found.store, read: readerOf(found) });
    }
  }
  return fields;
}
