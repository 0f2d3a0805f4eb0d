// Recipes of a declared type, the likeliest to be accepted first.
import { escapeText } from '../../../../errors/escape-text.js';
import type { Clues } from '../../../subject/clues.js';
import { dictionaryOf } from '../dictionary.js';
import { textsMatching } from '../pattern-text.js';
import type { Call, Recipe } from '../recipe.js';
import { lack, type Lack } from '../seeds.js';
import { BUILT_INS, collectionOf, OFFSETS } from './built-ins.js';
import { callbacksOf } from './callbacks.js';
import {
  branchesOf,
  type DeclaredClass,
  type DeclaredType,
  type Member,
  type Signature,
} from '../../../subject/declared.js';
import { admits } from './admits.js';
import { ALL_FORMATS, numbersNamed, textsNamed } from './formats.js';

export type Bindings = ReadonlyMap<string, DeclaredType>;

/** What the guesses for one class or function draw on. */
export interface Hints {
  readonly subjectName: string;
  readonly clues: Clues;
  /** The texts and numbers in its documentation. */
  readonly documented: readonly unknown[];
  readonly bindings: Bindings;
  /** Whether the class is an argument's argument's argument, or further down, and so is made as plainly as can be. */
  readonly isDeep: boolean;
  instancesOf(declared: DeclaredClass, bindings: Bindings): readonly Call[];
}

const WORDS = ['alpha', 'bravo', 'delta', 'gamma', 'kappa', 'omega', 'sigma'];
const NUMBERS = [1, 2, 0, 10, 12, 100, 1000, 2024, 0.5, 0.25, -1];
const LARGEST_HINT = 100_000;
const MAX_DEPTH = 16;
/** Inside this many records and lists, a record has only the keys that it must have or that the source names. */
const FULL_DEPTH = 3;
/** Beyond this many parts, whatever may be left out is. */
const MOST_PARTS = 400;
/** The same, two steps away from the keys that the source names. */
const MOST_DISTANT_PARTS = 40;
const PER_BRANCH = 2;
const MOST_SINGLES = 100;
const SYMBOLS = [Symbol.for('a'), Symbol.for('b')];

export class Guesses {
  readonly #hints: Hints;
  readonly #texts: readonly string[];
  readonly #numbers: readonly number[];
  readonly #ancestors: DeclaredType[] = [];
  readonly #known = new Map<DeclaredType, Map<string, [guesses: Recipe[], parts: number]>>();
  /** How many parts the guess that is under way has so far. */
  #parts = 0;
  /** How many keys that the source does not name lead to it. */
  #distance = 0;

  constructor(hints: Hints) {
    const { words, numbers } = dictionaryOf(hints.clues);
    const documented = dictionaryOf({ values: hints.documented, patterns: [] });
    const matches = [...new Set(hints.clues.patterns)].slice(0, 12).map(textsMatching);
    // Several patterns may each demand one kind of character.
    const joint =
      matches.length > 1
        ? [1, 2].map((times) =>
            matches
              .map(([text]) => text)
              .join('')
              .repeat(times),
          )
        : [];
    this.#hints = hints;
    this.#texts = [...matches.flat(), ...words.slice(0, 60), ...documented.words.slice(0, 40), ...joint];
    const limits = [...numbers.slice(0, 16), ...documented.numbers.slice(0, 8)];
    this.#numbers = limits.filter((limit) => limit <= LARGEST_HINT).flatMap((limit) => [limit, limit + 1, limit - 1]);
  }

