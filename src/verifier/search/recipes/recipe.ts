// A recipe says how to make a value: it is plain data, in which a Call stands for whatever has to be made by code.
import { isObject } from '../../../errors/misuse.js';
import { fieldKeys } from '../../../equality/kinds/fields.js';
import type { Fields } from '../../../equality/keys.js';
import { shapeOf } from '../../../equality/shape.js';
import { hasHonouredEquality } from '../../subject/own-methods.js';
import type { DeclaredClass, Signature } from '../../subject/declared.js';
import type { Callable } from '../../subject/callables.js';

export type Recipe = unknown;
export type Row = readonly Recipe[];
/** A key, an index, or for a Call's later step, a number below 0. */
export type Key = string | number;
export type RecipePath = readonly Key[];

/** Stands for an argument, a key or a step that is left out. */
export const ABSENT = Symbol('absent');

/** A call of a constructor or a factory, and the later steps that are taken on its result. A step is a Call too. */
export class Call {
  readonly maker: Maker;
  readonly args: Row;
  readonly steps: readonly Call[];

  constructor(maker: Maker, args: Row = [], steps: readonly Call[] = []) {
    this.maker = maker;
    this.args = args;
    this.steps = steps;
  }

  followedBy(...steps: Call[]): Call {
    return new Call(this.maker, this.args, [...this.steps, ...steps]);
  }
}

/** The key of the step with this index, and the other way round. */
export function stepKey(index: number): number {
  return -1 - index;
}

export function isStepKey(key: Key | undefined): key is number {
  return typeof key === 'number' && key < 0;
}

export function classIdOf(value: unknown): unknown {
  return isObject(value) ? shapeOf(value).classId : undefined;
}

/** Asking for each protocol's method is slow, and few records have a function or a symbol at all. */
function recordHasEquality(record: object): boolean {
  const hasCode =
    Object.values(record).some((part) => typeof part === 'function') || Object.getOwnPropertySymbols(record).length > 0;
  return hasCode && hasHonouredEquality(record);
}

export function isPlainRecord(value: unknown): value is Fields {
  return classIdOf(value) === 'Object' && !recordHasEquality(value as object);
}

/** Defines rather than assigns, for a key such as `__proto__`. */
function setField(target: object, key: PropertyKey, value: unknown): void {
  if (key in target)
    Object.defineProperty(target, key, { value, enumerable: true, writable: true, configurable: true });
  else (target as Fields)[key] = value;
}

interface List {
  readonly items: unknown[];
  readonly rebuild: (items: unknown[]) => unknown;
}

