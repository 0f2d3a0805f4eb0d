import { escapeText, escapeUnit, quoteText } from '../errors/escape-text.js';
import { isObject } from '../errors/misuse.js';
import { fieldKeys, type Fields } from '../equality/kinds/fields.js';
import { shapeOf } from '../equality/shape.js';

/** Ends the writing of cyclic and of very large values. */
const MAX_PARTS = 200;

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

/** Code that builds the value, or nothing if no literal can. */
export function sourceOf(root: unknown): string | undefined {
  let parts = 0;
  const list = (items: Iterable<unknown>): string => `[${Array.from(items, write).join(', ')}]`;

  function write(value: unknown): string {
    if (++parts > MAX_PARTS || typeof value === 'function' || typeof value === 'symbol') throw new RangeError();
    if (!isObject(value)) return primitiveSource(value);
    const { family } = shapeOf(value);
    if (family === 'Array') return list(value as unknown[]);
    if (family === 'Set' || family === 'Map') return `new ${family}(${list(value as Set<unknown>)})`;
    if (family === 'Date') return `new Date(${write((value as Date).toJSON() ?? NaN)})`;
    if (family === 'RegExp') return escapeText((value as RegExp).toString());
    if (family === 'URL' || family === 'URLSearchParams') return `new ${family}(${write((value as URL).toString())})`;
    if (family === 'Buffer') return `Buffer.from(${list(value as Uint8Array)})`;
    if (typeof family === 'string' && family.endsWith('Array')) return `new ${family}(${list(value as Uint8Array)})`;
    if (family !== 'Object') throw new RangeError();
    const fields = fieldKeys(value).map((key) => `${keySource(key)}: ${write((value as Fields)[key])}`);
    return fields.length > 0 ? `{ ${fields.join(', ')} }` : '{}';
  }

  try {
    return write(root);
  } catch {
    return undefined;
  }
}