  /** `position` makes the first guesses of a row's parts differ, and rise from one to the next. */
  of(type: DeclaredType, name: string, position: number): Recipe[] {
    const ancestors = this.#ancestors;
    const turns = ancestors.filter((other) => other === type).length;
    // A recursive type unfolds twice, and then has only its branches that end.
    if (ancestors.length >= MAX_DEPTH || (turns >= 2 && type.kind !== 'union')) return [];
    if (ancestors.length === 0) [this.#parts, this.#distance] = [this.#hints.isDeep ? MOST_PARTS : 0, 0];
    const known = this.#known.get(type) ?? new Map<string, [Recipe[], number]>();
    const key = `${name} ${position} ${ancestors.length} ${this.#isSparing} ${Math.min(this.#distance, 2)}`;
    const before = this.#parts++;
    this.#known.set(type, known);
    ancestors.push(type);
    try {
      if (!known.has(key)) known.set(key, [[...new Set(this.#guess(type, name, position))], this.#parts - before]);
      const [guesses, parts] = known.get(key) as [Recipe[], number];
      this.#parts = before + parts;
      return guesses;
    } finally {
      ancestors.pop();
    }
  }

  /** With the optional parts if they can be made, and then without them. Nothing if a required one cannot. */
  rows({ parameters, rest }: Signature, position = 0, name = ''): Recipe[][] {
    const members = [...parameters, ...(rest ? [rest, rest] : [])];
    const guesses = members.map((member, index) => this.of(member.type, member.name || name, position + index));
    const made = guesses.findIndex(({ length }) => length === 0);
    const required = members.findLastIndex(({ isOptional }) => !isOptional) + 1;
    if (made >= 0 && made < required) return [];
    const row = (choice: number): Recipe[] =>
      guesses.slice(0, made < 0 ? undefined : made).map((all) => all[choice % all.length]);
    return [row(0), row(1), ...(required < row(0).length ? [row(0).slice(0, required)] : [])];
  }

  /** Says of which required parameter no value can be made, if there is one. */
  obstacle({ parameters }: Signature): Lack | undefined {
    const isMissing = ({ type, name, isOptional }: Member): boolean =>
      !isOptional && this.of(type, name, 0).length === 0;
    const culprit = (type: DeclaredType, depth: number): (DeclaredType & { kind: 'instance' }) | undefined => {
      const [branch] = branchesOf(type);
      if (branch?.kind === 'instance') return branch;
      const members = branch?.kind === 'record' ? branch.fields() : branch?.kind === 'tuple' ? branch.parameters : [];
      const inner = depth < FULL_DEPTH ? members.find(isMissing) : undefined;
      return inner && culprit(inner.type, depth + 1);
    };
    const missing = parameters.find(isMissing);
    if (missing === undefined) return undefined;
    const needed = culprit(missing.type, 0);
    const type = needed ? `the type ${escapeText(needed.name)}` : 'its type';
    return lack(`No value of ${type} can be made for its parameter ${escapeText(missing.name)}.`, needed?.classes());
  }

  get #isSparing(): boolean {
    return this.#parts > (this.#distance < 2 ? MOST_PARTS : MOST_DISTANT_PARTS);
  }

  get #depth(): number {
    return this.#ancestors.filter(({ kind }) => kind === 'record' || kind === 'list').length;
  }

  #guess(type: DeclaredType, name: string, position: number): readonly Recipe[] {
    const names = ['brand' in type ? (type.brand ?? '') : '', name];
    switch (type.kind) {
      case 'literal':
        return [type.value];
      case 'string':
        return [...textsMatching(type.pattern ?? ''), ...this.#textsFor(names, position)].filter((text) =>
          admits(type, text),
        );
      case 'number':
        return this.#numbersFor(names, position);
      case 'bigint':
        return this.#numbersFor(names, position).filter(Number.isInteger).map(BigInt);
      case 'unknown': {
        const texts = this.#textsFor(names, position);
        return [...texts.slice(0, 2), ...this.#numbersFor(names, position).slice(0, 4), ...texts];
      }
      case 'built-in':
        return OFFSETS.map((offset) => BUILT_INS[type.name](2 * position + offset));
      case 'generic':
        return this.of(this.#hints.bindings.get(type.name) ?? type.bound, name, position);
      case 'union':
        return this.#union(type.branches, name, position);
      case 'list':
        return this.#lists(
          type.name,
          this.#isSparing && this.#ancestors.length > 1 ? [] : this.of(type.element, name, position),
        );
      case 'tuple':
        return this.rows(type, position, name);
      case 'record':
        return this.#records(type.fields(), type.values, name, position);
      case 'instance':
        return this.#instances(type.classes(), type.typeArguments, position);
      case 'function':
        return callbacksOf(type.arity, type.returns(), () => this.of(type.returns(), name, position));
      default:
        return {
          object: [
            { a: 1, b: 'x' },
            { a: 2, b: 'y' },
          ],
          symbol: SYMBOLS,
          never: [],
        }[type.kind];
    }
  }

  /** A class's name is a hint for its first parameter, as that of `Email` is for `value`. */
  #textsFor(names: readonly string[], position: number): string[] {
    const { subjectName } = this.#hints;
    return [
      ...textsNamed(position === 0 ? [...names, subjectName] : names),
      ...[0, 1].map((offset) => WORDS[(2 * position + offset) % WORDS.length] as string),
      ...this.#texts,
      ...textsNamed([subjectName]),
      ...ALL_FORMATS,
      ...this.#numbers
        .filter((length) => Number.isInteger(length) && length > 0 && length < 300)
        .flatMap((length) => [...'aA1'].map((one) => one.repeat(length))),
    ];
  }

  #numbersFor(names: readonly string[], position: number): number[] {
    const plain = 2 * position + 2;
    const ofSubject = numbersNamed([this.#hints.subjectName]);
    return [...numbersNamed(names), plain, plain + 1, ...NUMBERS, ...this.#numbers, ...ofSubject];
  }

  /** A few of each branch come before the rest, and the absent values after those few. */
  #union(branches: readonly DeclaredType[], name: string, position: number): Recipe[] {
    const isPlain = ({ kind }: DeclaredType): boolean => ['literal', 'string', 'number'].includes(kind);
    const all = branches.map((branch) =>
      this.#isSparing && !isPlain(branch) && branches.some(isPlain) ? [] : this.of(branch, name, position),
    );
    const first = all.flatMap((values) => values.slice(0, PER_BRANCH));
    return [...first.filter((value) => value !== null && value !== undefined), ...first, ...all.flat()];
  }

  #lists(name: string, elements: readonly Recipe[]): Recipe[] {
    const isBinary = !['Array', 'Set', 'Map'].includes(name);
    const present = elements.filter((value) => value !== undefined && value !== null);
    const listOf = (length: number, start: number): Recipe[] =>
      Array.from({ length }, (_, index) => present[(start + index) % Math.min(present.length, 4)]);
    const lengths = [
      ...(this.#depth > FULL_DEPTH ? [1, 1] : [2, 1, 3, 4]),
      // Binary ids have a fixed length.
      ...(isBinary ? [12, 16, 20, 32, 64] : []),
      ...this.#numbers.filter((n) => Number.isInteger(n) && n > 4 && n <= 64).slice(0, 6),
    ];
    const lists = present.length > 0 ? lengths.map((length, index) => listOf(length, index === 0 ? 0 : 1)) : [];
    // Where each element is checked, one that passes is more likely than two.
    const singles = isBinary ? [] : present.slice(2, MOST_SINGLES).map((element) => [element]);
    return [...lists, ...singles, []].map((items) => collectionOf(name, items));
  }

  #records(fields: readonly Member[], values: DeclaredType | undefined, name: string, position: number): Recipe[] {
    const isDictionary = values !== undefined && fields.length === 0;
    const members = isDictionary
      ? WORDS.slice(0, 2).map((key): Member => ({ name: key, type: values, isOptional: true }))
      : fields.filter(
          (field) => !field.isOptional || this.#depth <= FULL_DEPTH || this.#hints.clues.names.has(field.name),
        );
    // The keys that the source names are guessed first, and so in full.
    const isNamed = (field: Member): number => Number(this.#hints.clues.names.has(field.name));
    const distance = this.#distance;
    const guessOf = (field: Member): Recipe[] => {
      this.#distance = distance + (isDictionary ? 0 : 1 - isNamed(field));
      const values = this.of(field.type, isDictionary ? name : field.name, position + members.indexOf(field));
      this.#distance = distance;
      return values;
    };
    const all = new Map(members.toSorted((a, b) => isNamed(b) - isNamed(a)).map((field) => [field, guessOf(field)]));
    const guesses = members.map((field) => ({ field, all: all.get(field) as Recipe[] }));
    if (guesses.some(({ field, all }) => !field.isOptional && all.length === 0)) return [];
    const record = (choice: number, chosen: typeof guesses): Recipe =>
      Object.fromEntries(chosen.map(({ field, all }) => [field.name, all[choice] ?? all[0]]));
    const whole = guesses.filter(({ field, all }) => !field.isOptional || all[0] !== undefined);
    const required = whole.filter(({ field }) => !field.isOptional);
    const optional = whole.filter(({ field }) => field.isOptional);
    // Options may exclude each other, so each is also tried alone.
    const sparse = optional.length > 0 ? [...optional.slice(0, 8).map((one) => [...required, one]), required] : [];
    return [record(0, whole), record(1, whole), ...sparse.map((chosen) => record(0, chosen))];
  }

  #instances(classes: readonly DeclaredClass[], typeArguments: Bindings, position: number): Call[] {
    const bound = [...typeArguments].flatMap(([name, type]) => {
      const actual = type.kind === 'generic' ? this.#hints.bindings.get(type.name) : type;
      return actual && actual.kind !== 'unknown' ? [[name, actual] as const] : [];
    });
    const found: (readonly Call[])[] = [];
    for (const declared of classes) {
      const instances = this.#hints.instancesOf(declared, new Map(bound));
      if (instances.length > 0 && found.push(instances) === 3) break;
    }
    const all = found.flat();
    const start = position % Math.max(all.length, 1);
    return [...all.slice(start), ...all.slice(0, start)];
  }
}
