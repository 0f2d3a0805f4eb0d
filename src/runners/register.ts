import { equatableTester, matchers } from '../matchers/index.js';

export interface Expect {
  extend(matchers: never): void;
  addEqualityTesters?(testers: never): void;
}

export function register(expect: Expect): void {
  expect.extend(matchers as never);
  expect.addEqualityTesters?.([equatableTester] as never);
}
