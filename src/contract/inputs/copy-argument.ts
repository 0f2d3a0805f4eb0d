import { isObject } from '../../errors/misuse.js';
import { unlessItThrows } from '../../errors/unless-it-throws.js';
import { fieldKeys, type Fields } from '../../equality/kinds/fields.js';
import { equals } from '../../equality/relations.js';
import { shapeOf } from '../../equality/shape.js';
import { equalityMethodOf, hasHonouredEquality } from '../methods/raw-methods.js';
import { isReturnedError } from './maker.js';
import { Construction, isPlainObject, setField } from './structure.js';

/** The instances that have no equality of their own. Each is built once, since its identity is all it has. */
const identities = new WeakMap<Construction, unknown>();

/** An object without an equality of its own, such as a member of an enum, is its identity, and so stays itself. */
function copyValueObject(value: object): object {
  if (!hasHonouredEquality(value) || shapeOf(value).hidden !== undefined) return value;
  const copy = Object.create(Object.getPrototypeOf(value) as object, Object.getOwnPropertyDescriptors(value)) as object;
  return unlessItThrows(() => equals(copy, value) && equals(value, copy)) ? copy : value;
}

function copyLeaf(value: object): object {
  const { family } = shapeOf(value);
  if (family === 'Date') return new Date(value as Date);
  if (family === 'RegExp') return new RegExp(value as RegExp);
  if (family === 'URL') return new URL((value as URL).href);
  if (family === 'URLSearchParams') return new URLSearchParams(value as URLSearchParams);
  if (family === 'ArrayBuffer') return (value as ArrayBuffer).slice(0);
  // Buffer's own slice would share the memory.
  if (ArrayBuffer.isView(value) && 'length' in value) return Uint8Array.prototype.slice.call(value);
  return copyValueObject(value);
}

function construct(construction: Construction, atoms: ReadonlySet<unknown>): unknown {
  const { maker, args } = construction;
  const value = identities.get(construction) ?? maker.make(args.map((part) => copyArgument(part, atoms)));
  if (!isObject(value) || isReturnedError(maker, value))
    throw new RangeError(`${maker.callee} rejected its arguments.`);
  if (!equalityMethodOf(value)) identities.set(construction, value);
  return value;
}

/** A deep copy, so that a comparison by reference shows and a constructor cannot change the user's rows. */
export function copyArgument(value: unknown, atoms: ReadonlySet<unknown>, copies?: Map<object, object>): unknown {
  if (!isObject(value) || atoms.has(value)) return value;
  if (value instanceof Construction) return construct(value, atoms);
  const made = copies ?? new Map<object, object>();
  if (made.has(value)) return made.get(value);
  const start = <T extends object>(copy: T): T => (made.set(value, copy), copy);
  const copyOf = (part: unknown): unknown => copyArgument(part, atoms, made);

  const { family } = shapeOf(value);
  if (family === 'Set') {
    const copy = start(new Set());
    for (const member of value as Set<unknown>) copy.add(copyOf(member));
  } else if (family === 'Map') {
    const copy = start(new Map());
    for (const [key, part] of value as Map<unknown, unknown>) copy.set(copyOf(key), copyOf(part));
  } else if (family === 'Array' || isPlainObject(value)) {
    const copy = start(
      Array.isArray(value)
        ? new Array(value.length)
        : (Object.create(Object.getPrototypeOf(value) as object) as object),
    );
    for (const key of fieldKeys(value)) setField(copy, key, copyOf((value as Fields)[key]));
    if (Object.isFrozen(value)) Object.freeze(copy);
  } else start(copyLeaf(value));
  return made.get(value);
}
