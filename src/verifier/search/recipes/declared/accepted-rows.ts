// Constructors validate. This looks for rows that one accepts, guided by how its complaints change.
import { isObject } from '../../../../errors/misuse.js';
import { equals } from '../../../../equality/relations.js';
import type { Subject } from '../../../subject/contract.js';
import { ask, describeError, valueOf } from '../../../subject/watchdog.js';
import { build } from '../build.js';
import {
  ABSENT,
  asList,
  Call,
  childrenOf,
  nodesOf,
  withPartAt,
  type Maker,
  type RecipeNode,
  type Recipe,
  type Row,
} from '../recipe.js';
import { Random } from '../../../subject/random.js';
import { haveSameState, holdsNaN } from '../state.js';
import { isWellTyped, membersOf } from './admits.js';
import type { Signature } from '../../../subject/declared.js';
import type { Guesses } from './guesses.js';

const ATTEMPTS_FOR_BETTER = 400;
const ATTEMPTS_FOR_UNEQUAL = 150;
const ATTEMPTS_FOR_ANOTHER = 250;

/** For the first way to a value, for a further one, and to hear again the complaint of a maker that has refused all. */
const ATTEMPTS = { first: 2500, further: ATTEMPTS_FOR_ANOTHER, again: 10 };

export type Effort = keyof typeof ATTEMPTS;

const LARGE = 40;

const GOOD = 'good';
/** It is not equal to its copy, or has no proper hash or order. The class is at fault, or a text has the wrong format. */
const DUBIOUS = 'dubious';
/** It is dubious, and has made NaN of its arguments. */
const NONSENSE = 'nonsense';

function isSameGuess(a: Recipe, b: Recipe): boolean {
  return a === b || (isObject(a) && equals(a, b));
}

function leavesOf(recipe: Call): unknown[] {
  return nodesOf(recipe).flatMap(({ part }) => (isObject(part) ? [] : [part]));
}

export class RowFinder {
  /** Why the first row was refused. */
  complaint: string | undefined;
  readonly #maker: Maker;
  readonly #guesses: Guesses;
  readonly #subject: Subject;
  #attempts = 0;

  constructor(maker: Maker, guesses: Guesses, subject: Subject) {
    this.#maker = maker;
    this.#guesses = guesses;
    this.#subject = subject;
  }

