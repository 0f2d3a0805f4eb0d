import { EXPECTATIONS } from '../patterns/own-forms.js';
import { printValue } from '../report/print-value.js';
import { matchers } from './all-matchers.js';
import { takeTexts } from './editor-view.js';
import { aroundChaiMethod, chaiPrototypeOf, type Expect } from './runner-insides.js';
import { equatableTester } from './testers.js';

const PATTERN_WIDTH = 400;

/** The runners print the arguments of an asymmetric matcher as `[object Object]`, or with all their functions. */
function printAsOurs(expect: Expect, name: string): void {
  const make = (expect as unknown as Record<string, unknown>)[name];
  const prototype = typeof make === 'function' ? (Object.getPrototypeOf((make as () => object)()) as object) : {};
  // Each matcher has a class of its own, so no other is touched.
  if (!Object.hasOwn(prototype, 'toAsymmetricMatcher')) return;
  Reflect.set(prototype, 'toAsymmetricMatcher', function (this: object) {
    return printValue(this, PATTERN_WIDTH);
  });
}

export function register(expect: Expect): void {
  expect.extend(matchers as never);
  expect.addEqualityTesters?.([equatableTester] as never);
  for (const name of Object.keys(matchers)) printAsOurs(expect, name);
  const chai = chaiPrototypeOf(expect);
  if (chai)
    for (const name of Object.keys(EXPECTATIONS))
      aroundChaiMethod(chai, name, (run, args) => takeTexts(() => run(args)));
}
