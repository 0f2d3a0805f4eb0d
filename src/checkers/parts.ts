// What a path can name in a value, and how to read it.
import { isObject } from '../errors/misuse.js';
import { isContainer } from '../equality/equatable-protocol.js';
import { HOST_OBJECT, ownValue, PRIVATE_FIELDS, sourceOf } from '../equality/hidden-state.js';
import { errorFields, errorKind } from '../equality/kinds/error.js';
import { extraKeys, pickFields, type Fields } from '../equality/kinds/fields.js';
import { privateKey } from '../equality/private-key.js';
import { gettersOf, shapeOf, unlistedStateOf } from '../equality/shape.js';
import type { Views } from '../equality/views.js';

type Part = readonly [step: unknown, value: unknown];

export function contentsOf(value: object, views: Views | undefined): object {
  return views?.contentsOf(value) ?? value;
}

/** The public and the private fields of an object, in a record of their own, and why there may be more. */
export function stateOf(value: object, views: Views | undefined): { fields: Fields; hidden: string | undefined } {
  const unlisted = unlistedStateOf(value, views);
  const keys = unlisted === HOST_OBJECT ? [] : extraKeys(value);
  const fields = shapeOf(value).kind === errorKind ? errorFields(value) : pickFields(value, keys);
  return typeof unlisted === 'string'
    ? { fields, hidden: unlisted }
    : { fields: Object.assign(fields, unlisted), hidden: undefined };
}

/** The elements, entries, members and fields of a value. A part without a name has the step `undefined`. */
export function* partsOf(value: object, views: Views | undefined): Generator<Part> {
  const contents = contentsOf(value, views);
  const { builtIn, kind } = shapeOf(contents);
  if (Array.isArray(contents) || (ArrayBuffer.isView(contents) && builtIn !== 'DataView')) {
    yield* Array.prototype.entries.call(contents);
  } else if (builtIn === 'Map' || builtIn === 'Set' || isContainer(contents)) {
    const isMap = 'get' in contents;
    for (const item of (kind.unwrap?.(contents) ?? contents) as Iterable<Part>) {
      yield isMap ? [isObject(item[0]) ? undefined : item[0], item[1]] : [undefined, item];
    }
    if (isContainer(contents)) return;
  }
  const { fields } = stateOf(contents, views);
  for (const key of Reflect.ownKeys(fields)) yield [key, fields[key]];
}

function privateKeyFor(key: PropertyKey): PropertyKey {
  return typeof key === 'string' ? privateKey(key.replace(/^#/, '')) : key;
}

/** Reads a key as code would, or else from the object's view or private fields. Boxed, as it may hold `undefined`. */
export function readField(holder: object, key: PropertyKey, views: Views | undefined): { value: unknown } | undefined {
  if (key in holder) return { value: (holder as Fields)[key] };
  if (views === undefined) return undefined;
  const contents = views.contentsOf(holder);
  if (contents !== holder) {
    if (contents instanceof Map && contents.has(key)) return { value: contents.get(key) };
    if (Object.hasOwn(contents, key)) return { value: (contents as Fields)[key] };
  }
  const unlisted = unlistedStateOf(contents, views);
  return isObject(unlisted) && privateKeyFor(key) in unlisted ? { value: unlisted[privateKeyFor(key)] } : undefined;
}

/** Whether the object's class has a private field of this name, which cannot be read here. */
export function hidesField(holder: object, key: PropertyKey, views: Views | undefined): boolean {
  const { hidden, classes = [] } = shapeOf(holder);
  if (hidden !== PRIVATE_FIELDS || typeof key !== 'string' || !/^#?\w+$/.test(key)) return false;
  // A compiler that lowers `#cents` names it `_cents` or `_Money_cents`.
  const mention = new RegExp(`[#_]${key.replace('#', '')}\\b`);
  return (
    typeof unlistedStateOf(holder, views) === 'string' &&
    classes.some((prototype) => mention.test(sourceOf(ownValue(prototype, 'constructor'))))
  );
}

/** A getter counts, since its callers cannot tell it from a field. A method does not. */
export function hasField(holder: object, key: PropertyKey, views: Views | undefined): boolean {
  if (Object.hasOwn(holder, key)) return true;
  if (key in holder) return gettersOf(holder).includes(key as string);
  return readField(holder, key, views) !== undefined || hidesField(holder, key, views);
}
