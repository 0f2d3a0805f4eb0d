// What two readings have to agree on beside their contents.
import { isObject } from '../errors/misuse.js';
import { contentsRule, isIgnored, type PrivateFields, type Reading, type Relation, type Walk } from './rule.js';

const NONE: PrivateFields = { keys: [], values: {} };

export function comparePrivateFields(a: Reading, b: Reading, relation: Relation, walk: Walk): boolean {
  if (a.privateFields === b.privateFields) return true;
  const first = a.privateFields ?? NONE;
  const second = b.privateFields ?? NONE;
  // The fields that one side seems to lack may be among its hidden state.
  if ((first === NONE && a.hidden !== undefined) || (second === NONE && b.hidden !== undefined)) return true;
  return relation.compareFields(first.values, second.values, first.keys, second.keys, walk);
}

export function compareOrder(a: Reading, b: Reading, relation: Relation, walk: Walk): boolean {
  const isSet = a.shape.builtIn === 'Set';
  const counted = ({ view }: Reading): unknown[] =>
    (view?.order ?? []).filter((key) => isSet || isObject(key) || !isIgnored(relation.at(key)));
  const rule = isSet ? relation.at(undefined) : relation.base;
  const [first, second] = [counted(a), counted(b)];
  // A checker may excuse a key that one side lacks.
  if (first.length !== second.length || first.every((key, index) => walk.decide(key, second[index], rule))) return true;
  // Where the contents differ too, that says it all.
  if (walk.exhaustive && !walk.decide(a.contents, b.contents, contentsRule(relation))) return true;
  return walk.differ(a.value, b.value, 'value', 'They hold the same, in another order.');
}
