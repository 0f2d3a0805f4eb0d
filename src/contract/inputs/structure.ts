// Arguments as trees: what their parts are, and how to make the same value around another part.
import { isObject } from '../../errors/misuse.js';
import type { Fields } from '../../equality/kinds/fields.js';
import { shapeOf } from '../../equality/shape.js';
import { hasHonouredEquality } from '../methods/raw-methods.js';
import type { Row, Steps } from '../sample.js';
import type { Signature } from './declared/declared-type.js';
import type { Maker } from './maker.js';

type Step = Steps[number];

/** Stands for an argument or a key that is left out. */
export const ABSENT = Symbol('absent');

/** An argument that is still to be built. Unlike an instance, it can be varied inside and written as code. */
export class Construction {
  readonly maker: Maker;
  readonly args: Row;
  readonly signature: Signature | undefined;

  constructor(maker: Maker, args: Row, signature: Signature | undefined) {
    this.maker = maker;
    this.args = args;
    this.signature = signature;
  }
}

export function isPlainObject(value: unknown): value is Fields {
  return isObject(value) && shapeOf(value).family === 'Object' && !hasHonouredEquality(value);
}

export function familyOf(value: unknown): unknown {
  return isObject(value) ? shapeOf(value).family : undefined;
}

/** Defines rather than assigns, for a key such as `__proto__`. */
export function setField(target: object, key: PropertyKey, value: unknown): void {
  Object.defineProperty(target, key, { value, enumerable: true, writable: true, configurable: true });
}

interface List {
  readonly items: unknown[];
  readonly rebuild: (items: unknown[]) => unknown;
}

/** The elements of a collection, and how to make one of them again. A Map's are its entries. */
export function asList(value: unknown): List | undefined {
  const family = familyOf(value);
  const list = (rebuild: (items: never[]) => unknown): List => ({
    items: [...(value as Iterable<unknown>)],
    rebuild: rebuild as List['rebuild'],
  });
  if (family === 'Array') return list((items) => items);
  if (family === 'Set') return list((items) => new Set(items));
  if (family === 'Map') return list((items) => new Map(items));
  if (!ArrayBuffer.isView(value) || !('length' in value)) return undefined;
  return list((items) => (value.constructor as Uint8ArrayConstructor).from(items));
}

export function partsOf(value: unknown): [Step, unknown][] {
  if (isPlainObject(value)) return Object.entries(value);
  return [...(value instanceof Construction ? value.args : (asList(value)?.items ?? [])).entries()];
}

function partOf(value: unknown, step: Step): unknown {
  const holder = value instanceof Construction ? value.args : Array.isArray(value) ? value : asList(value)?.items;
  const fields = holder ?? (isPlainObject(value) ? value : {});
  return Object.hasOwn(fields, step) ? (fields as Fields)[step] : ABSENT;
}

export function partAt(row: Row, steps: Steps): unknown {
  return steps.reduce<unknown>(partOf, row);
}

function withItem(items: readonly unknown[], index: number, part: unknown): unknown[] {
  if (part === ABSENT && index >= items.length - 1) return items.slice(0, index);
  const changed = [...items];
  changed[index] = part === ABSENT ? undefined : part;
  return [...changed];
}

function withPart(value: unknown, step: Step, part: unknown): unknown {
  if (typeof step === 'string') {
    const record = { ...(isObject(value) && value) };
    if (part === ABSENT) Reflect.deleteProperty(record, step);
    else setField(record, step, part);
    return record;
  }
  if (value instanceof Construction)
    return new Construction(value.maker, withItem(value.args, step, part), value.signature);
  const list = asList(value);
  return list ? list.rebuild(withItem(list.items, step, part)) : value;
}

/** A copy of the value with another part at the end of the steps. What lies beside the way is shared. */
export function withPartAt(value: unknown, steps: Steps, part: unknown): unknown {
  const [step, ...rest] = steps;
  return step === undefined ? part : withPart(value, step, withPartAt(partOf(value, step), rest, part));
}

/** Long lists are entered at their ends and their middle only. */
function someParts(value: unknown): [Step, unknown][] {
  const parts = partsOf(value);
  const { length } = parts;
  if (length <= 8 || isPlainObject(value) || value instanceof Construction) return parts;
  return [0, 1, 2, length >> 1, length - 2, length - 1].map((index) => parts[index] as [Step, unknown]);
}

export interface Node {
  readonly steps: Steps;
  readonly part: unknown;
  /** None for an argument. */
  readonly parent: Node | undefined;
}

const MAX_NODES = 2000;

/** The arguments of a row and their parts, the shallow ones first. An object is entered once, and an atom never. */
export function nodesOf(row: Row, atoms: ReadonlySet<unknown>): Node[] {
  const nodes = Array.from(row, (part, index): Node => ({ steps: [index], part, parent: undefined }));
  const entered = new Set<unknown>();
  for (const parent of nodes) {
    if (!isObject(parent.part) || atoms.has(parent.part) || nodes.length > MAX_NODES) continue;
    if (entered.has(parent.part) && parent.parent !== undefined) continue;
    entered.add(parent.part);
    for (const [step, part] of someParts(parent.part)) nodes.push({ steps: [...parent.steps, step], part, parent });
  }
  return nodes;
}

export function startsWith(steps: Steps, start: Steps): boolean {
  return start.every((step, index) => steps[index] === step);
}
