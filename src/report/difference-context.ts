// What the values around a difference tell of it: its row's name, the nearest candidate, an `equals` that accepts it.
import { isObject } from '../errors/misuse.js';
import { unlessItThrows } from '../errors/unless-it-throws.js';
import type { Difference } from '../equality/difference.js';
import { hasOwnEquality, OWN_EQUALITY, scalarOf } from '../equality/own-equality.js';
import { privateNameOf } from '../equality/private-key.js';
import { isRelation, type Reader, type Rule } from '../equality/rule.js';
import { fieldsKind } from '../equality/kinds/fields.js';
import type { Fields } from '../equality/keys.js';
import { haveSameType } from '../equality/shape.js';
import { Comparison } from '../equality/walk/comparison.js';
import { explain } from '../equality/walk/explanation.js';
import { siteOf, type Site } from '../equality/walk/findings.js';
import { compileRules } from '../checkers/rules/deep-relation.js';
import { hasRules } from '../checkers/rules/opening.js';
import { allFields, readField } from '../checkers/rules/parts.js';
import { noRules } from '../checkers/rules/rules.js';
import { safeText } from './layout.js';
import { printValue } from './print-value.js';

/** Names that tell one row from another, the most telling first. */
const ROW_NAME_KEYS = [
  /^_?(?:id|uuid)$/i,
  /^(?:key|sku|code|slug|ref|reference|number|email)$/i,
  /name$|^(?:title|label)$/i,
  /[a-z_]Id$|_id$/,
];
const MAX_LEVELS = 50;
const MAX_SIBLINGS = 200;
const MAX_CANDIDATES = 2000;

/** The site of a difference and those around it, the innermost first. */
function sitesAround(difference: Difference): Site[] {
  const sites: Site[] = [];
  for (let site = siteOf(difference); site && sites.length < MAX_LEVELS; site = site.parent) sites.push(site);
  return sites;
}

function fieldsOf(value: unknown, reader: Reader): Fields | undefined {
  const reading = isObject(value) && !scalarOf(value) ? reader.read(value) : undefined;
  return reading?.shape.kind === fieldsKind ? allFields(reading) : undefined;
}

/** The keys of a row that may name it, the most telling first. Any other text is the last resort. */
function rowNameKeys(fields: Fields): PropertyKey[] {
  const rank = (key: PropertyKey): number => {
    const value = fields[key];
    const isShort =
      typeof value === 'string' ||
      typeof value === 'number' ||
      typeof value === 'bigint' ||
      (isObject(value) && scalarOf(value));
    const index = ROW_NAME_KEYS.findIndex((pattern) => pattern.test(privateNameOf(key) ?? String(key)));
    return !isShort ? -1 : index < 0 && typeof value === 'string' ? ROW_NAME_KEYS.length : index;
  };
  return Reflect.ownKeys(fields)
    .filter((key) => rank(key) >= 0)
    .sort((a, b) => rank(a) - rank(b));
}

function rowName({ actual, expected, parent, reader, options: { isPattern } }: Site): string | undefined {
  const fields = fieldsOf(actual, reader);
  if (fields === undefined) return undefined;
  const other = isObject(expected) && !isPattern?.(expected) ? expected : undefined;
  const textAt = (row: unknown, key: PropertyKey): string | undefined => {
    const found = isObject(row) ? readField(row, key, reader) : undefined;
    return found && printValue(found.value, 40);
  };
  const rows = isObject(parent?.actual) ? reader.read(parent.actual).contents : undefined;
  const siblings = Array.isArray(rows)
    ? (rows.slice(0, MAX_SIBLINGS) as unknown[]).filter((row) => row !== actual)
    : [];
  const key = rowNameKeys(fields).find((key) => {
    const text = textAt(actual, key);
    return (textAt(other, key) ?? text) === text && siblings.every((row) => textAt(row, key) !== text);
  });
  return key === undefined ? undefined : `${safeText(privateNameOf(key) ?? String(key), 40)}: ${textAt(actual, key)}`;
}

/** Names the rows that a difference lies in, as `sku: "tea"`. */
export function rowNames(difference: Difference): string[] {
  const sites = sitesAround(difference);
  // A row that differs as a whole is printed anyway.
  const isWhole = difference.reason !== 'missing' && difference.reason !== 'unexpected';
  const rows = sites.slice(isWhole ? 1 : 0).filter(({ steps }) => typeof steps.at(-1) === 'number');
  return rows
    .slice(0, 2)
    .flatMap((site) => unlessItThrows(() => rowName(site)) ?? [])
    .reverse();
}

/** The innermost object around a difference whose own equality accepts the pair all the same. */
export function acceptingObject(difference: Difference): object | undefined {
  const accepts = ({ actual, expected, options, reader }: Site): boolean =>
    isObject(actual) &&
    isObject(expected) &&
    hasOwnEquality(actual) &&
    // Its method would use up or run what the reader has not read, such as a lazy sequence.
    reader.read(actual).view?.hidden === undefined &&
    new Comparison(options).run(actual, expected, OWN_EQUALITY);
  const sites = difference.reason === 'protocol' ? sitesAround(difference).slice(1) : sitesAround(difference);
  return sites.slice(0, 8).find((site) => unlessItThrows(() => accepts(site)))?.actual as object | undefined;
}

function withAnyType(rule: Rule): Rule {
  const rules = hasRules(rule) ? rule.rules : noRules(false);
  return compileRules({ ...rules, leniencies: [...rules.leniencies, 'anyType'] });
}

/** For two records that differ in class: how they differ apart from that. */
export function differencesUnderAnyType(difference: Difference): Difference[] | undefined {
  const site = siteOf(difference);
  const { actual, expected, reason } = difference;
  if (reason !== 'type' || site === undefined || !isRelation(site.rule) || haveSameType(actual, expected))
    return undefined;
  const { options } = site;
  if (!fieldsOf(actual, site.reader) || !fieldsOf(expected, site.reader) || options.isPattern?.(expected as object))
    return undefined;
  return explain(actual, expected, withAnyType(site.rule), options);
}

export interface Nearest {
  readonly value: unknown;
  readonly index: number;
  readonly differences: readonly Difference[];
}

/** For a missing member that is an object: the candidate with the fewest differences, if it has anything in common. */
export function nearestCandidate(difference: Difference): Nearest | undefined {
  const site = siteOf(difference);
  const { expected } = difference;
  if (site?.among === undefined || !isObject(expected)) return undefined;
  const { options, among } = site;
  const wanted = options.isPattern?.(expected) ? (expected as { sample?: unknown }).sample : expected;
  const [tellingKey] = rowNameKeys(fieldsOf(wanted, site.reader) ?? {});
  const isNamesake = (value: unknown): boolean =>
    tellingKey !== undefined &&
    isObject(value) &&
    Object.is(
      readField(value, tellingKey, site.reader)?.value,
      readField(wanted as object, tellingKey, site.reader)?.value,
    );

  const all = among.candidates.map((value, index) => ({ value, index }));
  const namesakes = all.filter(({ value }) => isNamesake(value));
  let nearest: Nearest | undefined;
  for (const { value, index } of (namesakes.length > 0 ? namesakes : all).slice(0, MAX_CANDIDATES)) {
    const differences = explain(value, expected, among.rule, options);
    const isNear =
      differences.some(({ path, reason }) => path.length > 0 || reason === 'hidden-state' || reason === 'protocol') ||
      (differences.length > 0 && namesakes.length > 0);
    if (isNear && differences.length < (nearest?.differences.length ?? Infinity))
      nearest = { value, index, differences };
  }
  return nearest;
}
