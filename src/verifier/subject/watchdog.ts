// Every call of a user's code goes through `ask`, so that one that does not return can be ended and named.
import type * as PerfHooks from 'node:perf_hooks';
import type * as Vm from 'node:vm';
import { escapeText } from '../../errors/escape-text.js';
import { isObject, sortOf } from '../../errors/misuse.js';
import { keepingNesting } from '../../equality/walk/user-call.js';
import { nodeModule } from '../../views/node-module.js';
import { answerOf, type Answer } from '../../errors/answer-of.js';
import { metered, stopIn, withSeed, type Stop } from './meter.js';
import { primitiveSource } from '../../report/source-text.js';

export type Role = 'maker' | 'equals' | 'hash' | 'order';

/** A call that was ended, with the one or two things that it was about. */
export interface Hang<About = unknown> {
  readonly role: Role;
  readonly about: readonly About[];
  /** Whether its steps ran out, rather than its time. */
  readonly isCounted: boolean;
}

/** A call is ended only after it has had this long to itself. Ending one skips its `finally` blocks. */
export const PATIENCE_SECONDS = 10;
const FIRST_ROUND_MILLISECONDS = 2000;
/** Lifted code counts its steps and hardly ever hangs, so its search need seldom start again. */
const FIRST_LIFTED_ROUND_MILLISECONDS = 10_000;

let firstRound = FIRST_ROUND_MILLISECONDS;

/** A search throws many thousands of errors, and nobody reads their stacks, which cost more than all else about them. */
export function onLiftedCode<T>(search: () => T): T {
  const { stackTraceLimit } = Error;
  [firstRound, Error.stackTraceLimit] = [FIRST_LIFTED_ROUND_MILLISECONDS, 0];
  try {
    return search();
  } finally {
    [firstRound, Error.stackTraceLimit] = [FIRST_ROUND_MILLISECONDS, stackTraceLimit];
  }
}

/** Thrown between two calls, where nothing of the user's is under way. */
const ROUND_IS_OVER = new Error('The round is over.');

let clock: { now(): number } | undefined;
let deadline = Infinity;
/** The call that is under way. It is written in place, as there are millions. */
const pending: { role: Role | undefined; a: unknown; b: unknown } = { role: undefined, a: undefined, b: undefined };

export function valueOf(answer: Answer | undefined): unknown {
  return answer && 'value' in answer ? answer.value : undefined;
}

let isSearching = true;

/** While the first values are chosen, a comparison whose steps run out only gives an error. The search then reports it. */
export function outsideSearch<T>(action: () => T): T {
  isSearching = false;
  try {
    return action();
  } finally {
    isSearching = true;
  }
}

/** Hears of each constructor, factory or step of lifted code that was stopped. */
let onStoppedMaker: ((stop: Stop, about: unknown) => void) | undefined;

export function noticingStoppedMakers<T>(listener: typeof onStoppedMaker, action: () => T): T {
  onStoppedMaker = listener;
  try {
    return action();
  } finally {
    onStoppedMaker = undefined;
  }
}

/**
 * The action must not ask in its turn, and no caller may catch what this throws. A maker that is stopped has only
 * rejected its arguments, whereas a comparison that is stopped ends the search.
 */
export function ask(role: Role, action: () => unknown, a: unknown, b?: unknown): Answer {
  if (clock && clock.now() > deadline) throw ROUND_IS_OVER;
  pending.role = role;
  pending.a = a;
  pending.b = b;
  const answer = metered(action);
  const stopped = stopIn(answer);
  if (stopped && role !== 'maker' && (isSearching || stopped.reason.kind !== 'endless')) throw stopped;
  if (stopped && role === 'maker') onStoppedMaker?.(stopped, a);
  pending.role = pending.a = pending.b = undefined;
  return answer;
}

let timer: { readonly script: Vm.Script; readonly context: Vm.Context } | undefined;

/** Nothing if the last call had to be ended. */
function runRound(vm: typeof Vm, milliseconds: number, action: () => unknown): Answer | undefined {
  const { script, context } = (timer ??= { script: new vm.Script('run()'), context: vm.createContext({}) });
  // The runners do not fake this clock.
  clock = nodeModule<typeof PerfHooks>('node:perf_hooks')?.performance;
  deadline = (clock?.now() ?? 0) + milliseconds;
  pending.role = undefined;
  isSearching = true;
  context['run'] = () => answerOf(() => withSeed(1, action));
  try {
    const timeout = Math.min(Math.ceil(milliseconds) + 1000 * PATIENCE_SECONDS, 2 ** 31 - 1);
    return keepingNesting(() => script.runInContext(context, { timeout }) as Answer);
  } catch (error) {
    if ((error as { code?: unknown }).code === 'ERR_SCRIPT_EXECUTION_TIMEOUT') return undefined;
    throw error;
  } finally {
    [context['run'], clock] = [undefined, undefined];
  }
}

/**
 * Runs an action that can be repeated. Node can limit the time of the whole action only, so it runs in rounds: one that
 * is over stops between two calls, and the action starts again with eight times as long. The result is thus the same on
 * any machine. Outside Node there is no limit.
 */
export function watch<About>(action: () => void, extraMilliseconds = 0): Hang<About> | undefined {
  const vm = nodeModule<typeof Vm>('node:vm');
  if (vm === undefined || clock !== undefined) return void action();
  for (let limit = firstRound + extraMilliseconds; ; limit *= 8) {
    const answer = runRound(vm, limit, action);
    if (answer && 'value' in answer) return undefined;
    const { role, a, b } = pending;
    const isCounted = answer !== undefined && role !== undefined && stopIn(answer)?.reason.kind === 'endless';
    if (answer && !isCounted && answer.error !== ROUND_IS_OVER) throw answer.error;
    if ((answer && !isCounted) || role === undefined) continue;
    return { role, about: [...new Set([a, b])].filter((one) => one !== undefined) as About[], isCounted };
  }
}

/** The engine's own errors are accidents, whereas code may refuse a value on purpose. */
export function isRefusal(answer: Answer): boolean {
  const accident =
    /^(?:TypeError: (?:Cannot (?:read|convert|mix|destructure|use)|.* is not (?:a function|iterable))|RangeError: Maximum call)/;
  return 'error' in answer && !accident.test(describeError(answer.error));
}

export function describeError(error: unknown): string {
  const { name, message } = (isObject(error) ? error : { message: error }) as Partial<Error>;
  const text = [name, message].filter((part) => typeof part === 'string').join(': ');
  return escapeText(text.slice(0, 200)) || sortOf(error);
}

/** "returned 1.5", or "threw TypeError: …". */
export function describeAnswer(answer: Answer): string {
  if ('error' in answer) return `threw ${describeError(answer.error)}`;
  return `returned ${Object(answer.value) === answer.value ? sortOf(answer.value) : primitiveSource(answer.value).slice(0, 80)}`;
}
