import { isObject } from '../errors/misuse.js';
import { bytesOf, type Binary } from '../equality/kinds/binary.js';
import { haveSameType, shapeOf } from '../equality/shape.js';
import { primitiveSource } from './source-text.js';
import { formatCount, type Lines } from './layout.js';
import type { Palette } from './palette.js';
import { classNameOf } from './class-name.js';
import { firstMismatch } from './text-evidence.js';

const WINDOW = 12;
const LEAD = 4;

function isBinary(value: unknown): value is Binary {
  return ArrayBuffer.isView(value) || (isObject(value) && shapeOf(value).builtIn.endsWith('ArrayBuffer'));
}

function bytesOrElements(value: Binary): Uint8Array {
  return 'length' in value ? (value as Uint8Array) : bytesOf(value);
}

/** A window round the first change in two pieces of binary data. */
export function binaryEvidence(actual: unknown, expected: unknown, palette: Palette): Lines | undefined {
  if (!isBinary(actual) || !isBinary(expected) || !haveSameType(actual, expected)) return undefined;
  const a = bytesOrElements(actual);
  const b = bytesOrElements(expected);
  const index = firstMismatch(a, b);
  if (index === a.length && index === b.length) return undefined;

  const isBytes = shapeOf(a).builtIn === 'Uint8Array';
  const start = Math.max(0, index - LEAD);
  const show = (elements: Uint8Array): string => {
    const texts = Array.from(elements.subarray(start, start + WINDOW), (element, offset) => {
      const text = isBytes ? element.toString(16).padStart(2, '0') : primitiveSource(element);
      return start + offset === index ? `[${text}]` : text;
    });
    const window = [...(start > 0 ? ['…'] : []), ...texts, ...(start + WINDOW < elements.length ? ['…'] : [])];
    return `${classNameOf(actual)}(${formatCount(elements.length)}) ${window.join(' ')}`.trim();
  };

  const length = Math.max(a.length, b.length);
  let differing = 0;
  for (let at = index; at < length; at++) if (!Object.is(a[at], b[at])) differing++;
  return [
    `Expected: ${palette.expected(show(b))}`,
    `Received: ${palette.received(show(a))}`,
    `First difference at index ${formatCount(index)}; ${formatCount(differing)} of ${formatCount(length)} ${isBytes ? 'bytes (in hex)' : 'elements'} differ.`,
  ];
}
