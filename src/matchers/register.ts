import { EXPECTATIONS } from '../patterns/own-forms.js';
import { matchers } from './all-matchers.js';
import { explainWhenPrinted } from './asymmetric.js';
import { takeTexts } from './editor-view.js';
import { checkAfterEach } from './forgotten-await.js';
import { aroundChaiMethod, chaiPrototypeOf, stateOfRunner, type Expect } from './runner-insides.js';
import { noteRegistered } from './running-expect.js';
import { equatableTester } from './testers.js';

type AfterEach = Parameters<typeof checkAfterEach>[0];

export function register(expect: Expect, afterEach = (globalThis as { afterEach?: AfterEach }).afterEach): void {
  expect.extend(matchers as never);
  expect.addEqualityTesters?.([equatableTester] as never);
  noteRegistered(expect);
  for (const name of Object.keys(matchers)) explainWhenPrinted(expect, name);
  const chai = chaiPrototypeOf(expect);
  if (chai)
    for (const name of Object.keys(EXPECTATIONS))
      aroundChaiMethod(chai, name, (run, args) => takeTexts(() => run(args)));
  // `guard` may be called inside a test, where Jest takes no hook.
  else if (afterEach && stateOfRunner(expect).currentTestName === undefined)
    checkAfterEach(afterEach, () => stateOfRunner(expect));
}
