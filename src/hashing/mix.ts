// The constants are those of MurmurHash3's 32-bit variant.

/** Spreads every input bit over the whole int32. It is a bijection, so it adds no collision. */
export function avalanche(hash: number): number {
  hash = Math.imul(hash ^ (hash >>> 16), 0x85ebca6b);
  hash = Math.imul(hash ^ (hash >>> 13), 0xc2b2ae35);
  return hash ^ (hash >>> 16);
}

/** Folds one more int32 into a running hash. Order matters. */
export function mix(hash: number, word: number): number {
  word = Math.imul(word, 0xcc9e2d51);
  hash ^= Math.imul((word << 15) | (word >>> 17), 0x1b873593);
  return (Math.imul((hash << 13) | (hash >>> 19), 5) + 0x66546b64) | 0;
}

/** Folds one more int32 into a running hash in which order does not matter. A sum, unlike xor, keeps duplicates. */
export function mixUnordered(hash: number, word: number): number {
  return (hash + avalanche(word ^ 0x3c6ef372)) | 0;
}
