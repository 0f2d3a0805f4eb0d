import { equals } from '../../../equality/relations.js';
import { formatPath } from '../../../assertions/format-path.js';
import {
  ABSENT,
  Call,
  isPlainRecord,
  isStepKey,
  nodesOf,
  partAt,
  startsWith,
  withPartAt,
  type RecipePath,
} from '../recipes/recipe.js';
import { comparable } from '../recipes/rows.js';
import type { Way } from '../recipes/seeds.js';
import { keySource } from '../../../report/source-text.js';

/** What must count on its own: an argument, or one key of a record that is an argument. */
export interface Slot {
  readonly name: string;
  readonly path: RecipePath;
  readonly isIgnored: boolean;
}

function recordKeys({ recipes }: Way, index: number): string[] {
  const values = recipes.map(({ args }) => args[index]).filter((value) => value !== undefined);
  return values.every(isPlainRecord) ? [...new Set(values.flatMap((record) => Object.keys(record)))] : [];
}

/** The slots of one way, and what its first recipes hold in them. */
export class Slots {
  readonly all: readonly Slot[];
  readonly isIgnored: (path: RecipePath) => boolean;
  readonly #way: Way;
  readonly #counted = new Map<Call, Call>();

  constructor(way: Way, isIgnored: (path: RecipePath) => boolean) {
    const length = way.recipes.reduce((longest, { args }) => Math.max(longest, args.length), 0);
    const keysByIndex = Array.from({ length }, (_, index) => recordKeys(way, index));
    const hasOneRecord = keysByIndex.filter((keys) => keys.length > 0).length === 1;
    const isValue = way.maker.kind === 'value';
    const slot = (name: string, ...path: RecipePath): Slot => ({ name, path, isIgnored: isIgnored(path) });
    this.all = keysByIndex.flatMap((keys, index) => {
      const owner = hasOneRecord ? '' : ` of argument ${index}`;
      const fields = keys.map((key) => slot(`field ${keySource(key)}${owner}`, index, key));
      return fields.length > 0 ? fields : [slot(isValue ? 'the value' : `argument ${index}`, index)];
    });
    this.isIgnored = isIgnored;
    this.#way = way;
  }

  /** What counts of a slot's contents. What is left out counts as undefined. */
  valueAt(recipe: Call, { path, isIgnored }: Slot): unknown {
    if (!this.#counted.has(recipe)) {
      const ignored = nodesOf(recipe).filter((node) => node.parent && this.isIgnored(node.path));
      const blank = (call: Call, node: { path: RecipePath }): Call =>
        withPartAt(call, node.path, typeof node.path.at(-1) === 'string' ? ABSENT : null);
      this.#counted.set(recipe, ignored.reduceRight(blank, recipe));
    }
    const value = partAt(isIgnored ? recipe : this.#counted.get(recipe), path);
    return value === ABSENT ? undefined : comparable(value);
  }

  differAt(slot: Slot, a: Call, b: Call): boolean {
    return !equals(this.valueAt(a, slot), this.valueAt(b, slot));
  }

  around(path: RecipePath): Slot | undefined {
    return this.all.find((slot) => startsWith(path, slot.path));
  }

  /** Names a place of a recipe, as in "argument 0 at lines[0].sku" or "the argument of add()". */
  placeOf(recipe: Call, path: RecipePath): string {
    const at = path.findLastIndex(isStepKey);
    const step = at < 0 ? undefined : partAt(recipe, path.slice(0, at + 1));
    const inside = (name: string, rest: RecipePath): string =>
      rest.length > 0 ? `${name} at ${formatPath(rest)}` : name;
    if (step instanceof Call) {
      const { kind, name } = step.maker;
      return inside(kind === 'field' ? name : `argument ${path[at + 1] ?? 0} of ${name}`, path.slice(at + 2));
    }
    const whole = this.#way.maker.kind === 'value' ? 'the value' : `argument ${path[0]}`;
    const slot = this.around(path) ?? { name: whole, path: path.slice(0, 1) };
    return inside(slot.name, path.slice(slot.path.length));
  }

  /** The first slot in which the first recipes never differ, though it is meant to count. */
  constant(): Slot | undefined {
    const [first, ...others] = this.#way.recipes as [Call, ...Call[]];
    return this.all.find((slot) => !slot.isIgnored && !others.some((recipe) => this.differAt(slot, first, recipe)));
  }
}
