import { defineHidden } from './define-hidden.js';

const MISUSE = /* @__PURE__ */ Symbol.for('lawful.misuse');

/** A TypeError that is marked as ours, so that nothing collects it as an ordinary failure. */
export function misuse(message: string): TypeError {
  return defineHidden(new TypeError(message), MISUSE, true);
}

export function isMisuse(error: unknown): error is TypeError {
  return isObject(error) && MISUSE in error;
}

export function isObject(value: unknown): value is object {
  return typeof value === 'object' && value !== null;
}

export function isThenable(value: unknown): value is PromiseLike<unknown> {
  return isObject(value) && 'then' in value && typeof value.then === 'function';
}

/** Keeps a promise that we refuse from also surfacing as an unhandled rejection. Another thenable may be a query, which `then` would run. */
export function disown(value: unknown): void {
  if (isThenable(value) && Object.prototype.toString.call(value) === '[object Promise]')
    value.then(undefined, () => {});
}

/** Names the sort of a value without showing it: "a string", "null", "a promise". */
export function sortOf(value: unknown): string {
  if (isObject(value)) return isThenable(value) ? 'a promise' : Array.isArray(value) ? 'an array' : 'an object';
  return value === null || value === undefined ? `${value}` : `a ${typeof value}`;
}

export function wrongArgument(subject: string, wanted: string, value: unknown): TypeError {
  return misuse(`${subject} must be ${wanted}, not ${sortOf(value)}.`);
}

export function requireFunction(subject: string, value: unknown): void {
  if (typeof value !== 'function') throw wrongArgument(subject, 'a function', value);
}

export function requireIterable(subject: string, value: unknown): void {
  if (!(Symbol.iterator in Object(value))) throw wrongArgument(subject, 'iterable', value);
}

export function isPropertyKey(value: unknown): value is PropertyKey {
  return typeof value === 'string' || typeof value === 'number' || typeof value === 'symbol';
}

/** A truthy answer, a promise above all, would pass falsely. */
export function requireBoolean(subject: string, answer: unknown): boolean {
  if (typeof answer === 'boolean') return answer;
  disown(answer);
  throw wrongArgument(subject, 'a boolean', answer);
}
