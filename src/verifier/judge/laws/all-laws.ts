import type { LawName } from '../../subject/verdict.js';
import { equalCopies, ignored } from './copies.js';
import { distinct } from './distinct.js';
import { consistent, reflexive, symmetric, transitive } from './equivalence-laws.js';
import { foreignValues } from './foreign-values.js';
import { equalHashes, hashSpread, hasHash, integerHash, stableHash } from './hash-laws.js';
import type { Law } from './law.js';
import { ordering } from './ordering.js';

export const LAWS: Readonly<Record<LawName, Law>> = {
  reflexive,
  symmetric,
  transitive,
  consistent,
  'equal-copies': equalCopies,
  distinct,
  ignored,
  'foreign-values': foreignValues,
  'has-hash': hasHash,
  'integer-hash': integerHash,
  'stable-hash': stableHash,
  'equal-hashes': equalHashes,
  ordering,
  'hash-spread': hashSpread,
};
