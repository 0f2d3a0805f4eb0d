// Values of a declared type, the likeliest to be accepted first.
import { dictionaryOf } from '../dictionary.js';
import type { Construction } from '../structure.js';
import { BUILT_INS, LISTS } from './built-ins.js';
import type { Literals } from './declared-class.js';
import { admits, type DeclaredType, type Member, type Signature } from './declared-type.js';
import { ALL_FORMATS, numbersNamed, textsNamed } from './formats.js';
import { textsMatching } from '../pattern-text.js';

export type Bindings = ReadonlyMap<string, DeclaredType>;

/** What one class's guesses draw on. */
export interface Hints {
  readonly className: string;
  readonly literals: Literals;
  /** The source that runs, which is all there is beside a declaration file. */
  readonly sources: readonly string[];
  readonly bindings: Bindings;
  instancesOf(name: string, bindings: Bindings): readonly Construction[];
}

const WORDS = ['alpha', 'bravo', 'delta', 'gamma', 'kappa', 'omega', 'sigma'];
const NUMBERS = [1, 2, 0, 10, 12, 100, 1000, 2024, 0.5, 0.25, -1];
const LARGEST_HINT = 100_000;
const MAX_DEPTH = 12;
const PER_BRANCH = 2;
const NOTHING = (): undefined => undefined;
const SYMBOLS = [Symbol('a'), Symbol('b')];

export class Guesses {
  readonly #hints: Hints;
  readonly #texts: readonly string[];
  readonly #numbers: readonly number[];
  readonly #ancestors: DeclaredType[] = [];

