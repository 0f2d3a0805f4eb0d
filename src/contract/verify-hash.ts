import { isObject, misuse } from '../errors/misuse.js';
import { NOW } from '../equality/content-relation.js';
import { definitionOf, type Equivalence } from '../equality/equivalence.js';
import { equalNow } from '../equality/relations.js';
import { hiddenStateOf, shapeOf } from '../equality/shape.js';
import { restsOnHiddenState } from '../equality/walk/explanation.js';
import { trialsOfGroups } from './inputs/groups.js';
import { Evidence } from './laws/evidence.js';
import { judge } from './laws/judge.js';
import { methodsBy } from './methods/named-methods.js';
import { hasHonouredEquality, methodsOfType, publicMethodsBeside, type RawMethods } from './methods/raw-methods.js';
import { resultOf } from './result.js';
import type { Sample } from './sample.js';
import type { ContractResult, LawName } from './verdict.js';

const HASH_LAWS: readonly LawName[] = [
  'consistent',
  'equal-copies',
  'has-hash',
  'integer-hash',
  'stable-hash',
  'equal-hashes',
];

function hasOwnEquality(value: unknown): boolean {
  return hasHonouredEquality(value) && shapeOf(value as object).family !== 'Buffer';
}

function methodsFor(values: readonly unknown[], by: Equivalence<unknown> | undefined): RawMethods {
  const [value, twin = value] = values;
  if (by !== undefined) {
    definitionOf(by, 'by');
    return methodsBy(by, value);
  }
  if (values.every(hasOwnEquality)) return methodsOfType(value);

  const isOpaque = isObject(value) && !hasOwnEquality(value) && hiddenStateOf(value);
  if (isOpaque || (!equalNow.equals(value, twin) && restsOnHiddenState(value, twin, NOW))) {
    throw misuse(
      'The value has hidden state and no equality method, so there is no hash to check. Implement Equatable, or pass { by }.',
    );
  }
  return methodsBy(equalNow, value, '');
}

/** Holds values that should be equal to the laws about hashes. */
export function verifyHash(samples: readonly Sample[], by: Equivalence<unknown> | undefined): ContractResult {
  const methods = methodsFor(
    samples.map(({ value }) => value),
    by,
  );
  const run = (raw: RawMethods): ContractResult =>
    resultOf(judge(new Evidence(trialsOfGroups([samples]), { methods: raw }), HASH_LAWS), {});
  const result = run(methods);
  const beside = result.ok && methods.isTypesOwn ? publicMethodsBeside(samples[0]?.value) : undefined;
  return beside?.hasHash(samples[0]?.value) ? run(beside) : result;
}
