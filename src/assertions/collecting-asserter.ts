import {
  isMisuse,
  isObject,
  isPropertyKey,
  misuse,
  requireFunction,
  requireIterable,
  wrongArgument,
} from '../errors/misuse.js';
import type { Path } from '../equality/difference.js';
import { definitionOf, type EquivalenceOrPredicate } from '../equality/equivalence.js';
import { equalNow } from '../equality/relations.js';
import { explain, restsOnHiddenState } from '../equality/walk/explanation.js';
import type { Asserter, Assertions } from './asserter.js';
import { holds, requireExplanation, textOf, type Explanation, type Fact } from './fact.js';
import { failuresOf, type Failure } from './failure.js';
import { Run, type Holder, type Ledger, type Outcome, type RunOptions } from './run.js';
import { failuresOfResult, validate, type StandardSchema } from './standard-schema.js';

type Waiting = Promise<void> | undefined;

/** One call of an asserter's method: where it was made, and where its failures go. */
interface Statement {
  readonly method: (...args: never[]) => unknown;
  ledger: Ledger;
  site?: unknown;
  holder?: Holder;
}

function failuresOfThrown(cause: unknown, because: Explanation | undefined): readonly Failure[] {
  if (because !== undefined) return [{ message: textOf(because), path: [], cause }];
  const message = isObject(cause) ? (cause as Partial<Error>).message : String(cause);
  return (
    failuresOf(cause)?.map((failure) => ({ cause, ...failure })) ?? [
      { message: typeof message === 'string' && message !== '' ? message : 'the attempt threw', path: [], cause },
    ]
  );
}

function requireKey(key: unknown): void {
  if (!isPropertyKey(key)) throw wrongArgument('The key', 'a string or a number', key);
}

/**
 * Its public methods are fields, so that they work when destructured. None ends in a call, as an engine with
 * tail calls would drop the frame by which a rule is located.
 */
export class CollectingAsserter implements Asserter {
  protected readonly run: Run;
  readonly #path: Path;
  readonly #ledger: Ledger;
  readonly #holder: Holder;
  /** Under failFast: the async work that later statements must wait for. */
  #waiting: Waiting;
  #hasStatements = false;

  constructor(run: Run, path: Path, ledger: Ledger, holder: Holder) {
    this.run = run;
    this.#path = path;
    this.#ledger = ledger;
    this.#holder = holder;
  }

  readonly enforce = (fact: Fact, because: Explanation, onSuccess?: Assertions): Asserter => {
    this.#state(this.enforce, (statement) => this.#demand(true, fact, because, onSuccess, statement), fact === false);
    return this;
  };

  readonly refuse = (fact: Fact, because: Explanation, onSuccess?: Assertions): Asserter => {
    this.#state(this.refuse, (statement) => this.#demand(false, fact, because, onSuccess, statement), fact === true);
    return this;
  };

