// This runs for every test file, so it imports little, and reaches the matchers through `engine`.
import { isEquatable } from '../equality/equatable.js';
import type { EXPECTATIONS } from '../patterns/matcher-arguments.js';
import { keepModuleLoader } from '../views/node-module.js';
import { explainPatternIn, explainWhenPrinted } from './asymmetric.js';
import type * as Engine from './engine.js';
import { checkAfterEach } from './forgotten-await.js';
import { MATCHER_NAMES, registrable } from './matcher.js';
import { aroundChaiMethod, chaiPrototypeOf, stateOfRunner, type Expect } from './runner-insides.js';
import { noteRegistered } from './registered-expect.js';

type AfterEach = Parameters<typeof checkAfterEach>[0];

/** The matchers that give editors two texts to show. */
const EQUALITY_MATCHERS = ['toEqualValue', 'toHaveSameState', 'toEqualBy'] satisfies (keyof typeof EXPECTATIONS)[];

const COLLECTING_MATCHERS = ['toSatisfyAssertions', 'toFailAssertions'];

/** The runner asks about every pair in every `toEqual`, and most files must not load the engine for that. */
function mayBeEquatable(value: unknown): boolean {
  try {
    return isEquatable(value);
  } catch {
    // A revoked proxy.
    return false;
  }
}

function explainingPattern(run: (args: unknown[]) => unknown, args: unknown[]): unknown {
  try {
    return run(args);
  } catch (error) {
    explainPatternIn(error);
    throw error;
  }
}

function isOldJest(expect: Expect): boolean {
  return (
    !expect.addEqualityTesters &&
    (globalThis as Partial<typeof globalThis>).process?.env['JEST_WORKER_ID'] !== undefined
  );
}

export function register(
  expect: Expect,
  engine: () => typeof Engine,
  afterEach = (globalThis as { afterEach?: AfterEach }).afterEach,
): void {
  function equatableTester(this: unknown, a: unknown, b: unknown): boolean | undefined {
    return mayBeEquatable(a) || mayBeEquatable(b) ? engine().equatableTester.call(this, a, b) : undefined;
  }
  expect.extend(registrable((name) => engine().implementations[name]) as never);
  expect.addEqualityTesters?.([equatableTester] as never);
  if (isOldJest(expect))
    console.warn(
      'lawful: this Jest takes no equality testers, so its toEqual ignores Equatable and cannot be guarded. Upgrade it to 29.4 or later.',
    );
  noteRegistered(expect);
  keepModuleLoader();
  for (const name of MATCHER_NAMES) explainWhenPrinted(expect, name, engine);

  const chai = chaiPrototypeOf(expect);
  if (chai) {
    for (const name of EQUALITY_MATCHERS)
      aroundChaiMethod(chai, name, (run, args) => engine().takeTexts(() => run(args)));
    for (const name of ['toThrow', 'toThrowError']) aroundChaiMethod(chai, name, explainingPattern);
    for (const name of COLLECTING_MATCHERS)
      aroundChaiMethod(chai, name, (run, args, { __flags }) =>
        engine().assertingIn(__flags['vitest-test'] as never, () => run(args)),
      );
  } else if (afterEach && stateOfRunner(expect).currentTestName === undefined) {
    // `guard` may be called inside a test, where Jest takes no hook.
    checkAfterEach(afterEach, () => stateOfRunner(expect));
  }
}
