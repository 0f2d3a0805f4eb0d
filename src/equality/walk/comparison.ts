import { isObject, requireBoolean } from '../../errors/misuse.js';
import { CORE_READER } from '../reader.js';
import {
  isIdentical,
  isIgnored,
  type Method,
  type Pairing,
  type PartRules,
  type Reader,
  type Relation,
  type Rule,
  type Walk,
  type WalkOptions,
} from '../rule.js';
import { Hasher } from './hasher.js';
import { PairTable, type PairEntry, type PairState } from './pair-table.js';
import { groupByHash, hashMembers, pairGroups, solePartners, type Group, type PairingSearch } from './pairing.js';
import { RECURSION_LIMIT, callUser, initialDepth } from './user-call.js';

/** Cheaper pairs are compared again rather than remembered. */
const COSTLY_WORK = 128;

export const METHOD_RESULT = 'The result of an equality method';

interface Pair {
  readonly actual: unknown;
  readonly expected: unknown;
  readonly rule: Rule;
}

/** A pair that a user's method decides. */
interface Question extends Pair {
  readonly method: Method;
  readonly recur: ((actual: unknown, expected: unknown) => boolean) | undefined;
}

interface Choice {
  readonly search: PairingSearch;
  readonly rule: Rule;
}

type Later = () => boolean;
type Task = Pair | Question | Choice | Later;

/** A pair whose failure need not end the comparison, with what is needed to undo it. */
interface Attempt extends Pair {
  readonly choice: Choice | undefined;
  readonly tasks: number;
  readonly assumptions: number;
  readonly work: number;
}

/** True for the first eighth of the counts from each power of two: ever longer stretches, which no cycle outlasts. */
function isInWatch(count: number): boolean {
  return (count << Math.clz32(count)) >>> 28 === 8;
}

/** A loop of its own, so that the engine can keep the numbers unboxed. */
function countSameNumbers(actual: ArrayLike<unknown>, expected: ArrayLike<unknown>): number {
  let index = 0;
  while (index < actual.length && Object.is(actual[index], expected[index])) index++;
  return index;
}

/** The comparisons that were put off last. They run together, so that the values which they meet are read together. */
function takeLevel(tasks: Task[], floor: number): Later[] {
  let start = tasks.length;
  while (start > floor && typeof tasks[start - 1] === 'function') start--;
  return tasks.splice(start) as Later[];
}

/**
 * The walk that gives a verdict. All parts of a pair must be equal, in any order, so a part that lies too deep
 * for the stack is put on a list and counted as equal for now. A pair that is met again is assumed equal, which
 * makes cycles compare by what they unfold to. A failed attempt takes its assumptions with it.
 */
export class Comparison implements Walk {
  readonly exhaustive = false;
  work = 0;
  #depth = initialDepth();
  readonly options: WalkOptions | undefined;
  readonly reader: Reader;
  #hasher: Hasher | undefined;
  // Small, shallow values never need these three.
  #tasks: Task[] | undefined;
  #pairs: PairTable | undefined;
  #assumptions: PairEntry[] | undefined;
  #assumptionsUsed = 0;
  #postponed = 0;
  /** Whether to remember every pair, which is how a cycle is noticed and then closed. */
  #isWatching = false;

  constructor(options?: WalkOptions) {
    this.options = options;
    this.reader = options?.reader ?? CORE_READER;
  }

