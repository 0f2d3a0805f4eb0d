import { misuse, wrongArgument } from '../../errors/misuse.js';
import { unlessItThrows } from '../../errors/unless-it-throws.js';
import type { Equivalence } from '../../equality/equivalence.js';
import type { DeepChecker } from '../../checkers/deep-checker.js';
import { hasRules } from '../../checkers/rules/opening.js';
import type { Rules } from '../../checkers/rules/rules.js';
import { stateWithRules } from '../../patterns/matcher-arguments.js';
import * as engine from '../engine.js';
import { register } from '../register.js';
import { chaiPrototypeOf, registryOfRunner, uncounted, type Expect } from '../runner-insides.js';
import { COMMON_NAMES, GUARDED } from './guarded-matchers.js';
import { guardInJest } from './in-jest.js';
import { contextOfVitest, guardInVitest } from './in-vitest.js';
import { watcherOf, watchObjectContaining, type Watcher } from './watch.js';

const WARNED = Symbol.for('lawful.guard.warned');

function warnOnce(problem: string): void {
  if (WARNED in globalThis) return;
  Object.defineProperty(globalThis, WARNED, { value: true });
  console.warn(
    `lawful/guard: ${problem}. The guard supports Vitest 3 to 5 and Jest 29 and 30. Here, use toHaveSameState to compare what toEqual cannot see.`,
  );
}

function rulesOf(refine: unknown): Rules {
  const { rule } = stateWithRules(refine, 'The second argument of guard');
  if (hasRules(rule)) return rule.rules;
  throw misuse(
    'The second argument of guard must return the checker that it is given, with exceptions for some parts.',
  );
}

/**
 * Does all that `lawful/setup` does, and makes the runner's own `toEqual` and its kin fail on a difference in state
 * that they cannot read, such as #private fields. A later call replaces the exceptions of an earlier one.
 *
 * @example
 * guard(expect, (same) => same.ignoring('#cache'));
 */
export function guard(expect: Expect, refine?: (same: DeepChecker<unknown>) => Equivalence<never>): void {
  if (typeof (expect as Partial<Expect> | undefined)?.extend !== 'function') {
    throw wrongArgument('The first argument of guard', "the runner's expect", expect);
  }
  const rules = rulesOf(refine);
  register(expect, () => engine);

  const { matchers, customEqualityTesters: testers } = registryOfRunner() ?? {};
  const chai = chaiPrototypeOf(expect);
  const context = chai && contextOfVitest(expect);
  const holder = chai ?? matchers;
  if (!holder || !Array.isArray(testers) || (chai && !context) || typeof expect !== 'function') {
    return warnOnce("this runner's insides are not as expected, so none of its matchers is guarded");
  }

  let lastWatch: ReturnType<Watcher> | undefined;
  let isProbing = true;
  for (const entry of GUARDED) {
    const watcher = watcherOf(entry[1], rules, testers);
    const noting: Watcher = (received, args) =>
      isProbing ? (lastWatch = watcher(received, args)) : watcher(received, args);
    if (chai && context) guardInVitest(chai, entry, noting, context);
    else guardInJest(holder, entry, noting);
  }
  watchObjectContaining(expect);
  unlessItThrows(() => uncounted(expect, (expect) => expect([1]).toEqual([1])));
  isProbing = false;

  const absent = COMMON_NAMES.filter((name) => typeof holder[name] !== 'function');
  if (!lastWatch?.inspection.wasAsked)
    warnOnce("this runner's toEqual does not reach the guard, so its matchers are not guarded");
  else if (absent.length > 0) warnOnce(`these matchers were not found, and are not guarded: ${absent.join(', ')}`);
}
