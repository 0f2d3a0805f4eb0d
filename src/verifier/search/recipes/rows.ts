// The user's rows as recipes. An object that cannot be written or copied becomes a Call that hands it out.
import { isObject, misuse, wrongArgument } from '../../../errors/misuse.js';
import type { Callable } from '../../subject/callables.js';
import { literalSource, primitiveSource } from '../../../report/source-text.js';
import { classSubject, type Choices } from '../../subject/class-subject.js';
import type { Subject } from '../../subject/contract.js';
import { ask, describeError, valueOf } from '../../subject/watchdog.js';
import { build, copyObject } from './build.js';
import { givenMaker, makerOf } from './maker.js';
import {
  Call,
  childrenOf,
  classIdOf,
  mapRecipe,
  nodesOf,
  partAt,
  type Maker,
  type RecipeNode,
  type Recipe,
  type Row,
} from './recipe.js';
import { codeOf, commentOn } from './print.js';
import { unwrapping } from './results.js';
import type { Way } from './seeds.js';

/** What a Call among the rows stands for: the object itself, or a symbol if only its identity counts. */
const originals = new WeakMap<Maker, unknown>();

export function requireRows(rows: unknown): readonly Row[] {
  if (!Array.isArray(rows)) {
    const wanted = 'rows of arguments, such as [[100, "USD"], [250, "EUR"]] or generated(arbitrary)';
    throw wrongArgument('args', wanted, rows);
  }
  if (rows.length === 0) throw misuse('args has no rows. Give two rows that differ in every argument.');
  return Array.from(rows, (row: unknown, index) => {
    if (!Array.isArray(row)) throw wrongArgument(`Row ${index} of args`, 'an array of arguments', row);
    return row as Row;
  });
}

export function originalOf(part: Recipe): unknown {
  return part instanceof Call ? (originals.get(part.maker) ?? part) : part;
}

/** The recipe as the user wrote it, to compare with another. */
export function comparable(recipe: Recipe): unknown {
  return mapRecipe(recipe, originalOf);
}

/** The objects that two calls of the user's function both hand out. */
function sharedObjects(rows: readonly Row[], again: readonly Row[]): Set<unknown> {
  const shared = new Set<unknown>();
  const seen = new Set<unknown>();
  const queue = rows.flatMap((row, at) => row.map((part, index) => [part, again[at]?.[index]]));
  for (const [a, b] of queue) {
    if (!isObject(a) || seen.has(a)) continue;
    seen.add(a);
    const others = new Map(a === b ? [] : childrenOf(b));
    if (a === b) shared.add(a);
    else for (const [key, part] of childrenOf(a)) queue.push([part, others.get(key)]);
  }
  return shared;
}

function accessOf({ path, parent }: RecipeNode, row: number): string {
  if (parent === undefined) return `args[${row}]`;
  const holder = accessOf(parent, row);
  const isIterated = ['Set', 'Map'].includes(classIdOf(parent.part) as string);
  return `${isIterated ? `[...${holder}]` : holder}[${primitiveSource(path.at(-1))}]`;
}

/** `kept` holds the objects whose identity is meant. `makeRows` gives the other objects afresh. */
function recipesOf(maker: Maker, rows: readonly Row[], kept: ReadonlySet<unknown>, makeRows?: () => Row[]): Call[] {
  const calls = new Map<object, Call>();
  return rows.map((row, index) => {
    let nodes: RecipeNode[] | undefined;
    const callFor = (object: object): Call => {
      const node = (nodes ??= nodesOf(row)).find(({ part }) => part === object);
      const isFresh = makeRows !== undefined && node !== undefined;
      const make = (): unknown =>
        kept.has(object) ? object : isFresh ? partAt(makeRows()[index], node.path) : copyObject(object);
      const given = givenMaker(make, () => `${node ? accessOf(node, index) : 'value'} ${commentOn(object)}`);
      originals.set(given, kept.has(object) ? Symbol() : object);
      return new Call(given);
    };
    const leaf = (object: object): Recipe => {
      if (!kept.has(object) && (ArrayBuffer.isView(object) || literalSource(object) !== undefined)) return object;
      if (!calls.has(object)) calls.set(object, callFor(object));
      return calls.get(object);
    };
    return new Call(
      maker,
      Array.from(row, (part) => mapRecipe(part, leaf, (object) => kept.has(object))),
    );
  });
}

/** The frozen arguments that the type compares by identity, as it would the members of an enum. */
function frozenIdentities(maker: Maker, rows: readonly Row[], subject: Subject): Set<unknown> {
  const kept = new Set<unknown>();
  for (const row of rows) {
    const parts = nodesOf(row)
      .slice(1)
      .map(({ part }) => part);
    const frozen = parts.filter((part) => isObject(part) && Object.isFrozen(part) && !kept.has(part));
    const areCopiesEqual = (): boolean => {
      const [recipe] = recipesOf(maker, [row], kept) as [Call];
      const [a, b] = [build(recipe), build(recipe)].map(valueOf);
      const [contract] = subject.contractsOf(a);
      return valueOf(ask('equals', () => contract?.equals.run(a, b), { recipe })) === true;
    };
    if (frozen.length === 0 || areCopiesEqual()) continue;
    // Keep them all, then let go of each that can be copied after all, the outermost first.
    for (const part of frozen) kept.add(part);
    const helps = areCopiesEqual();
    for (const part of frozen) if (kept.delete(part) && helps && !areCopiesEqual()) kept.add(part);
  }
  return kept;
}

/** `args` is rows, or a function that gives them. */
export function wayOfRows(maker: Maker, args: unknown, subject: Subject): Way {
  const makeRows = typeof args === 'function' ? (args as () => Row[]) : undefined;
  const rows = requireRows(makeRows ? makeRows() : args);
  const kept = makeRows ? sharedObjects(rows, requireRows(makeRows())) : frozenIdentities(maker, rows, subject);
  return { maker, recipes: recipesOf(maker, rows, kept, makeRows) };
}

/** The maker for a class or a factory that comes with rows. A user's `by` or `compare` takes what the factory gives. */
export function makerForRows(type: Callable, { by, compare }: Choices = {}): Maker {
  if (compare !== undefined || typeof by === 'function' || typeof by === 'object') return makerOf(type);
  const hasContract = (value: unknown): boolean =>
    by === undefined ? classSubject().contractsOf(value).length > 0 : isObject(value) && by in value;
  return unwrapping(makerOf(type), hasContract);
}

export function requireAccepted({ recipes }: Way): void {
  for (const [row, recipe] of recipes.entries()) {
    const answer = build(recipe);
    if ('value' in answer) continue;
    const error = misuse(
      `Row ${row} of args is rejected by ${codeOf(recipe)}: ${describeError(answer.error)}. ` +
        'Give valid rows, and wrap a static factory that uses this in an arrow function.',
    );
    throw Object.assign(error, { cause: answer.error });
  }
}
