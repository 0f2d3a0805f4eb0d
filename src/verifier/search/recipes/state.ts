// What a value holds, private fields included: a second opinion beside its own equality.
import { isObject } from '../../../errors/misuse.js';
import { unlessItThrows } from '../../../errors/unless-it-throws.js';
import { isSealed, shapeOf } from '../../../equality/shape.js';
import { partsOf } from '../../../checkers/rules/parts.js';
import { TestReader } from '../../../views/test-reader.js';

/** The keys that lead to a part of a value's state. */
export type StatePath = readonly unknown[];

/** A snapshot of a value. */
export interface State {
  /** A primitive, or what the parts are parts of. */
  readonly label: unknown;
  readonly parts?: ReadonlyMap<unknown, State>;
  /** The object itself. */
  readonly object?: object;
}

const MAX_PARTS = 3000;
const UNDEFINED: State = { label: undefined };
/** The label of a function, or of an object whose state cannot be read. */
const OPAQUE = Symbol('opaque');

function statePartsOf(value: object, reader: TestReader): Iterable<readonly [unknown, unknown]> {
  const { builtIn } = shapeOf(value);
  if (builtIn === 'RegExp') return Object.entries({ source: (value as RegExp).source, flags: (value as RegExp).flags });
  if (builtIn === 'ArrayBuffer' || builtIn === 'DataView') {
    const { buffer = value as ArrayBuffer, byteOffset, byteLength } = value as Partial<DataView>;
    return statePartsOf(new Uint8Array(buffer, byteOffset, byteLength), reader);
  }
  const length = Array.isArray(value) || ArrayBuffer.isView(value) ? (value as unknown[]).length : undefined;
  const size = builtIn === 'Set' ? (value as Set<unknown>).size : length;
  return (function* () {
    if (size !== undefined) yield ['length', size] as const;
    // A lazy collection of a library may never end, so only its fields are read.
    const isLazy = builtIn === 'Object' && Symbol.iterator in value && !isSealed(value);
    yield* isLazy ? Object.entries(value) : partsOf(value, reader);
  })();
}

export function stateOf(root: unknown): State {
  const reader = new TestReader();
  const open = new Set<object>();
  let left = MAX_PARTS;
  const read = (value: unknown): State => {
    if (!isObject(value)) return { label: typeof value === 'function' ? OPAQUE : value };
    const { classId, builtIn } = shapeOf(value);
    if (builtIn === 'Date') return { label: Date.prototype.getTime.call(value) };
    if (classId === 'URL' || classId === 'URLSearchParams') return { label: (value as URL).toString() };
    if (open.has(value) || reader.read(value).hidden !== undefined) return { label: OPAQUE };
    const parts = new Map<unknown, State>();
    let index = 0;
    open.add(value);
    for (const [key, part] of statePartsOf(value, reader)) {
      if (left-- <= 0) break;
      parts.set(key ?? index++, read(part));
    }
    open.delete(value);
    return { label: classId, parts, object: value };
  };
  return unlessItThrows(() => read(root)) ?? { label: OPAQUE };
}

/** Every part with its path, the root included. */
export function* allParts(state: State, path: StatePath = []): Generator<[StatePath, State]> {
  yield [path, state];
  for (const [key, part] of state.parts ?? []) yield* allParts(part, [...path, key]);
}

/** Where two states differ. An element that only one list has shows in its length alone. */
export function stateDifferences(a: State, b: State, path: StatePath = []): StatePath[] {
  if (!Object.is(a.label, b.label)) return [path];
  const isList = a.parts?.has('length') === true;
  const keys = new Set([...(a.parts?.keys() ?? []), ...(b.parts?.keys() ?? [])]);
  return [...keys].flatMap((key) => {
    const [first, second] = [a.parts?.get(key), b.parts?.get(key)];
    if (isList && typeof key === 'number' && !(first && second)) return [];
    return stateDifferences(first ?? UNDEFINED, second ?? UNDEFINED, [...path, key]);
  });
}

export function haveSameState(a: unknown, b: unknown): boolean {
  return stateDifferences(stateOf(a), stateOf(b)).length === 0;
}

/** Whether the platform or a closure may hold what the snapshot does not show. */
export function isHidden({ label, parts }: State): boolean {
  return label === OPAQUE || (label === 'Object' && [...(parts?.values() ?? [])].some((part) => part.label === OPAQUE));
}

/** A constructor that checks nothing may turn its arguments into NaN or an invalid date. */
export function holdsNaN(value: unknown): boolean {
  return [...allParts(stateOf(value))].some(([, { label }]) => Number.isNaN(label));
}
