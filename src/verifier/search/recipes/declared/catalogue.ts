// The ways to make each declared class, found once, and on demand where one class is another's argument.
import { escapeText } from '../../../../errors/escape-text.js';
import { isObject } from '../../../../errors/misuse.js';
import { unlessItThrows } from '../../../../errors/unless-it-throws.js';
import type { Callable } from '../../../subject/callables.js';
import { cluesIn, codeOfClasses, joinClues } from '../../../subject/clues.js';
import type { Effect } from '../../../subject/effect.js';
import { classSubject, type Choices } from '../../../subject/class-subject.js';
import type { Subject } from '../../../subject/contract.js';
import { build } from '../build.js';
import { makerOf } from '../maker.js';
import { Call, type Maker } from '../recipe.js';
import { wayOfRows } from '../rows.js';
import { lack, type Guess, type Lack, type Way } from '../seeds.js';
import { RowFinder, type Effort } from './accepted-rows.js';
import { filled, settled } from './as-arguments.js';
import {
  type DeclaredClass,
  type DeclaredClues,
  type DeclaredCode,
  type DeclaredMaker,
  type Home,
} from '../../../subject/declared.js';
import { isPlainest, makerFor, objectionTo, prototypeChainOf, rankOf, stepMakerFor } from './declared-makers.js';
import { isWellTyped } from './admits.js';
import type { HopelessMakers } from './hopeless-makers.js';
import { Guesses, type Bindings } from './guesses.js';

/** The ways to a class, or else why there is none. */
export interface Found {
  readonly ways: readonly Way[];
  readonly lack?: Lack | undefined;
}

/** What the catalogue needs of the running program. */
export interface Program {
  /** The class or function that a declaration stands for, if it can be had. */
  valueAt(home: Home): unknown;
  /** The rows that the user has given for a class. */
  rowsFor(declared: DeclaredClass): unknown;
  /** Whether the user has named it, and so said that it may be made. */
  isNamed(declared: DeclaredClass): boolean;
  /** Whether its code is lifted, and so cannot act. */
  readonly isContained?: boolean;
  readonly hopeless?: HopelessMakers;
}

/** Inside this many classes that are being made, optional arguments are left out. */
const FULL_CLASSES = 3;
const NOT_PUBLIC =
  'Its constructor is not public, and no static member gives one at once. Rows would go to that constructor.';
const NO_BINDINGS: Bindings = new Map();

export function subjectOf({ equality }: DeclaredClass, choices?: Choices): Subject {
  return classSubject({ ...choices, equalityKey: equality?.kind === 'wider' ? equality.key : null });
}

export class Catalogue {
  /** The classes that have served as arguments. */
  readonly used = new Set<DeclaredClass>();
  /** The constructors, factories and steps that were left alone, as they may not be inert. */
  readonly uncalled = new Set<string>();
  readonly #program: Program;
  readonly #found = new Map<string, Found>();
  /** The classes that lack a way only until a class that is being looked at has one. */
  readonly #lacking = new Map<string, Found>();
  readonly #numbers = new Map<object, number>();
  readonly #instances = new Map<string, readonly Call[]>();
  /** The classes that are being looked at, each with whether one of its arguments has asked for it. */
  readonly #open = new Map<DeclaredClass, boolean>();

  constructor(program: Program) {
    this.#program = program;
  }

  guessesFor(subjectName: string, declared: DeclaredClues, code: readonly unknown[], bindings = NO_BINDINGS): Guesses {
    return new Guesses({
      ...{ subjectName, bindings, documented: declared.documented, isDeep: this.#open.size > FULL_CLASSES },
      // The source that runs is all there is beside a declaration file.
      clues: joinClues([declared, cluesIn(code)]),
      instancesOf: (other, bound) => this.#instancesOf(other, bound),
    });
  }

  #guessesOf(declared: DeclaredClass, bindings = NO_BINDINGS, maker?: unknown): Guesses {
    const type = this.#program.valueAt(declared.home) as Callable | undefined;
    const code = [maker, ...(type ? codeOfClasses(prototypeChainOf(type)) : [])];
    return this.guessesFor(declared.name, declared.clues(), code, bindings);
  }

  guessFor(declared: DeclaredClass): Guess {
    const guesses = this.#guessesOf(declared);
    return (type, name) => guesses.of(type, name, 1);
  }

