import { escapeText } from '../../errors/escape-text.js';
import { isObject } from '../../errors/misuse.js';
import { unlessItThrows } from '../../errors/unless-it-throws.js';
import { privateNameOf } from '../../equality/private-key.js';
import { partsOf as stateOf } from '../../checkers/parts.js';
import { constructorName } from '../../views/view.js';
import { Viewer } from '../../views/viewer.js';
import type { Row } from '../sample.js';
import { keySource, primitiveSource, sourceOf } from '../source-text.js';
import type { Maker } from './maker.js';
import { Construction, familyOf, nodesOf, type Node } from './structure.js';

const SKETCH_DEPTH = 3;
const SKETCH_PARTS = 6;
const SKETCH_LENGTH = 120;

/** The class and fields of a value, in short. Unlike its own toString, this tells 0 from -0. */
export function sketchOf(value: unknown, depth = 0): string {
  if (typeof value === 'function') return `function ${escapeText(String(value.name))}`.trim();
  const source = isObject(value) ? sourceOf(value) : primitiveSource(value);
  if (source !== undefined || !isObject(value)) return source ?? '';
  const parts: string[] = [];
  for (const [step, part] of depth < SKETCH_DEPTH ? stateOf(value, new Viewer()) : []) {
    const name = privateNameOf(step);
    const label = name ? `#${escapeText(name)}: ` : typeof step === 'string' ? `${keySource(step)}: ` : '';
    if (parts.push(parts.length < SKETCH_PARTS ? label + sketchOf(part, depth + 1) : '…') > SKETCH_PARTS) break;
  }
  if (Array.isArray(value)) return `[${parts.join(', ')}]`;
  return `${escapeText(constructorName(value))} { ${parts.join(', ') || '…'} }`.trim();
}

function commentOn(value: unknown): string {
  const text = unlessItThrows(() => sketchOf(value)) ?? '…';
  return `/* ${text.length > SKETCH_LENGTH ? `${text.slice(0, SKETCH_LENGTH)}…` : text} */`.replace(
    /\*\/(?!$)/g,
    '*\\/',
  );
}

function accessOf({ steps, parent }: Node, row: number): string {
  const holder = parent ? accessOf(parent, row) : `args[${row}]`;
  const isIterated = ['Set', 'Map'].includes(familyOf(parent?.part) as string);
  return `${isIterated ? `[...${holder}]` : holder}[${primitiveSource(steps.at(-1))}]`;
}

/** A value that no literal can write is named by its place in the rows, and shown in a comment. */
export function callSource(maker: Maker, args: Row, rows: readonly Row[], atoms: ReadonlySet<unknown>): string {
  const refer = (value: unknown): string => {
    for (const [row, values] of rows.entries()) {
      const node = nodesOf(values, atoms).find(({ part }) => part === value);
      if (node) return `${accessOf(node, row)} ${commentOn(value)}`;
    }
    return typeof value === 'function' ? '() => undefined' : `value ${commentOn(value)}`;
  };
  const special = (value: unknown, isLiteral: boolean): string | undefined => {
    if (value instanceof Construction) return callSource(value.maker, value.args, [], atoms);
    return isLiteral && !atoms.has(value) ? undefined : refer(value);
  };
  if (maker.isAbridged) return `${maker.callee}(…)`;
  if (maker.isConstant) return `${maker.callee}.${escapeText(String(args[0]))}`;
  return `${maker.callee}(${Array.from(args, (value) => sourceOf(value, special) ?? refer(value)).join(', ')})${maker.suffix ?? ''}`;
}
