import { escapeText, escapeUnit, quoteText } from '../errors/escape-text.js';
import { isObject } from '../errors/misuse.js';
import { fieldKeys } from '../equality/kinds/fields.js';
import type { Fields } from '../equality/keys.js';
import { shapeOf } from '../equality/shape.js';

/** Ends the writing of cyclic and of very large values. */
const MAX_PARTS = 1000;

/** Escapes what cannot be seen, and the accents that make two forms of a text look alike. */
export function stringSource(text: string): string {
  const invisible = text === text.normalize() ? /(?! )[\p{Cf}\p{Z}]/gu : /[^ -~]/gu;
  return quoteText(text).replace(invisible, (character) => character.split('').map(escapeUnit).join(''));
}

export function primitiveSource(value: unknown): string {
  if (typeof value === 'string') return stringSource(value);
  if (typeof value === 'bigint') return `${value}n`;
  return Object.is(value, -0) ? '-0' : escapeText(String(value));
}

export function keySource(key: PropertyKey): string {
  if (typeof key !== 'string') return `[${primitiveSource(key)}]`;
  if (key === '__proto__') return '["__proto__"]';
  return /^[A-Za-z_$][\w$]*$/.test(key) ? key : stringSource(key);
}

/** A long run of one character, as the search makes it. */
const RUN = /^([^]*?)(\w)\2{39,}$/;

/** Code for a value that is more than a primitive, or nothing to leave it to `literalSource`. */
type Special = (value: unknown, isLiteral: boolean) => string | undefined;

const LITERAL_FAMILY = /^(?:Object|\w*Array|Set|Map|Date|RegExp|URL|URLSearchParams|Buffer|ArrayBuffer|DataView)$/;

/** Whether it is a view of a part of a small buffer. Node cuts its own Buffers out of a large pool. */
export function isWindow(value: unknown): value is ArrayBufferView {
  if (!ArrayBuffer.isView(value)) return false;
  return value.byteLength < value.buffer.byteLength && value.buffer.byteLength <= MAX_PARTS;
}

/** Code that builds the value, or nothing if no literal can. */
export function literalSource(root: unknown, special?: Special): string | undefined {
  let parts = 0;
  const list = (items: Iterable<unknown>): string => `[${Array.from(items, write).join(', ')}]`;

  function write(value: unknown): string {
    if (++parts > MAX_PARTS) throw new RangeError();
    const [, start, repeated] = (typeof value === 'string' && value.length < 1000 && RUN.exec(value)) || [];
    if (repeated) return `${stringSource(start ?? '')}.padEnd(${(value as string).length}, "${repeated}")`;
    if (Object(value) !== value && typeof value !== 'symbol') return primitiveSource(value);
    const family = isObject(value) ? shapeOf(value).classId : undefined;
    const isLiteral = typeof family === 'string' && LITERAL_FAMILY.test(family);
    const code = special?.(value, isLiteral);
    if (code !== undefined) return code;
    if (!isLiteral) throw new RangeError();
    if (family === 'Array') return list(value as unknown[]);
    if (family === 'Set' || family === 'Map') return `new ${family}(${list(value as Set<unknown>)})`;
    if (family === 'Date') return `new Date(${write((value as Date).toJSON() ?? NaN)})`;
    if (family === 'RegExp') return escapeText((value as RegExp).toString());
    if (family === 'URL' || family === 'URLSearchParams') return `new ${family}(${write((value as URL).toString())})`;
    if (ArrayBuffer.isView(value) && family !== 'Buffer' && (family === 'DataView' || isWindow(value))) {
      const length = 'length' in value ? (value.length as number) : value.byteLength;
      return `new ${family}(${write(value.buffer)}, ${value.byteOffset}, ${length})`;
    }
    if (isWindow(value)) return `Buffer.from(${write(value.buffer)}, ${value.byteOffset}, ${value.byteLength})`;
    if (family === 'Buffer') return `Buffer.from(${list(value as Uint8Array)})`;
    if (family === 'ArrayBuffer') return `new Uint8Array(${list(new Uint8Array(value as ArrayBuffer))}).buffer`;
    if (family !== 'Object') return `new ${family}(${list(value as Uint8Array)})`;
    const fields = fieldKeys(value as object).map((key) => `${keySource(key)}: ${write((value as Fields)[key])}`);
    const record = fields.length > 0 ? `{ ${fields.join(', ')} }` : '{}';
    return Object.getPrototypeOf(value) === null ? `Object.assign(Object.create(null), ${record})` : record;
  }

  try {
    return write(root);
  } catch {
    return undefined;
  }
}