  /** After a call had to be ended, the class that was being made is never made again. */
  abandon(reason: string): void {
    const declared = [...this.#open.keys()].at(-1);
    if (declared) this.#found.set(this.#keyOf(declared, NO_BINDINGS), { ways: [], lack: lack(reason) });
    this.#open.clear();
  }

  /** The user's rows, with the declared maker that they fit. What the user names is always run. */
  wayOfRows(declared: DeclaredClass, args: unknown, subject = subjectOf(declared)): Way {
    const type = this.#program.valueAt(declared.home) as Callable;
    const candidates = declared.makers().filter(({ kind, home }) => kind !== 'constant' && home === declared.home);
    const plain = wayOfRows(makerOf(type), args, subject);
    const ways = candidates.flatMap((candidate): Way[] => {
      if (candidate.member !== undefined && this.#objectionTo(declared, candidate, type)) return [];
      const maker = this.#makerFor(declared, candidate, NO_BINDINGS);
      const recipes = plain.recipes.map(({ args: row }) => new Call(maker, row));
      // A cyclic row overflows the stack, and then fits none.
      return unlessItThrows(() => recipes.every(isWellTyped)) ? [{ maker, recipes }] : [];
    });
    const accepts = ({ maker, recipes }: Way): boolean =>
      maker.kind === 'constructor' || recipes.every((recipe) => 'value' in build(recipe));
    return ways.find(accepts) ?? ways[0] ?? plain;
  }

  waysTo(declared: DeclaredClass, bindings = NO_BINDINGS): Found {
    const key = this.#keyOf(declared, bindings);
    const known = this.#found.get(key) ?? this.#lacking.get(key);
    if (known) return known;
    const rows = this.#program.rowsFor(declared);
    if (rows !== undefined && this.#program.valueAt(declared.home)) return { ways: [this.wayOfRows(declared, rows)] };
    if (this.#open.has(declared)) {
      this.#open.set(declared, true);
      return { ways: [] };
    }

    this.#open.set(declared, false);
    try {
      let found = this.#find(declared, bindings);
      const isInCycle = this.#open.size > 1 && [...this.#open.values()].includes(true);
      (found.ways.length === 0 && isInCycle ? this.#lacking : this.#found).set(key, found);
      // Now that there are instances, a recursive class can take some as arguments.
      if (this.#open.size === 1 && this.#open.get(declared) && found.ways.length > 0) {
        this.#lacking.clear();
        const again = this.#find(declared, bindings);
        if (again.ways.length > 0) this.#found.set(key, (found = again));
      }
      return found;
    } catch (error) {
      this.#found.delete(key);
      throw error;
    } finally {
      this.#open.delete(declared);
      if (this.#open.size === 0) this.#lacking.clear();
    }
  }

  /** The same for one class with the same type arguments. */
  #keyOf(declared: DeclaredClass, bindings: Bindings): string {
    const numberOf = (part: object): number =>
      this.#numbers.get(part) ?? this.#numbers.set(part, this.#numbers.size).size - 1;
    return [declared, ...bindings.values()].map(numberOf).join();
  }

  /** To name a class is to allow its constructor, or if that is not public, its plainest factories. */
  #objectionTo(declared: DeclaredClass, candidate: DeclaredMaker, holder: Callable): Effect | undefined {
    const isAllowed = isPlainest(candidate, declared) && this.#program.isNamed(declared);
    return isAllowed || this.#isContained(candidate) ? undefined : objectionTo(candidate, holder);
  }

  /** What a class inherits from a package is the real code, which has no source. */
  #isContained(code: DeclaredCode): boolean {
    return this.#program.isContained === true && code.effect() !== undefined;
  }

  #instancesOf(declared: DeclaredClass, bindings: Bindings): readonly Call[] {
    const key = this.#keyOf(declared, bindings);
    const known = this.#instances.get(key);
    if (known) return known;
    this.used.add(declared);
    const [first, ...others] = this.waysTo(declared, bindings).ways;
    const recipes = [...(first?.recipes ?? []), ...others.flatMap((way) => way.recipes.slice(0, 1))].slice(0, 4);
    const needsSteps = recipes[0] && (declared.name.endsWith('Builder') || recipes.length === 1);
    const instances = [...(needsSteps ? filled(recipes[0] as Call) : []), ...recipes].map(settled);
    if (instances.length > 0) this.#instances.set(key, instances);
    return instances;
  }

  #stepsOf(declared: DeclaredClass, bindings: Bindings): Call[] {
    const type = this.#program.valueAt(declared.home) as Callable | undefined;
    const guesses = this.#guessesOf(declared, bindings);
    return declared.steps().flatMap((step) => {
      const maker = stepMakerFor(step, type?.prototype ? type : undefined, this.#isContained(step));
      if (!maker && (step.kind === 'method' || step.kind === 'field'))
        this.uncalled.add(escapeText(`${declared.name}#${step.key}`));
      const rows = maker ? guesses.rows(step).slice(0, step.parameters.length > 0 || step.rest ? 2 : 1) : [];
      return rows.map((row) => new Call(maker as Maker, row));
    });
  }

  #makerFor(declared: DeclaredClass, candidate: DeclaredMaker, bindings: Bindings): Maker {
    const type = this.#program.valueAt(declared.home) as Callable | undefined;
    const isClass =
      type !== undefined &&
      declared.makers().every((one) => one.kind !== 'factory' || one.home !== declared.home || one.member);
    const isInstance = (value: unknown): boolean => (isClass ? value instanceof type : isObject(value));
    let steps: Call[] | undefined;
    let isOpen = false;
    const stepsOnce = (): Call[] => {
      if (isOpen) return [];
      isOpen = true;
      try {
        return (steps ??= this.#stepsOf(declared, bindings));
      } finally {
        isOpen = false;
      }
    };
    return {
      ...makerFor(candidate, this.#program.valueAt(candidate.home) as Callable, isInstance),
      steps: stepsOnce,
      makes: declared,
    };
  }

  /** What the guesses for a maker depend on: how deep it lies, and which classes have no instances yet. */
  #circumstances(): string {
    const waiting = [...this.#open].filter(([, isAskedFor]) => isAskedFor).map(([{ name }]) => name);
    return String([this.#open.size > FULL_CLASSES, ...waiting]);
  }

  #find(declared: DeclaredClass, bindings: Bindings): Found {
    const [ways, unsteady]: [Way[], Way[]] = [[], []];
    const lacks: Lack[] = [];
    for (const candidate of declared.makers().toSorted((a, b) => rankOf(a) - rankOf(b))) {
      // The clock and the dice serve only if nothing else does.
      if (ways.length > 0 && (this.#open.size > FULL_CLASSES || rankOf(candidate) === 8)) break;
      const holder = this.#program.valueAt(candidate.home) as Callable | undefined;
      if (holder === undefined && candidate.kind !== 'builder') {
        lacks.push(lack(`${escapeText(candidate.home.name)} cannot be reached from the exports.`));
        continue;
      }
      const maker = this.#makerFor(declared, candidate, bindings);
      const objection = this.#objectionTo(declared, candidate, holder as Callable);
      if (objection) {
        this.uncalled.add(maker.name);
        const cure = isPlainest(candidate, declared)
          ? ` If that does no harm, give ${escapeText(declared.name)} the entry {} in each.`
          : '';
        lacks.push(lack(`${maker.name}(…) is not run, since it ${escapeText(objection.cause)}.${cure}`));
        continue;
      }
      const guesses = this.#guessesOf(declared, bindings, maker.code);
      const finder = new RowFinder(maker, guesses, subjectOf(declared));
      const rows = declared.clues().examples.flatMap(({ member, args }) => (member === candidate.member ? [args] : []));
      const obstacle = guesses.obstacle(candidate);
      const effort = ways.length + lacks.length > 1 || ways.length > 0 ? 'further' : 'first';
      const find = (how: Effort): Call[] => (obstacle ? [] : finder.find(rows, how));
      const hopeless = obstacle || bindings.size > 0 ? undefined : this.#program.hopeless;
      const recipes = hopeless?.search(candidate, effort, this.#circumstances(), find) ?? find(effort);
      if (recipes[0]) (finder.isUnsteady(recipes[0]) ? unsteady : ways).push({ maker, recipes });
      else
        lacks.push(
          obstacle ?? lack(`${maker.name}(…) rejected every row that was tried, the first with ${finder.complaint}.`),
        );
    }
    const hasChoice = (way: Way): number => Math.min(way.recipes.length, 2);
    const usable =
      ways.some((way) => hasChoice(way) > 1) || ways.length > 1 ? ways : [...ways, ...unsteady.slice(0, 1)];
    return {
      ways: usable.toSorted((a, b) => hasChoice(b) - hasChoice(a)),
      lack: usable.length === 0 ? (lacks[0] ?? lack(NOT_PUBLIC)) : undefined,
    };
  }
}