/** The elements of a collection, and how to make one of them again. A Map's are its entries. */
export function asList(value: unknown): List | undefined {
  const family = classIdOf(value);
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

export function childrenOf(recipe: Recipe): [Key, Recipe][] {
  if (recipe instanceof Call)
    return [...recipe.args.entries(), ...recipe.steps.map((step, index): [Key, Recipe] => [stepKey(index), step])];
  return isPlainRecord(recipe) ? Object.entries(recipe) : [...(asList(recipe)?.items ?? []).entries()];
}

function childOf(recipe: Recipe, key: Key): Recipe {
  if (recipe instanceof Call) return isStepKey(key) ? childOf(recipe.steps, stepKey(key)) : childOf(recipe.args, key);
  const holder = Array.isArray(recipe) || isPlainRecord(recipe) ? recipe : (asList(recipe)?.items ?? []);
  return Object.hasOwn(holder, key) ? (holder as Fields)[key] : ABSENT;
}

export function partAt(recipe: Recipe, path: RecipePath): Recipe {
  return path.reduce<Recipe>(childOf, recipe);
}

function withItem(items: Row, index: number, part: Recipe): Recipe[] {
  if (part === ABSENT && index >= items.length - 1) return items.slice(0, index);
  const changed = [...items];
  changed[index] = part === ABSENT ? undefined : part;
  return [...changed];
}

function withChild(recipe: Recipe, key: Key, part: Recipe): Recipe {
  if (typeof key === 'string') {
    const record = { ...(isObject(recipe) && recipe) };
    if (part === ABSENT) Reflect.deleteProperty(record, key);
    else setField(record, key, part);
    return record;
  }
  if (recipe instanceof Call) {
    const { maker, args, steps } = recipe;
    if (key >= 0) return new Call(maker, withItem(args, key, part), steps);
    return new Call(maker, args, steps.toSpliced(stepKey(key), 1, ...(part instanceof Call ? [part] : [])));
  }
  const list = asList(recipe);
  return list ? list.rebuild(withItem(list.items, key, part)) : recipe;
}

/** A copy of the recipe with another part at the end of the path. What lies beside the path is shared. */
export function withPartAt<T>(recipe: T, path: RecipePath, part: Recipe): T {
  const [key, ...rest] = path;
  return (key === undefined ? part : withChild(recipe, key, withPartAt(childOf(recipe, key), rest, part))) as T;
}

/** A deep copy of the records and collections of a recipe, around what `leaf` makes of its other objects. */
export function mapRecipe(
  recipe: Recipe,
  leaf: (object: object) => unknown,
  isLeaf?: (object: object) => boolean,
  copies?: Map<object, unknown>,
): unknown {
  if (Object(recipe) !== recipe) return recipe;
  const object = recipe as object;
  if (copies?.has(object)) return copies.get(object);
  const made = copies ?? new Map<object, unknown>();
  const start = <T>(copy: T): T => (made.set(object, copy), copy);
  const copyOf = (part: Recipe): unknown => mapRecipe(part, leaf, isLeaf, made);

  const family = isLeaf?.(object) ? undefined : classIdOf(object);
  if (family === 'Set') {
    const copy = start(new Set());
    for (const member of object as Set<unknown>) copy.add(copyOf(member));
  } else if (family === 'Map') {
    const copy = start(new Map());
    for (const [key, part] of object as Map<unknown, unknown>) copy.set(copyOf(key), copyOf(part));
  } else if (family === 'Array' || (family === 'Object' && isPlainRecord(object))) {
    const prototype = Object.getPrototypeOf(object) as object | null;
    const copy = start(Array.isArray(object) ? new Array(object.length) : (Object.create(prototype) as object));
    for (const key of fieldKeys(object)) setField(copy, key, copyOf((object as Fields)[key]));
    if (Object.isFrozen(object)) Object.freeze(copy);
  } else {
    // A Call that stands twice in a recipe makes two values.
    return object instanceof Call ? leaf(object) : start(leaf(object));
  }
  return made.get(object);
}

/** A part of a recipe, and where it is. */
export interface RecipeNode {
  readonly path: RecipePath;
  readonly part: Recipe;
  /** None for the root. */
  readonly parent: RecipeNode | undefined;
}

export const MAX_NODES = 2000;

/** Long lists are entered at their ends and their middle only. */
function someChildren(recipe: Recipe): [Key, Recipe][] {
  const children = childrenOf(recipe);
  const { length } = children;
  if (length <= 8 || isPlainRecord(recipe) || recipe instanceof Call) return children;
  return [0, 1, 2, length >> 1, length - 2, length - 1].map((index) => children[index] as [Key, Recipe]);
}

/** The root and its parts, the shallow ones first. A cycle is entered once. */
export function nodesOf(root: Recipe): RecipeNode[] {
  const nodes: RecipeNode[] = [{ path: [], part: root, parent: undefined }];
  const isInside = (node: RecipeNode | undefined, part: Recipe): boolean =>
    node !== undefined && (node.part === part || isInside(node.parent, part));
  for (const parent of nodes) {
    if (!isObject(parent.part) || nodes.length > MAX_NODES || isInside(parent.parent, parent.part)) continue;
    for (const [key, part] of someChildren(parent.part)) nodes.push({ path: [...parent.path, key], part, parent });
  }
  return nodes;
}

export function startsWith(path: RecipePath, start: RecipePath): boolean {
  return start.every((key, index) => path[index] === key);
}

/** The code behind a Call. A step also gets the value that it is taken on, and gives the value to go on with. */
export interface Maker {
  /**
   * A `given` value is there already, and the `value` maker hands on its one argument, for the sake of a function.
   * Of the steps, a `read` must leave its value as it is.
   */
  readonly kind: 'constructor' | 'factory' | 'given' | 'value' | 'method' | 'field' | 'read';
  /** As messages call it: `new Money`, `Money.of` or `withTax()`. */
  readonly name: string;
  /** The user's class or function, whose source may hold clues. */
  readonly code?: Callable | undefined;
  /** The declared parameters, inside which the search stays. */
  readonly signature?: Signature | undefined;
  /** What it makes, where that is known. */
  readonly makes?: DeclaredClass | 'function' | undefined;
  /** For a step: whether it may change the value that it is taken on. */
  readonly changes?: boolean;
  /** For a step: whether it is there for its answer, so that what it changes may be a cache. */
  readonly answers?: boolean;
  /** For a step that changes a collection of its value's: gives that. */
  readonly target?: (receiver: unknown) => unknown;
  make(args: unknown[], receiver?: unknown): unknown;
  write(args: readonly string[], receiver: string): string;
  /** The steps that can be taken on what it makes, each with arguments to start from. */
  steps?(): readonly Call[];
}
