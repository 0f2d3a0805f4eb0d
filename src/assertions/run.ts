import { disown, isThenable, misuse } from '../errors/misuse.js';
import type { WalkOptions } from '../equality/rule.js';
import type { Failure } from './failure.js';

export interface RunOptions {
  readonly failFast: boolean;
  readonly allowsAsync: boolean;
  readonly walk?: WalkOptions;
  /** Captures where an asserter's method was called from. */
  readonly locate?: (method: (...args: never[]) => unknown) => unknown;
}

/** A value that `at`, `each` or `conformsTo` was given, and how many steps of a path lead to it. */
export interface Holder {
  readonly value: unknown;
  readonly depth: number;
}

export interface Outcome {
  readonly failures: Failure[];
  /** What `locate` gave for each failure. */
  readonly sites: unknown[];
  /** For each failure, the innermost value that is known on its path. */
  readonly holders: Holder[];
  /** How many facts were evaluated. */
  readonly facts: number;
  /** How many of the failures are an inequality that rests on hidden state alone. */
  readonly unseen: number;
  /** The exception that ended the run, boxed because anything can be thrown. */
  readonly thrown: { readonly error: unknown } | undefined;
}

/** Failures in the order in which their rules were stated, whenever an async rule gets to them. */
export type Ledger = (Ledger | { readonly failure: Failure; readonly site: unknown; readonly holder: Holder })[];

/** The state that all asserters of one run share. */
export class Run {
  readonly options: RunOptions;
  readonly ledger: Ledger = [];
  facts = 0;
  unseen = 0;
  #pending: Set<Promise<void>> | undefined;
  #thrown: Outcome['thrown'];
  #signal: Error | undefined;
  #isStopped = false;
  #isOver = false;

  constructor(options: RunOptions) {
    this.options = options;
  }

  requireRunning(): void {
    if (this.#isOver) {
      throw misuse(
        'This asserter was used after its run had ended. Await async work inside checkAsync or the matcher.',
      );
    }
    if (this.#isStopped) throw this.signal;
  }

  /** What is thrown to unwind the user's assertions. */
  get signal(): Error {
    return (this.#signal ??= new Error('failFast has ended the assertions. Do not catch this error.'));
  }

  stop(): Error {
    this.#isStopped = true;
    return this.signal;
  }

  isSignal(error: unknown): boolean {
    return this.#signal !== undefined && error === this.#signal;
  }

  abort(error: unknown): void {
    if (this.isSignal(error)) return;
    this.#thrown ??= { error };
    this.#isStopped = true;
  }

  /** Makes the run wait for a result of the user's, if it is a promise. The promise that it returns never rejects. */
  await(
    result: unknown,
    onValue?: (value: unknown) => void,
    onError?: (error: unknown) => void,
  ): Promise<void> | undefined {
    if (!isThenable(result)) return undefined;
    if (!this.options.allowsAsync) {
      disown(result);
      throw misuse('These assertions are async. Use checkAsync or collectFailuresAsync, and await it.');
    }
    const settled: Promise<void> = Promise.resolve(result)
      .then(onValue, onError)
      .catch((error: unknown) => this.abort(error))
      .then(() => void this.#pending?.delete(settled));
    (this.#pending ??= new Set()).add(settled);
    return settled;
  }

  /** Lets the run end at once, without its async work. */
  stopWaiting(): void {
    this.#pending?.clear();
  }

  finish(): Outcome | Promise<Outcome> {
    if (this.#pending?.size) return Promise.all(this.#pending).then(() => this.finish());
    this.#isOver = true;
    const failures: Failure[] = [];
    const sites: unknown[] = [];
    const holders: Holder[] = [];
    const read = (ledger: Ledger): void => {
      for (const entry of ledger) {
        if (Array.isArray(entry)) read(entry);
        else {
          failures.push(entry.failure);
          sites.push(entry.site);
          holders.push(entry.holder);
        }
      }
    };
    read(this.ledger);
    return { failures, sites, holders, facts: this.facts, unseen: this.unseen, thrown: this.#thrown };
  }
}
