// A free or static function as a contract: an equality with the functions that hash for it, or an order alone.
import { allLawsBut, type LawName } from './verdict.js';
import {
  LAWS_OF_A_HASH_FUNCTION,
  NO_HASH,
  tiesOf,
  type Contract,
  type Hash,
  type Operation,
  type Subject,
} from './contract.js';
import { saysApproximate } from './method-names.js';

/** A strict weak order: values are equal where it ties them. */
export function orderContract(order: Operation, laws: readonly LawName[]): Contract {
  return { equals: tiesOf(order), hash: NO_HASH, order, isOwn: false, scope: 'order', laws };
}

export function orderSubject(order: Operation): Subject {
  const contract = orderContract(order, ['consistent', 'ordering', 'distinct']);
  return { contractsOf: () => [contract] };
}

export function equalitySubject(equals: Operation, hashes: readonly Hash[], scope: Contract['scope']): Subject {
  const [hash = NO_HASH, ...others] = hashes;
  const laws = saysApproximate(equals.name) ? allLawsBut('transitive') : allLawsBut();
  const first: Contract = { equals, hash, isOwn: false, scope, laws };
  const contracts = [first, ...others.map((other) => ({ ...first, hash: other, laws: LAWS_OF_A_HASH_FUNCTION }))];
  return { contractsOf: () => contracts };
}
