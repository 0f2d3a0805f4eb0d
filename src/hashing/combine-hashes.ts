import { wrongArgument } from '../errors/misuse.js';
import { avalanche, mix, mixUnordered } from './mix.js';
import { toInt32 } from './primitive-hash.js';

export function requireHash(hash: unknown): number {
  if (typeof hash !== 'number') throw wrongArgument('A hash', 'a number, such as hash(value) returns', hash);
  return toInt32(hash);
}

/**
 * Mixes hashes into one int32. Order matters.
 *
 * @example
 * combineHashes(hash(point.x), hash(point.y));
 */
export function combineHashes(...hashes: number[]): number {
  let combined = 0x243185be;
  for (const hash of hashes) combined = mix(combined, requireHash(hash));
  return avalanche(combined);
}

/**
 * Mixes hashes into one int32, whatever their order. Duplicates do not cancel.
 *
 * @example
 * combineHashesUnordered(hash(edge.from), hash(edge.to));
 */
export function combineHashesUnordered(...hashes: number[]): number {
  let combined = 0x550c7dc3;
  for (const hash of hashes) combined = mixUnordered(combined, requireHash(hash));
  return avalanche(combined);
}
