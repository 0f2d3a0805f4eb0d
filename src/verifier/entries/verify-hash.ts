import { isObject, misuse } from '../../errors/misuse.js';
import { NOW } from '../../equality/content-relation.js';
import { hashingDefinitionOf, type Equivalence } from '../../equality/equivalence.js';
import { equalNow } from '../../equality/relations.js';
import { CORE_READER } from '../../equality/reader.js';
import { shapeOf } from '../../equality/shape.js';
import { restsOnHiddenState } from '../../equality/walk/explanation.js';
import { settingsOf } from '../subject/options.js';
import { seedsOfValues, type Named } from '../search/recipes/groups.js';
import { resultOf } from '../judge/result.js';
import { contractBy } from '../subject/class-subject.js';
import type { Contract } from '../subject/contract.js';
import { hasHonouredEquality, ownContracts } from '../subject/own-methods.js';
import type { ContractResult, LawName } from '../subject/verdict.js';
import { verify } from './verify.js';

const HASH_LAWS: readonly LawName[] = [
  'consistent',
  'equal-copies',
  'has-hash',
  'integer-hash',
  'stable-hash',
  'equal-hashes',
];

function hasEqualityToCheck(value: unknown): boolean {
  return hasHonouredEquality(value) && shapeOf(value as object).classId !== 'Buffer';
}

function contractsFor(values: readonly unknown[], by: Equivalence<unknown> | undefined): Contract[] {
  const [value, twin = value] = values;
  if (by !== undefined) {
    hashingDefinitionOf(by, 'by', 'toHaveConsistentHash');
    return [contractBy(by, value)];
  }
  if (values.every(hasEqualityToCheck))
    return ownContracts(value).filter(({ hash }, index) => index === 0 || hash.appliesTo(value));

  const isOpaque = isObject(value) && !hasEqualityToCheck(value) && CORE_READER.read(value).hidden;
  if (isOpaque || (!equalNow.equals(value, twin) && restsOnHiddenState(value, twin, NOW))) {
    throw misuse(
      'The value has hidden state and no equality method, so there is no hash to check. Implement Equatable, or pass { by }.',
    );
  }
  return [contractBy(equalNow, value, '')];
}

/** Holds values that should be equal to the laws about hashes. */
export function verifyHash(values: readonly Named[], by: Equivalence<unknown> | undefined): ContractResult {
  const contracts = contractsFor(
    values.map(([value]) => value),
    by,
  );
  const settings = { ...settingsOf({}), laws: HASH_LAWS };
  return resultOf(verify({ contractsOf: () => contracts }, seedsOfValues([values]), settings));
}
