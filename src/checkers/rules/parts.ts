// What a path can name in a value, and how to read it.
import { isObject } from '../../errors/misuse.js';
import { isContainer } from '../../equality/equatable-protocol.js';
import { ownValue, sourceOf } from '../../equality/hidden-state.js';
import { errorFields, errorKind } from '../../equality/kinds/error.js';
import { extraKeys, pickFields } from '../../equality/kinds/fields.js';
import type { Fields } from '../../equality/keys.js';
import { privateKey } from '../../equality/private-key.js';
import type { Reader, Reading } from '../../equality/rule.js';
import { gettersOf, shapeOf } from '../../equality/shape.js';

type Part = readonly [step: unknown, value: unknown];

/** The public and the private fields of an object, in a record of their own. */
export function allFields({ contents, kind, shape, privateFields }: Reading): Fields {
  const isHandle = kind !== shape.kind;
  const keys = !isHandle ? extraKeys(contents) : shape.ownClasses.length > 0 ? Object.keys(contents) : [];
  return Object.assign(kind === errorKind ? errorFields(contents) : pickFields(contents, keys), privateFields?.values);
}

/** The elements, entries, members and fields of a value. A part without a name has the step `undefined`. */
export function* partsOf(value: object, reader: Reader): Generator<Part> {
  const reading = reader.read(value);
  const { contents, kind } = reading;
  const { builtIn } = reading.shape;
  if (Array.isArray(contents) || (ArrayBuffer.isView(contents) && builtIn !== 'DataView')) {
    yield* Array.prototype.entries.call(contents);
  } else if (builtIn === 'Map' || builtIn === 'Set' || isContainer(contents)) {
    const isMap = 'get' in contents;
    for (const item of (kind.unwrap?.(contents) ?? contents) as Iterable<Part>) {
      yield isMap ? [isObject(item[0]) ? undefined : item[0], item[1]] : [undefined, item];
    }
    if (isContainer(value)) return;
  }
  const fields = allFields(reading);
  for (const key of Reflect.ownKeys(fields)) yield [key, fields[key]];
}

function privateKeyFor(key: PropertyKey): PropertyKey {
  return typeof key === 'string' ? privateKey(key.replace(/^#/, '')) : key;
}

/** Reads a key as code would, or else from the object's view or private fields. Boxed, as it may hold `undefined`. */
export function readField(holder: object, key: PropertyKey, reader: Reader): { value: unknown } | undefined {
  if (key in holder) return { value: (holder as Fields)[key] };
  const reading = reader.read(holder);
  const { contents } = reading;
  if (contents !== holder) {
    if (contents instanceof Map && contents.has(key)) return { value: contents.get(key) };
    if (Object.hasOwn(contents, key)) return { value: (contents as Fields)[key] };
  }
  const values = reading.privateFields?.values ?? {};
  return Object.hasOwn(values, privateKeyFor(key)) ? { value: values[privateKeyFor(key)] } : undefined;
}

/** Whether the object's class has a private field of this name, which cannot be read here. */
export function hidesField(holder: object, key: PropertyKey, reader: Reader): boolean {
  const { hasPrivateState, ownClasses } = shapeOf(holder);
  if (!hasPrivateState || typeof key !== 'string' || !/^#?\w+$/.test(key)) return false;
  // A compiler that lowers `#cents` names it `_cents` or `_Money_cents`.
  const mention = new RegExp(`[#_]${key.replace('#', '')}\\b`);
  const { hidden, privateFields } = reader.read(holder);
  return (
    hidden !== undefined &&
    privateFields === undefined &&
    ownClasses.some((prototype) => mention.test(sourceOf(ownValue(prototype, 'constructor'))))
  );
}

/** A getter counts, since its callers cannot tell it from a field. A method does not. */
export function hasField(holder: object, key: PropertyKey, reader: Reader): boolean {
  if (Object.hasOwn(holder, key)) return true;
  if (key in holder) return gettersOf(holder).includes(key as string);
  return readField(holder, key, reader) !== undefined || hidesField(holder, key, reader);
}
