// Made-up values as plain data and as code, with only the parts that were read.
import { escapeText } from '../../../errors/escape-text.js';
import type { FindingKind } from '../../subject/finding-kind.js';
import { buildPart } from '../recipes/build.js';
import { givenMaker } from '../recipes/maker.js';
import { codeOf } from '../recipes/print.js';
import { Call, isPlainRecord, type Recipe } from '../recipes/recipe.js';
import type { LawName, Witness } from '../../subject/verdict.js';
import { MADE } from './maker.js';
import type { Trial } from './trial.js';

/** A broken law. The policy says how much its kind counts. */
export interface Breach {
  readonly law: LawName;
  readonly kind: FindingKind;
  readonly message: string;
  readonly witnesses: readonly Witness[];
  readonly ignorable?: readonly string[];
  /** Whether it shows on any values that differ, so that no filter could cure it. */
  readonly holdsForAnyList?: boolean;
}

/** A search has learnt nothing if the subject gave `no-answer`, or took the values for `all-alike`. `breaches` may say why. */
export interface Unknown {
  readonly kind: 'no-answer' | 'all-alike';
  readonly breaches: readonly Breach[];
}

export type Outcome = readonly Breach[] | Unknown;

export function isUnknown(outcome: Outcome): outcome is Unknown {
  return !Array.isArray(outcome);
}

const DEEPEST = 8;
const MOST_CALLS = 4;

function recipeOfFunction(results: ReadonlyMap<string, unknown>, depth: number): Call {
  const calls = [...results].slice(0, MOST_CALLS).map(([key, result]) => [key, codeOf(recipeOf(result, depth + 1))]);
  const table = calls
    .map(([key, result]) => `${result} for ${escapeText(key as string).replace(/\b(\d+)\|\d+/g, '$1')}`)
    .join('; ');
  const [[key, result] = ['', '{}']] = calls;
  const code = key === '' ? `() => (${result})` : `() => {/* ${table.replaceAll('*/', '*\\/')} */}`;
  return new Call(
    givenMaker(
      () => () => buildPart(recipeOf(results.get(''))),
      () => code,
    ),
  );
}

function recipeOf(value: unknown, depth = 0): Recipe {
  if (Object(value) !== value || depth > DEEPEST) return Object(value) === value ? {} : value;
  const inner = (part: unknown): Recipe => recipeOf(part, depth + 1);
  const made = MADE.get(value as object);
  if (made && typeof value === 'function') return recipeOfFunction(made.parts, depth);
  if (Array.isArray(value)) return Array.from(value, inner);
  if (value instanceof Set) return new Set(Array.from(value, inner));
  if (value instanceof Map) return new Map(Array.from(value, ([key, part]) => [inner(key), inner(part)]));
  const parts = made ? [...made.parts] : isPlainRecord(value) ? Object.entries(value) : undefined;
  return parts ? Object.fromEntries(parts.map(([key, part]) => [key, inner(part)])) : value;
}

/** The given values by their names, and then the variables that were made up around them. */
export function witnessesOf({ surroundings }: Trial, values: Readonly<Record<string, unknown>>): Witness[] {
  const isRead = ([, value]: [string, unknown]): boolean =>
    Object(value) !== value || MADE.get(value as object)?.parts.size !== 0;
  return [...Object.entries(values), ...[...surroundings.captures].filter(isRead)].map(([name, value]) => {
    const recipe = recipeOf(value);
    return { name: escapeText(name), value: buildPart(recipe), source: codeOf(recipe) };
  });
}
