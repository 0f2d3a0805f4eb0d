import { expect, test } from './runner.js';

test('sits beside jest-extended and jest-dom', () => {
  document.body.innerHTML = '<p>a</p>';
  expect(document.querySelector('p')).toBeInTheDocument();
  expect([1, 2]).toIncludeSameMembers([2, 1]);
  expect([1, 2]).toEqualValue([expect.toBeOdd(), expect.toBeEven()]);
  expect([1, 2]).not.toEqualValue([expect.toBeEven(), 2]);
});
