// The words for what code does beside giving a result. The compiler's reading and the parser's share them.

/**
 * From the mildest to the worst. `inert` code reaches nothing outside its values. `unseen` code calls something whose
 * source is out of sight. Code that `writes` changes memory outside its values. An `unread` call has a target in the
 * project that could not be told. Code that `acts` is asynchronous, or reaches I/O, a timer, the process or the console.
 */
const GRADES = ['inert', 'unseen', 'writes', 'unread', 'acts'] as const;

export type Grade = (typeof GRADES)[number];

export interface Effect {
  readonly grade: Grade;
  /** What shows it, such as "uses setTimeout". */
  readonly cause: string;
}

export const INERT: Effect = { grade: 'inert', cause: '' };

export function isAtMost(effect: Effect, grade: Grade): boolean {
  return GRADES.indexOf(effect.grade) <= GRADES.indexOf(grade);
}

export function worseOf(a: Effect, b: Effect): Effect {
  return isAtMost(b, a.grade) ? a : b;
}

const setOf = (names: string): ReadonlySet<string> => new Set(names.split(/\s+/));

const ACTING_GLOBALS =
  setOf(`console fetch setTimeout setInterval setImmediate clearTimeout clearInterval queueMicrotask
  requestAnimationFrame requestIdleCallback Promise eval require XMLHttpRequest WebSocket EventSource Worker
  BroadcastChannel MessageChannel localStorage sessionStorage indexedDB alert postMessage Deno Bun Atomics`);

const INERT_GLOBALS = setOf(`undefined NaN Infinity arguments Object Function Array String Number Boolean BigInt Symbol
  Math JSON Reflect Proxy Date RegExp Map Set WeakMap WeakSet WeakRef Intl Temporal Iterator ArrayBuffer DataView
  SharedArrayBuffer Buffer URL URLSearchParams TextEncoder TextDecoder structuredClone atob btoa isNaN isFinite parseInt
  parseFloat encodeURI encodeURIComponent decodeURI decodeURIComponent escape unescape crypto performance`);

/** `member` is what is taken from it. Reading the environment harms nothing, but is state outside the value. */
export function effectOfGlobal(name: string, member?: string): Effect {
  if (INERT_GLOBALS.has(name) || /^\w*Error$|^(?:Big)?(?:Int|Uint|Float)\w+Array$/.test(name)) return INERT;
  if (/^(?:globalThis|global|window|self)$/.test(name) && member !== undefined) return effectOfGlobal(member);
  const isRead = /^(?:env|platform|arch|version|versions|cwd)$/.test(member ?? '');
  const acts = ACTING_GLOBALS.has(name) || name === 'document' || (name === 'process' && !isRead);
  return { grade: acts ? 'acts' : 'unseen', cause: `uses ${name}` };
}

/** The methods of the standard library that change their receiver. */
export function isMutator(name: string): boolean {
  return /^(?:push|pop|shift|unshift|splice|sort|reverse|fill|copyWithin|add|delete|clear|set(?:[A-Z]\w+)?)$/.test(
    name,
  );
}

/** Whoever has a method by such a name promises no more than an answer. */
const QUESTIONS = setOf('equals isEqual eq compareTo compare hashCode hash toString toJSON valueOf has get call apply');

/** Whether a method by this name is harmless on a receiver of which nothing else is known. */
export function isHarmlessMethod(name: string): boolean {
  const types = [Object, Array, String, Number, Map, Set, Date, RegExp, DataView, URLSearchParams, TextEncoder];
  return QUESTIONS.has(name) || types.some((type) => name in type.prototype);
}
