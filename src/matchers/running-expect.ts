// A runner tells a matcher much, but not which `expect` has called it.
import { misuse } from '../errors/misuse.js';
import { unlessItThrows } from '../errors/unless-it-throws.js';
import type { MatcherContext } from '../report/frame.js';
// In a browser this module is empty, as package.json says.
import * as loader from './load-expect.cjs';

const NO_EXPECT =
  "The asserter has no expect here, as lawful cannot find this runner's. Collect each with asserter.attempt(() => expect(…)), or register lawful with lawful/setup.";

/** On the global object, as the set-up and the matchers may be two copies of the package. */
const REGISTERED = Symbol.for('lawful.expect');

const globals = globalThis as Record<PropertyKey, unknown>;

export function noteRegistered(expect: object): void {
  Object.defineProperty(globalThis, REGISTERED, { value: expect, configurable: true });
}

/** Vitest leaves its `expect` under a symbol, with globals on or off. */
export function globalExpect(): unknown {
  return globals[Symbol.for('expect-global')] ?? globals['expect'];
}

export function runningExpect(context: MatcherContext): object {
  // The `expect` package may be used by hand in any runner, Vitest too.
  const isJests = 'dontThrow' in context;
  const fits = (expect: unknown): expect is object =>
    typeof expect === 'function' && !(isJests && 'unreachable' in expect);
  const expect =
    [globals[REGISTERED], globalExpect()].find(fits) ??
    (isJests ? unlessItThrows(() => loader.loadExpect()) : undefined);
  if (expect === undefined) throw misuse(NO_EXPECT);
  return expect;
}
