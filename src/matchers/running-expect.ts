// A runner tells a matcher much, but not which `expect` has called it.
import { misuse } from '../errors/misuse.js';
import { unlessItThrows } from '../errors/unless-it-throws.js';
import type { MatcherContext } from '../report/frame.js';
// In a browser this module is empty, as package.json says.
import * as loader from './load-expect.cjs';
import { globalExpect, registeredExpect } from './registered-expect.js';
import { ownExpect } from './vitest-tasks.js';

const NO_EXPECT =
  "The asserter has no expect here, as lawful cannot find this runner's. Collect each with asserter.attempt(() => expect(…)), or register lawful with lawful/setup.";

export function runningExpect(context: MatcherContext): object {
  // The `expect` package may be used by hand in any runner, Vitest too.
  const isJests = 'dontThrow' in context;
  const fits = (expect: unknown): expect is object =>
    typeof expect === 'function' && !(isJests && 'unreachable' in expect);
  const expect =
    [ownExpect(context), registeredExpect(), globalExpect()].find(fits) ??
    (isJests ? unlessItThrows(() => loader.loadExpect()) : undefined);
  if (expect === undefined) throw misuse(NO_EXPECT);
  return expect;
}