  readonly at = <T>(key: PropertyKey, value: T, assertions: Assertions<T>): Asserter => {
    this.#state(this.at, () => {
      requireKey(key);
      return this.nest(assertions, value, [key]);
    });
    return this;
  };

  readonly each = <T>(key: PropertyKey, items: Iterable<T>, assertions: Assertions<T>): Asserter => {
    this.#state(this.each, () => {
      requireKey(key);
      requireFunction('Assertions', assertions);
      requireIterable('The items', items);
      const stateAll: Assertions = (asserter) => {
        let index = 0;
        for (const item of items) asserter.at(index++, item, assertions);
      };
      return this.nest(stateAll, undefined, [key]);
    });
    return this;
  };

  readonly equal = <T>(
    actual: T,
    expected: T,
    because: Explanation,
    by: EquivalenceOrPredicate<T> = equalNow,
  ): Asserter => {
    this.run.requireRunning();
    // Compared at once, even if the statement must wait its turn: the values may change meanwhile.
    const failures = this.#guard(() => this.#compare(actual, expected, because, by));
    this.#state(this.equal, (statement) => this.#conclude(statement, failures), failures.length > 0);
    return this;
  };

  readonly attempt = (action: () => unknown, because?: Explanation): Asserter => {
    this.attemptFrom(this.attempt, action, because, false);
    return this;
  };

  readonly conformsTo = (schema: StandardSchema, value: unknown): Asserter => {
    this.#state(this.conformsTo, (statement) => {
      statement.holder = { value, depth: this.#path.length };
      return this.#concludeWith(statement, validate(schema, value), failuresOfResult);
    });
    return this;
  };

  /** `method` is the function that the user's line has called, and `isBroken` says that the action will throw. */
  protected attemptFrom(
    method: Statement['method'],
    action: () => unknown,
    because: Explanation | undefined,
    isBroken: boolean,
  ): void {
    const evaluate = (statement: Statement): Waiting => {
      requireFunction('The action', action);
      if (because !== undefined) requireExplanation(because);
      const collect = (error: unknown): undefined => {
        if (isMisuse(error) || this.run.isSignal(error)) throw error;
        return this.#conclude(statement, failuresOfThrown(error, because));
      };
      let result: unknown;
      try {
        result = action();
      } catch (error) {
        return collect(error);
      }
      return this.#concludeWith(statement, result, () => [], collect);
    };
    this.#state(method, evaluate, isBroken);
  }

  /** Runs assertions with an asserter of their own. */
  nest<T>(assertions: Assertions<T>, subject: T, steps: Path): Waiting {
    requireFunction('Assertions', assertions);
    const ledger: Ledger = [];
    this.#ledger.push(ledger);
    const path = steps.length > 0 ? [...this.#path, ...steps] : this.#path;
    const holder = steps.length > 0 ? { value: subject, depth: path.length } : this.#holder;
    const inner = new (this.constructor as typeof CollectingAsserter)(this.run, path, ledger, holder);
    let result: unknown;
    try {
      result = assertions(inner, subject);
    } catch (error) {
      // An inner failure that waits its turn must come before whatever this asserter is told next.
      this.#waiting ??= inner.#waiting;
      throw error;
    }
    if (isObject(result) && 'next' in result && 'throw' in result) {
      throw misuse('Assertions in a generator would never run. Use a plain or async function.');
    }
    inner.#refusePredicate(result);
    return (
      this.run.await(result, (value) => inner.#refusePredicate(value))?.then(() => inner.#waiting) ?? inner.#waiting
    );
  }

  #refusePredicate(result: unknown): void {
    if (this.#hasStatements || (typeof result !== 'boolean' && typeof result !== 'function')) return;
    throw misuse(
      `The assertions asserted nothing, and returned a ${typeof result}, which is not read. State it with asserter.enforce(fact, because).`,
    );
  }

  #compare(actual: unknown, expected: unknown, because: Explanation, by: unknown): Failure[] {
    requireExplanation(because);
    const { rule } = definitionOf(by, 'by');
    const { walk } = this.run.options;
    const differences = explain(actual, expected, rule, walk);
    if (differences.length === 0) return [];
    if (walk && restsOnHiddenState(actual, expected, rule, walk)) this.run.unseen++;
    return [{ message: textOf(because), path: [], differences }];
  }

  #demand(
    wanted: boolean,
    fact: Fact,
    because: Explanation,
    onSuccess: Assertions | undefined,
    statement: Statement,
  ): Waiting {
    requireExplanation(because);
    if (onSuccess !== undefined) requireFunction('The success block', onSuccess);
    const isMet = holds(fact) === wanted;
    this.#conclude(statement, isMet ? [] : [{ message: textOf(because), path: [] }]);
    return isMet && onSuccess ? this.nest(onSuccess, undefined, []) : undefined;
  }

  /** `isBroken` says that the statement is already known to fail. */
  #state(method: Statement['method'], evaluate: (statement: Statement) => Waiting, isBroken = false): void {
    const run = this.run;
    run.requireRunning();
    this.#hasStatements = true;
    const statement: Statement = { method, ledger: this.#ledger };
    if (this.#waiting === undefined) {
      const waiting = this.#guard(() => evaluate(statement));
      if (run.options.failFast && waiting) this.#waiting = waiting;
      return;
    }
    statement.site = run.options.locate?.(method);
    const turn = this.#waiting.then(() => {
      run.requireRunning();
      return evaluate(statement);
    });
    this.#waiting = run.await(turn);
    // The code that follows may rely on this fact.
    if (isBroken) throw run.signal;
  }

  /** Records an exception, so that a catch block in the assertions cannot turn it into a pass. */
  #guard<T>(action: () => T): T {
    try {
      return action();
    } catch (error) {
      this.run.abort(error);
      throw error;
    }
  }

  #conclude(statement: Statement, failures: readonly Failure[]): undefined {
    this.run.facts++;
    for (const failure of failures) {
      const site = (statement.site ??= this.run.options.locate?.(statement.method));
      statement.ledger.push({
        failure: { ...failure, path: [...this.#path, ...failure.path] },
        site,
        holder: statement.holder ?? this.#holder,
      });
      if (this.run.options.failFast) throw this.run.stop();
    }
  }

  /** Concludes from a result that may be a promise, keeping the statement's place among the failures. */
  #concludeWith(
    statement: Statement,
    result: unknown,
    toFailures: (value: unknown) => readonly Failure[],
    onError?: (error: unknown) => void,
  ): Waiting {
    const conclude = (value: unknown): void => this.#conclude(statement, toFailures(value));
    const waiting = this.run.await(result, conclude, onError);
    if (waiting === undefined) conclude(result);
    else {
      statement.site ??= this.run.options.locate?.(statement.method);
      this.#ledger.push((statement.ledger = []));
    }
    return waiting;
  }
}

/** Returns a promise only if the assertions turn out to be async. It does not throw; the outcome says what did. */
export function runAssertions<T>(
  assertions: Assertions<T>,
  subject: T,
  options: RunOptions,
  AsserterClass = CollectingAsserter,
): Outcome | Promise<Outcome> {
  const run = new Run(options);
  try {
    void new AsserterClass(run, [], run.ledger, { value: subject, depth: 0 }).nest(assertions, subject, []);
  } catch (error) {
    run.abort(error);
  }
  return run.finish();
}
