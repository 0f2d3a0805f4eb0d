// Every call of a user's code goes through `ask`, so that one that does not return can be ended and named.
import type * as PerfHooks from 'node:perf_hooks';
import type * as Vm from 'node:vm';
import { escapeText } from '../../errors/escape-text.js';
import { isObject, sortOf } from '../../errors/misuse.js';
import { keepingNesting } from '../../equality/walk/user-call.js';
import { nodeModule } from '../../views/node-module.js';
import type { Sample } from '../sample.js';

/** What a call gave, or threw. */
export type Answer = { readonly value: unknown } | { readonly error: unknown };

/** A sample, or the plan for one that is being built. */
export type Subject = Omit<Sample, 'value'> & { readonly value?: unknown };

export interface Call {
  readonly role: 'maker' | 'equals' | 'hash' | 'order';
  readonly action: () => unknown;
  readonly a: Subject;
  readonly b: Subject | undefined;
}

let pending: Call | undefined;

export function answerOf(action: () => unknown): Answer {
  try {
    return { value: action() };
  } catch (error) {
    return { error };
  }
}

export function ask(role: Call['role'], action: () => unknown, a: Subject, b?: Subject): Answer {
  pending = { role, action, a, b };
  const answer = answerOf(action);
  pending = undefined;
  return answer;
}

let timer: { readonly script: Vm.Script; readonly context: Vm.Context } | undefined;

/** Nothing if the time ran out. Only Node can end a call, so elsewhere there is no limit. */
function answerWithin(milliseconds: number, action: () => unknown): Answer | undefined {
  const vm = nodeModule<typeof Vm>('node:vm');
  if (vm === undefined) return answerOf(action);
  const { script, context } = (timer ??= { script: new vm.Script('run()'), context: vm.createContext({}) });
  context['run'] = () => answerOf(action);
  try {
    return keepingNesting(() => script.runInContext(context, { timeout: Math.ceil(milliseconds) }) as Answer);
  } catch (error) {
    if ((error as { code?: unknown }).code === 'ERR_SCRIPT_EXECUTION_TIMEOUT') return undefined;
    throw error;
  } finally {
    context['run'] = undefined;
  }
}

/**
 * Runs an action that can be repeated. When its time is up, the call that was under way is tried alone: if that
 * returns, the type is only slow, and the action starts again with more time.
 */
export function watch<T>(
  action: () => T,
  milliseconds: number,
  patience: (call: Call) => number,
): { readonly result: T } | { readonly hung: Call } {
  for (let limit = milliseconds; ; limit = Math.min(limit * 8, 2 ** 31 - 1)) {
    const answer = answerWithin(limit, action);
    if (answer && 'error' in answer) throw answer.error;
    if (answer) return { result: answer.value as T };
    const call = pending;
    pending = undefined;
    if (call && answerWithin(patience(call), call.action) === undefined) return { hung: call };
  }
}

/** The milliseconds that an action takes, by a clock that the runners do not fake. */
export function timeOf(action: () => unknown): number {
  const clock = nodeModule<typeof PerfHooks>('node:perf_hooks')?.performance ?? performance;
  const start = clock.now();
  action();
  return clock.now() - start;
}

export function describeError(error: unknown): string {
  const { name, message } = (isObject(error) ? error : { message: error }) as Partial<Error>;
  const text = [name, message].filter((part) => typeof part === 'string').join(': ');
  return escapeText(text.slice(0, 200)) || sortOf(error);
}
