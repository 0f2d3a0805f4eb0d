// From a recipe to the code that builds its value.
import { escapeText } from '../../../errors/escape-text.js';
import { isObject } from '../../../errors/misuse.js';
import { unlessItThrows } from '../../../errors/unless-it-throws.js';
import { privateNameOf } from '../../../equality/private-key.js';
import { partsOf } from '../../../checkers/rules/parts.js';
import { constructorName } from '../../../views/view-parts.js';
import { TestReader } from '../../../views/test-reader.js';
import { keySource, literalSource, primitiveSource } from '../../../report/source-text.js';
import { Call, isPlainRecord, type Recipe } from './recipe.js';

const SKETCH_DEPTH = 3;
const SKETCH_PARTS = 6;
const SKETCH_LENGTH = 120;
/** Ends the writing of a long chain of classes, each of which takes the next. */
const MOST_NESTED_CALLS = 8;

/** The class and fields of a value, in short. Unlike its own toString, this tells 0 from -0. */
export function sketchOf(value: unknown, depth = 0): string {
  if (typeof value === 'function') return `function ${escapeText(String(value.name))}`.trim();
  const source = isObject(value) ? literalSource(value) : primitiveSource(value);
  if (source !== undefined || !isObject(value)) return source ?? '';
  const parts: string[] = [];
  for (const [step, part] of depth < SKETCH_DEPTH ? partsOf(value, new TestReader()) : []) {
    const name = privateNameOf(step);
    const label = name ? `#${escapeText(name)}: ` : typeof step === 'string' ? `${keySource(step)}: ` : '';
    if (parts.push(parts.length < SKETCH_PARTS ? label + sketchOf(part, depth + 1) : '…') > SKETCH_PARTS) break;
  }
  if (Array.isArray(value)) return `[${parts.join(', ')}]`;
  return `${escapeText(constructorName(value))} { ${parts.join(', ') || '…'} }`.trim();
}

/** Shows a value that no literal can write. */
export function commentOn(value: unknown): string {
  const text = unlessItThrows(() => sketchOf(value)) ?? '…';
  const short = text.length > SKETCH_LENGTH ? `${text.slice(0, SKETCH_LENGTH)}…` : text;
  return `/* ${short.replaceAll('*/', '*\\/')} */`;
}

let depth = 0;

function codeOfCall({ maker, args, steps }: Call): string {
  if (depth >= MOST_NESTED_CALLS) return maker.write(['…'], '');
  depth++;
  try {
    const first = maker.write(Array.from(args, codeOf), '');
    return steps.reduce((receiver, step) => step.maker.write(step.args.map(codeOf), receiver), first);
  } finally {
    depth--;
  }
}

/** An object that stands twice in one list is written once, since its identity may be the point. */
function codeOfRepeating(list: readonly Recipe[]): string | undefined {
  const twice = list.find((item, index) => (isPlainRecord(item) || Array.isArray(item)) && list.indexOf(item) < index);
  if (twice === undefined || depth >= MOST_NESTED_CALLS) return undefined;
  depth++;
  try {
    return `((it) => [${list.map((item) => (item === twice ? 'it' : codeOf(item))).join(', ')}])(${codeOf(twice)})`;
  } finally {
    depth--;
  }
}

export function codeOf(recipe: Recipe): string {
  const describe = (value: unknown): string => `value ${commentOn(value)}`;
  const special = (value: unknown, isLiteral: boolean): string | undefined => {
    if (value instanceof Call) return codeOfCall(value);
    if (typeof value === 'symbol') return `Symbol.for(${primitiveSource(value.description)})`;
    if (Array.isArray(value) && value.length <= SKETCH_PARTS) return codeOfRepeating(value);
    return isLiteral ? undefined : describe(value);
  };
  return literalSource(recipe, special) ?? describe(recipe);
}