  /** No recipe, one, or two and more that differ in as many parts as can be changed. */
  find(examples: readonly Row[], effort: Effort): Call[] {
    const callOf = (row: Row): Call => new Call(this.#maker, row);
    const given = examples.map(callOf).filter((call) => isWellTyped(call) && this.#verdict(call) === GOOD);
    const accepted =
      given[0] ?? this.#climb(this.#guesses.rows(this.#maker.signature as Signature).map(callOf), ATTEMPTS[effort]);
    const first = accepted && this.#ranked(accepted);
    const all = first ? [first, this.#secondBeside(first), ...given.slice(1, 3)] : [];
    return all.filter(({ args }, index) => !all.slice(0, index).some((earlier) => isSameGuess(earlier.args, args)));
  }

  /** Whether two instances from one recipe are unequal by state of their own, as those that draw an id are. */
  isUnsteady(recipe: Call): boolean {
    return this.#verdict(recipe) !== GOOD && !haveSameState(valueOf(build(recipe)), valueOf(build(recipe)));
  }

  /** One of the three verdicts, or the complaint without the values that it quotes. */
  #verdict(recipe: Call): string {
    this.#attempts++;
    const first = build(recipe);
    if ('error' in first) {
      const complaint = describeError(first.error);
      this.complaint ??= complaint;
      const quoted = leavesOf(recipe).filter((part): part is string => typeof part === 'string' && part !== '');
      return `: ${quoted.reduce((text, part) => text.replaceAll(part, ''), complaint).replace(/-?[\d.]+/g, '')}`;
    }
    const [a, b] = [first.value, valueOf(build(recipe))];
    const [contract] = this.#subject.contractsOf(a);
    if (contract === undefined) return GOOD;
    const { hash, order, scope } = contract;
    const isSound = (): boolean =>
      (scope === 'order' || contract.equals.run(a, b) === true) &&
      (!hash.appliesTo(a) || (hash.gives === 'integer' ? Number.isInteger(hash.run(a)) : !Number.isNaN(hash.run(a)))) &&
      !Number.isNaN(order?.run(a, b));
    return valueOf(ask('equals', isSound, { recipe, value: a })) ? GOOD : holdsNaN(a) ? NONSENSE : DUBIOUS;
  }

  #areUnequal(first: Call, recipe: Call): boolean {
    const [a, b] = [valueOf(build(first)), valueOf(build(recipe))];
    const [contract] = this.#subject.contractsOf(a);
    return !contract || valueOf(ask('equals', () => contract.equals.run(a, b), { recipe, value: b })) === false;
  }

  #choices(recipe: Call): [RecipeNode, Recipe[]][] {
    const nodes = nodesOf(recipe);
    const members = membersOf(nodes);
    const nameOf = (node: RecipeNode | undefined): string =>
      (node && (members.get(node)?.name || nameOf(node.parent))) ?? '';
    return nodes.slice(1).flatMap((node, position): [RecipeNode, Recipe[]][] => {
      const member = members.get(node);
      const absent = member?.isOptional === true && typeof node.path.at(-1) === 'string' ? [ABSENT] : [];
      return member ? [[node, [...this.#guesses.of(member.type, nameOf(node), position), ...absent]]] : [];
    });
  }

  /** Each recipe that differs in one part. The likeliest values of every part come before the less likely of any. */
  *#neighbours(recipe: Call, choices = this.#choices(recipe)): Generator<Call> {
    for (let rank = 0; choices.some(([, values]) => rank < values.length); rank++) {
      for (const [{ path, part }, values] of choices) {
        if (rank < values.length && values[rank] !== part) yield withPartAt(recipe, path, values[rank]);
      }
    }
  }

  /** One complaint may cover several parts, so that no single change alters it. These change them all at once. */
  *#jumps(recipe: Call): Generator<Call> {
    const leaves = this.#choices(recipe).filter(([{ part }, all]) => childrenOf(part).length === 0 && all.length > 0);
    const random = new Random(1);
    for (let round = 0; leaves.length > 1; round++) {
      const pick = (values: Recipe[]): Recipe => values[random.below(Math.min(4 + (round >> 3), values.length))];
      yield leaves.reduce((call, [{ path }, values]) => withPartAt(call, path, pick(values)), recipe);
    }
  }

  /**
   * The same recipe with texts that may have the format that its methods parse. Nothing else changes, and no two parts
   * become alike, since that could hide a fault, such as a Date that is compared by reference or two crossed fields.
   */
  #reworded(recipe: Call): Call {
    const isText = (part: Recipe): boolean => typeof part === 'string';
    const choices = this.#choices(recipe).filter(([{ part }]) => isText(part));
    const texts = choices.map(([node, values]): [RecipeNode, Recipe[]] => [node, values.filter(isText)]);
    const variety = new Set(leavesOf(recipe)).size;
    const limit = this.#attempts + ATTEMPTS_FOR_BETTER;
    for (const other of this.#neighbours(recipe, texts)) {
      if (this.#attempts >= limit) break;
      if (new Set(leavesOf(other)).size >= variety && isWellTyped(other) && this.#verdict(other) === GOOD) return other;
    }
    return recipe;
  }

  /** A comparator ties a text that it cannot parse with every other. Each such text gives way to one that it ranks. */
  #ranked(recipe: Call): Call {
    if (this.#maker.kind !== 'value' || this.#subject.contractsOf(undefined)[0]?.scope !== 'order') return recipe;
    return this.#choices(recipe).reduce((call, [{ path, part }, values]) => {
      const texts = typeof part === 'string' ? values.filter((value) => typeof value === 'string') : [];
      const others = texts.map((text) => withPartAt(call, path, text)).filter(isWellTyped);
      if (others.some((other) => this.#areUnequal(call, other))) return call;
      return others.find((other, index) => this.#areUnequal(other, others[index + 1] ?? other)) ?? call;
    }, recipe);
  }

  /** A new complaint means that an earlier check has passed, so the search goes on from there. */
  #climb(starts: readonly Call[], attempts: number): Call | undefined {
    const heard = new Set<string>();
    const open: Iterator<Call>[] = [...starts.slice(0, 1).map((start) => this.#jumps(start)), starts.values()];
    let nonsense: Call | undefined;
    let limit = this.#attempts + attempts;
    for (let turns = 0; open.length > 0 && this.#attempts < limit && turns < 4 * attempts; turns++) {
      const next = (open.at(-1) as Iterator<Call>).next();
      if (next.done) open.pop();
      if (next.done || !isWellTyped(next.value)) continue;
      const verdict = this.#verdict(next.value);
      if (verdict === GOOD) return next.value;
      if (verdict === DUBIOUS) return this.#reworded(next.value);
      if (verdict === NONSENSE && !nonsense) [nonsense, limit] = [next.value, this.#attempts + ATTEMPTS_FOR_BETTER];
      if (heard.has(verdict)) continue;
      heard.add(verdict);
      // The other starts are few, and come before the neighbours of any.
      open.splice(starts.includes(next.value) ? -1 : open.length, 0, this.#neighbours(next.value));
    }
    return nonsense;
  }

  #secondBeside(first: Call): Call {
    const asGood = [GOOD, this.#verdict(first)];
    let second = first;
    const change = ({ path, part }: RecipeNode, values: readonly Recipe[]): boolean => {
      let found: Call | undefined;
      let tried = 0;
      // A constructor that checks nothing may read every word as zero, so the first value that it takes may not do.
      for (const value of values.slice(0, ATTEMPTS_FOR_ANOTHER)) {
        // A count may never come to an end on a fraction, which is for the search to find.
        if (found && Number.isInteger(part) && typeof value === 'number' && !Number.isInteger(value)) continue;
        const other = withPartAt(second, path, value);
        if (isSameGuess(value, part) || !isWellTyped(other) || !asGood.includes(this.#verdict(other))) continue;
        const isTelling = this.#areUnequal(second, other);
        if (isTelling || found === undefined) found = other;
        if (isTelling || ++tried >= patience) break;
      }
      second = found ?? second;
      return found !== undefined;
    };
    // The last part goes first, so that an end moves before its start does.
    const choices = this.#choices(first).reverse();
    const patience = (4 * ATTEMPTS_FOR_UNEQUAL) / Math.max(choices.length, 4);
    const isInside = ({ parent }: RecipeNode): boolean =>
      parent?.parent !== undefined && (parent.part instanceof Call || isInside(parent));
    for (const [node, values] of choices) {
      const isCall = node.part instanceof Call;
      // A list that was left empty to keep a large value small stays so.
      if (choices.length > LARGE && asList(node.part)) continue;
      if (isInside(node) || (childrenOf(node.part).length > 0 && !isCall) || change(node, values) || !isCall) continue;
      // Two instances may have to agree, as amounts do in their currency.
      for (const [inner, others] of choices) if (inner.parent === node) change(inner, others);
    }
    for (const node of nodesOf(second).reverse()) {
      const list = node.parent?.part instanceof Map ? undefined : asList(node.part);
      if (list && list.items.length > 1 && node.path.length <= 2) change(node, [list.rebuild(list.items.slice(1))]);
    }
    return second;
  }
}
