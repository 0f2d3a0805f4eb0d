import { isObject } from '../errors/misuse.js';
import { errorKind } from '../equality/kinds/error.js';
import { fieldsKind } from '../equality/kinds/fields.js';
import { hasOwnEquality, scalarOf } from '../equality/own-equality.js';
import { isIgnored, type Relation, type Walk } from '../equality/rule.js';
import { allFields, hidesField, readField } from '../checkers/rules/parts.js';
import { hasRules } from '../checkers/rules/opening.js';
import type { PatternReader } from './pattern-reader.js';
import type { Pattern } from './recognise.js';

const LABEL = 'objectContaining';

/** The runners disagree on whether a string or an array has properties, so each is asked with an empty sample. */
function runnerAdmits(pattern: Pattern, actual: unknown): boolean {
  const empty = Object.create(pattern, { sample: { value: {} }, inverse: { value: false } }) as Pattern;
  return Boolean(empty.asymmetricMatch(actual));
}

function compareKey(holder: object, key: PropertyKey, expected: unknown, relation: Relation, walk: Walk): boolean {
  const rule = relation.at(key);
  if (isIgnored(rule)) return true;
  const found = readField(holder, key, walk.reader);
  if (found) return Object.is(found.value, expected) || walk.select(found.value, expected, rule, [key], LABEL);
  if (expected === undefined && hasRules(relation) && relation.rules.leniencies.includes('ignoringUndefined'))
    return true;
  const hidden = hidesField(holder, key, walk.reader) && walk.reader.read(holder).hidden;
  return hidden ? walk.hidden(holder, holder, hidden) : walk.missing(expected, key);
}

export const objectContaining: PatternReader = (pattern, { relation }) => {
  const { sample } = pattern;
  if (!isObject(sample)) return undefined;
  return (actual, walk) => {
    const reading = walk.reader.read(sample);
    const { contents, hidden } = reading;
    const { kind } = reading.shape;
    const fields = allFields(reading);
    // A Date or a Map has no keys to look for, and would be found in anything.
    const isRecord = (kind === fieldsKind || kind === errorKind || Array.isArray(contents)) && !scalarOf(sample);
    if (!isRecord || (hidden !== undefined && hasOwnEquality(sample))) return walk.select(actual, sample, relation, []);

    if (Array.isArray(contents)) Object.assign(fields, contents);
    const keys = Reflect.ownKeys(fields);
    const isOrdinary = isObject(actual) && !Array.isArray(actual);
    if (!isOrdinary && (!runnerAdmits(pattern, actual) || (!actual && keys.length > 0))) {
      return walk.differ(actual, pattern, 'type');
    }
    const holder = Object(actual) as object;
    if (hidden !== undefined && actual !== sample && !walk.hidden(holder, sample, hidden)) return false;
    return keys.every((key) => compareKey(holder, key, fields[key], relation, walk));
  };
};