  constructor(hints: Hints) {
    const { literals, sources } = hints;
    const { words, numbers, patterns } = dictionaryOf(sources, literals.values);
    const documented = dictionaryOf([], literals.documented);
    this.#hints = hints;
    this.#texts = [
      ...[...new Set([...literals.patterns, ...patterns])].slice(0, 12).flatMap(textsMatching),
      ...words.slice(0, 60),
      ...documented.words.slice(0, 40),
    ];
    const limits = [...numbers.slice(0, 16), ...documented.numbers.slice(0, 8)].filter(
      (number) => number <= LARGEST_HINT,
    );
    this.#numbers = limits.flatMap((number) => [number, number + 1, number - 1]);
  }

  /** `position` makes the first guesses of a row's parts differ, and rise from one to the next. */
  of(type: DeclaredType, name: string, position: number): unknown[] {
    // A recursive type unfolds twice.
    if (this.#ancestors.length >= MAX_DEPTH || this.#ancestors.filter((other) => other === type).length >= 2) return [];
    this.#ancestors.push(type);
    try {
      return [...new Set(this.#guess(type, name, position))];
    } finally {
      this.#ancestors.pop();
    }
  }

  /** With the optional parts if they can be made, and then without them. Nothing if a required one cannot. */
  rows({ parameters, rest }: Signature, position = 0, name = ''): unknown[][] {
    const members = [...parameters, ...(rest ? [rest, rest] : [])];
    const guesses = members.map((member, index) => this.of(member.type, member.name || name, position + index));
    const made = guesses.findIndex(({ length }) => length === 0);
    const required = members.findLastIndex(({ isOptional }) => !isOptional) + 1;
    if (made >= 0 && made < required) return [];
    const row = (choice: number): unknown[] =>
      guesses.slice(0, made < 0 ? undefined : made).map((all) => all[choice % all.length]);
    return [row(0), row(1), ...(required < row(0).length ? [row(0).slice(0, required)] : [])];
  }

  /** The first required parameter of which no value can be made. */
  obstacle({ parameters }: Signature): Member | undefined {
    return parameters.find(({ type, name, isOptional }) => !isOptional && this.of(type, name, 0).length === 0);
  }

  #guess(type: DeclaredType, name: string, position: number): readonly unknown[] {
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
      case 'unknown':
        return [
          ...this.#textsFor(names, position).slice(0, 2),
          ...this.#numbersFor(names, position).slice(0, 4),
          ...this.#textsFor(names, position),
        ];
      case 'built-in':
        return [0, 1, 24, -24, 1200].map((offset) => BUILT_INS.get(type.name)?.(Math.abs(2 * position + offset)));
      case 'generic':
        return this.of(this.#hints.bindings.get(type.name) ?? type.bound, name, position);
      case 'union':
        return this.#union(type.branches, name, position);
      case 'list':
        return this.#lists(type.name, this.of(type.element, name, position));
      case 'tuple':
        return this.rows(type, position, name);
      case 'record':
        return this.#records(type.fields, type.values, name, position);
      case 'instance':
        return this.#instances(type.classes, type.typeArguments, position);
      default:
        return { object: [{ key: 1 }, { key: 2 }], function: [NOTHING], symbol: SYMBOLS, never: [] }[type.kind];
    }
  }

  /** A class's name is a hint for its first parameter, as that of `Email` is for `value`. */
  #textsFor(names: readonly string[], position: number): string[] {
    const { className } = this.#hints;
    const named = textsNamed(position === 0 ? [...names, className] : names);
    const words = [0, 1].map((offset) => WORDS[(2 * position + offset) % WORDS.length] as string);
    return [
      ...named,
      ...words,
      ...this.#texts,
      ...textsNamed([className]),
      ...ALL_FORMATS,
      ...this.#numbers
        .filter((length) => Number.isInteger(length) && length > 0 && length < 300)
        .flatMap((length) => [...'aA1'].map((one) => one.repeat(length))),
    ];
  }

  #numbersFor(names: readonly string[], position: number): number[] {
    const plain = 2 * position + 2;
    return [
      ...numbersNamed(names),
      plain,
      plain + 1,
      ...NUMBERS,
      ...this.#numbers,
      ...numbersNamed([this.#hints.className]),
    ];
  }

  /** A few of each branch come before the rest, and the absent values after those few. */
  #union(branches: readonly DeclaredType[], name: string, position: number): unknown[] {
    const all = branches.map((branch) => this.of(branch, name, position));
    const first = all.flatMap((values) => values.slice(0, PER_BRANCH));
    const isPresent = (value: unknown): boolean => value !== null && value !== undefined;
    return [...first.filter(isPresent), ...first, ...all.flat()];
  }

  #lists(name: string, elements: readonly unknown[]): unknown[] {
    const isBinary = !['Array', 'Set', 'Map'].includes(name);
    const present = elements.filter((value) => value !== undefined && value !== null);
    const listOf = (length: number, start: number): unknown[] =>
      Array.from({ length }, (_, index) => present[(start + index) % Math.min(present.length, 4)]);
    // Binary ids have a fixed length.
    const lengths = [
      2,
      1,
      3,
      4,
      ...(isBinary ? [12, 16, 20, 32, 64] : []),
      ...this.#numbers.filter((n) => Number.isInteger(n) && n > 4 && n <= 64).slice(0, 6),
    ];
    const lists = present.length > 0 ? lengths.map((length, index) => listOf(length, index === 0 ? 0 : 1)) : [];
    return [...lists, []].map((items) => LISTS.get(name)?.(items as never[]));
  }

  #records(fields: readonly Member[], values: DeclaredType | undefined, name: string, position: number): unknown[] {
    const extra =
      values && fields.length === 0
        ? WORDS.slice(0, 2).map((key): Member => ({ name: key, type: values, isOptional: true }))
        : [];
    const guesses = [...fields, ...extra].map((field, index) => ({
      field,
      all: this.of(field.type, extra.length > 0 ? name : field.name, position + index),
    }));
    if (guesses.some(({ field, all }) => !field.isOptional && all.length === 0)) return [];
    const usable = guesses.filter(({ all }) => all[0] !== undefined);
    const record = (choice: number, members: typeof guesses): unknown =>
      Object.fromEntries(members.map(({ field, all }) => [field.name, all[choice] ?? all[0]]));
    const required = guesses.filter(({ field }) => !field.isOptional);
    const optional = usable.filter(({ field }) => field.isOptional);
    const whole = guesses.filter((guess) => required.includes(guess) || optional.includes(guess));
    // Options may exclude each other, so each is also tried alone.
    const sparse = optional.length > 0 ? [...optional.slice(0, 8).map((one) => [...required, one]), required] : [];
    return [record(0, whole), record(1, whole), ...sparse.map((members) => record(0, members))];
  }

  #instances(classes: readonly string[], typeArguments: Bindings, position: number): Construction[] {
    const bound = [...typeArguments].flatMap(([name, type]) => {
      const actual = type.kind === 'generic' ? this.#hints.bindings.get(type.name) : type;
      return actual && actual.kind !== 'unknown' ? [[name, actual] as const] : [];
    });
    const found: (readonly Construction[])[] = [];
    for (const name of classes) {
      const instances = this.#hints.instancesOf(name, new Map(bound));
      if (instances.length > 0 && found.push(instances) === 3) break;
    }
    const all = found.flat();
    return position > 0 && all.length > 1 ? [...all.slice(1), ...all.slice(0, 1)] : all;
  }
}
