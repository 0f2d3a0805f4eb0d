import { avalanche, mix } from '../../hashing/mix.js';
import { hashNumber } from '../../hashing/primitive-hash.js';
import { hashSequence } from './array.js';
import type { Kind } from '../rule.js';

export type Binary = ArrayBufferLike | ArrayBufferView;
type Elements = ArrayBufferView & ArrayLike<number>;

interface Host {
  readonly Buffer?: { compare?(a: Uint8Array, b: Uint8Array): number };
}

/** Below this size a loop is done before a native call has started. */
const NATIVE_FROM_BYTES = 64;

export function bytesOf(value: Binary): Uint8Array {
  // A detached buffer has no length, and cannot be viewed.
  if (value.byteLength === 0) return new Uint8Array();
  return ArrayBuffer.isView(value)
    ? new Uint8Array(value.buffer, value.byteOffset, value.byteLength)
    : new Uint8Array(value);
}

function sameBytes(actual: Binary, expected: Binary): boolean {
  if (actual.byteLength !== expected.byteLength) return false;
  const a = bytesOf(actual);
  const b = bytesOf(expected);
  const native = a.length < NATIVE_FROM_BYTES ? undefined : (globalThis as Host).Buffer?.compare?.(a, b);
  if (native !== undefined) return native === 0;
  for (let index = 0; index < a.length; index++) if (a[index] !== b[index]) return false;
  return true;
}

function hashBytes(value: Binary): number {
  const bytes = bytesOf(value);
  const words = new DataView(bytes.buffer, bytes.byteOffset, bytes.length);
  let hash = bytes.length;
  let index = 0;
  for (; index + 4 <= bytes.length; index += 4) hash = mix(hash, words.getInt32(index, true));
  for (; index < bytes.length; index++) hash = mix(hash, words.getUint8(index));
  return avalanche(hash);
}

// One NaN has many bit patterns, so floats may be equal where their bytes are not.
function sameFloats(actual: Elements, expected: Elements): boolean {
  if (actual.length !== expected.length) return false;
  for (let index = 0; index < actual.length; index++) if (!Object.is(actual[index], expected[index])) return false;
  return true;
}

function hashFloats(value: Elements): number {
  let hash = value.length;
  for (let index = 0; index < value.length; index++) hash = mix(hash, hashNumber(value[index] as number));
  return avalanche(hash);
}

function binaryKind<T extends Binary>(same: (a: T, b: T) => boolean, hash: (value: T) => number): Kind<T> {
  return {
    probe: (value) => value.byteLength,
    compare(actual, expected, relation, walk) {
      if (relation.reachesNumbers && 'length' in actual)
        return walk.sequence(actual as never, expected as never, relation);
      walk.work += actual.byteLength >>> 6;
      return same(actual, expected) || walk.differ(actual, expected, 'value');
    },
    hash(value, relation, hashing) {
      if (relation.reachesNumbers && 'length' in value) return hashSequence(value as never, relation, hashing);
      hashing.work += value.byteLength >>> 2;
      return hash(value);
    },
  };
}

export const bytesKind: Kind<Binary> = /* @__PURE__ */ binaryKind(sameBytes, hashBytes);

export const floatsKind: Kind<Elements> = /* @__PURE__ */ binaryKind<Elements>(
  (actual, expected) => sameBytes(actual, expected) || sameFloats(actual, expected),
  hashFloats,
);