  get hasher(): Hasher {
    return (this.#hasher ??= new Hasher(this.options, true));
  }

  /** The verdict on the root pair of a comparison that is then thrown away. */
  run(actual: unknown, expected: unknown, rule: Rule): boolean {
    return this.part(actual, expected, rule) && (this.#tasks === undefined || this.#finishTasks(0));
  }

  /** The verdict on a pair, after which the comparison can go on, even if it is false or throws. */
  decide(actual: unknown, expected: unknown, rule: Rule): boolean {
    const depth = this.#depth;
    const attempt = this.#attempt(actual, expected, rule, undefined);
    let equal: boolean | undefined;
    try {
      return (equal = this.part(actual, expected, rule) && (!this.#tasks || this.#finishTasks(attempt.tasks)));
    } finally {
      this.#depth = depth;
      if (equal !== true) this.#undo(attempt, equal === false);
    }
  }

  part(actual: unknown, expected: unknown, rule: Rule, step?: unknown): boolean {
    if (this.options?.overlooks?.(actual, expected, step)) return true;
    if (!isObject(expected)) return rule.compare(actual, expected, this);
    if (this.options?.isPattern?.(expected) && !isIgnored(rule))
      rule = this.options.patternRule?.(expected, rule) ?? rule;
    if (this.#pairs !== undefined) {
      const state = this.#pairs.stateOf(actual, expected, rule);
      if (state === 'assumed') {
        this.#assumptionsUsed++;
        this.#isWatching = true;
      }
      if (state !== 'unknown') return state !== 'unequal';
    }
    const isTooDeep = this.#depth >= RECURSION_LIMIT;
    if (isTooDeep || this.#isWatching) this.#remember(actual, expected, rule, 'assumed');
    if (isTooDeep) return this.#postpone({ actual, expected, rule });

    const before = this.work++;
    this.#depth++;
    const equal = rule.compare(actual, expected, this);
    this.#depth--;
    if (this.work - before > COSTLY_WORK) this.#remember(actual, expected, rule, equal ? 'assumed' : 'unequal');
    return equal;
  }

  select(actual: unknown, expected: unknown, rule: Rule): boolean {
    return this.part(actual, expected, rule);
  }

  later(compare: Later): boolean {
    (this.#tasks ??= []).push(compare);
    return true;
  }

  whole(actual: object, expected: object, rule: Rule): boolean {
    return rule.compare(actual, expected, this);
  }

  sequence(actual: ArrayLike<unknown>, expected: ArrayLike<unknown>, rules: PartRules): boolean {
    const { length } = actual;
    if (length !== expected.length) return false;
    this.work += length;
    const start = length > 0 && typeof actual[0] === 'number' ? countSameNumbers(actual, expected) : 0;
    for (let index = start; index < length; index++) {
      const a = actual[index];
      const b = expected[index];
      if (!isIdentical(a, b) && !this.part(a, b, rules.at(index))) return false;
    }
    return true;
  }

  unordered(pairing: Pairing): boolean {
    const { actual, expected, rule } = pairing;
    if (actual.length !== expected.length) return false;
    if (actual.length < 2) return actual.length === 0 || this.part(actual[0], expected[0], rule);
    this.work += actual.length;
    const hashes = hashMembers(pairing, this.hasher);
    const { isSure, isLoose } = this.hasher;
    const partners = isSure && !isLoose ? solePartners(hashes) : undefined;
    if (partners) return partners.every((partner, index) => this.part(actual[partner], expected[index], rule));

    const groups = groupByHash(pairing, this.hasher, hashes);
    if (isSure && groups.some((group) => group.actual.length !== group.expected.length)) return false;

    const open: Group[] = [];
    for (const group of groups) {
      if (!isSure || group.actual.length > 1) open.push(group);
      else if (!this.part(group.actual[0], group.expected[0], rule)) return false;
    }
    return open.length === 0 || this.#postpone({ search: pairGroups(open, isSure, true), rule });
  }

  ask(actual: object, expected: object, method: Method, relation: Relation, takesRecur: boolean): boolean {
    const recur = takesRecur ? this.decideBy(relation.at(undefined)) : undefined;
    const question: Question = { actual, expected, rule: relation, method, recur };
    return this.#depth >= RECURSION_LIMIT ? this.#postpone(question) : this.#answer(question);
  }

  differ(): boolean {
    return false;
  }

  missing(expected: unknown, step: unknown): boolean {
    return this.options?.overlooks?.(undefined, expected, step) === true;
  }

  lacks(): boolean {
    return false;
  }

  unexpected(actual: unknown, step: unknown): boolean {
    return this.options?.overlooks?.(actual, undefined, step) === true;
  }

  hidden(): boolean {
    return this.options?.overlookHidden === true;
  }

  decideBy(rule: Rule): (actual: unknown, expected: unknown) => boolean {
    return (actual, expected) => isIdentical(actual, expected) || this.decide(actual, expected, rule);
  }

  #answer(question: Question): boolean {
    const before = this.work;
    const used = this.#assumptionsUsed;
    // Counts as a level, so that a chain of methods soon leaves all other parts to the list.
    this.#depth++;
    const equal = requireBoolean(
      METHOD_RESULT,
      callUser(question.method, question.actual, question.expected, question.recur),
    );
    this.#depth--;
    // An answer that rests on no assumption outlives a failed attempt.
    if (this.work - before > COSTLY_WORK && (!equal || used === this.#assumptionsUsed)) {
      this.#remember(question.actual, question.expected, question.rule, equal ? 'equal' : 'unequal');
    }
    return equal;
  }

  #postpone(task: Pair | Question | Choice): true {
    this.work++;
    this.#isWatching = this.#assumptionsUsed > 0 || isInWatch(++this.#postponed);
    (this.#tasks ??= []).push(task);
    return true;
  }

  #remember(actual: unknown, expected: unknown, rule: Rule, state: PairState): void {
    this.#pairs ??= new PairTable();
    if (state === 'assumed' && this.#pairs.stateOf(actual, expected, rule) !== 'unknown') return;
    const entry = this.#pairs.set(actual, expected, rule, state);
    if (state === 'assumed') (this.#assumptions ??= []).push(entry);
  }

  #attempt(actual: unknown, expected: unknown, rule: Rule, choice: Choice | undefined): Attempt {
    const tasks = this.#tasks?.length ?? 0;
    return { actual, expected, rule, choice, tasks, assumptions: this.#assumptions?.length ?? 0, work: this.work };
  }

  #undo({ actual, expected, rule, tasks, assumptions, work }: Attempt, isUnequal: boolean): void {
    if (this.#tasks !== undefined) this.#tasks.length = tasks;
    while (this.#assumptions !== undefined && this.#assumptions.length > assumptions) {
      const entry = this.#assumptions.pop() as PairEntry;
      if (entry.state === 'assumed') entry.state = 'unknown';
    }
    // Assumptions only ever make pairs equal, so a failure holds without them too.
    if (isUnequal && this.work - work > COSTLY_WORK) this.#remember(actual, expected, rule, 'unequal');
  }

  /** Works the list down to `floor`. The attempts of a search stack up here, not on the call stack. */
  #finishTasks(floor: number): boolean {
    const attempts: Attempt[] = [];
    let equal = true;
    for (;;) {
      const attempt = attempts.at(-1);
      const start = attempt?.tasks ?? floor;
      if (equal && this.#tasks !== undefined && this.#tasks.length > start) {
        const task = this.#tasks.pop() as Task;
        if (typeof task === 'function') equal = [...takeLevel(this.#tasks, start), task].every((compare) => compare());
        else if ('method' in task) equal = this.#answer(task);
        else if ('search' in task) equal = this.#resume(task, true, attempts);
        else equal = task.rule.compare(task.actual, task.expected, this);
      } else if (attempt?.choice) {
        attempts.pop();
        if (!equal) {
          this.hasher.noteWaste(this.work - attempt.work);
          this.#undo(attempt, true);
        }
        equal = this.#resume(attempt.choice, equal, attempts);
      } else return equal;
    }
  }

  /** Gives a search its verdict, and starts its next attempt or returns its result. */
  #resume(choice: Choice, verdict: boolean, attempts: Attempt[]): boolean {
    const next = choice.search.next(verdict);
    if (next.done) return next.value.actual.length === 0;
    const [actual, expected] = next.value;
    attempts.push(this.#attempt(actual, expected, choice.rule, choice));
    return this.part(actual, expected, choice.rule);
  }
}
