import type { ForeignProtocol, Hashing, Method, Relation, Walk } from './rule.js';

export const FOREIGN_PROTOCOLS: readonly ForeignProtocol[] = [
  { equals: /* @__PURE__ */ Symbol.for('effect/Equal'), hash: /* @__PURE__ */ Symbol.for('effect/Hash') },
  { equals: '~effect/Equal', hash: '~effect/Hash' },
  {
    equals: /* @__PURE__ */ Symbol.for('@esfx/equatable:Equatable.equals'),
    hash: /* @__PURE__ */ Symbol.for('@esfx/equatable:Equatable.hash'),
  },
  { equals: 'fantasy-land/equals', hash: 'hashCode' },
  { equals: 'equals', hash: 'hashCode', isCommonName: true },
  { equals: 'isEqual', hash: 'hashCode', isCommonName: true },
];

/** Asks with `in` first, since a proxy may invent or refuse the keys that it lacks. */
export function methodAt(value: object, key: PropertyKey): Method | undefined {
  const method = key in value && (value as Record<PropertyKey, unknown>)[key];
  return typeof method === 'function' ? (method as Method) : undefined;
}

/** Reads descriptors, since a getter may throw when it is called on a prototype. */
export function protocolOfClass(prototypes: readonly object[]): ForeignProtocol | undefined {
  return FOREIGN_PROTOCOLS.find(({ equals }) =>
    prototypes.some((prototype) => typeof Object.getOwnPropertyDescriptor(prototype, equals)?.value === 'function'),
  );
}

/** On a plain object a string key is data, so only a symbol can announce a protocol. */
export function protocolOfPlainObject(value: object): ForeignProtocol | undefined {
  return FOREIGN_PROTOCOLS.find(({ equals }) => typeof equals === 'symbol' && methodAt(value, equals));
}

export function compareForeign(
  actual: object,
  expected: object,
  protocol: ForeignProtocol,
  relation: Relation,
  walk: Walk,
): boolean {
  // A constructor may bind the method to its instance; the class still holds the implementation.
  const implementationOf = (value: object): Method | undefined =>
    methodAt((Object.getPrototypeOf(value) as object | null) ?? value, protocol.equals) ??
    methodAt(value, protocol.equals);

  // Foreign methods may throw on, or accept, a value of another type.
  const method = implementationOf(actual);
  if (method === undefined || method !== implementationOf(expected)) return walk.differ(actual, expected, 'type');
  return walk.ask(actual, expected, method, relation, false);
}

export function hashForeign(value: object, protocol: ForeignProtocol, hashing: Hashing): number {
  const method = methodAt(value, protocol.hash);
  // Equal values may differ in any field, so without a method only a constant is safe.
  return method ? hashing.ask(value, method) : 0x2748774c;
}
