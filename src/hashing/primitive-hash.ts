import { avalanche, mix } from './mix.js';

const float = /* @__PURE__ */ new DataView(/* @__PURE__ */ new ArrayBuffer(8));

/** Both zeros hash alike, and so does every NaN. */
export function hashNumber(value: number): number {
  if ((value | 0) === value) return avalanche(value ^ 0x2545f491);
  if (value !== value) return 0x7ff80000;
  float.setFloat64(0, value, true);
  return avalanche(mix(mix(0x1f83d9ab, float.getInt32(0, true)), float.getInt32(4, true)));
}

export function hashString(text: string): number {
  const { length } = text;
  let hash = 0x510e527f ^ length;
  let index = 1;
  for (; index < length; index += 2) {
    hash = mix(hash, text.charCodeAt(index - 1) | (text.charCodeAt(index) << 16));
  }
  return avalanche(index === length ? mix(hash, text.charCodeAt(index - 1)) : hash);
}

/** Leaves an int32 as it is and folds any other number into one. */
export function toInt32(hash: number): number {
  return (hash | 0) === hash ? hash | 0 : hashNumber(hash);
}
