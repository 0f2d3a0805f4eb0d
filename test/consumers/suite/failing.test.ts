// These fail on purpose. What the runner prints is checked.
import { expect, test } from './runner.js';

test('a BigInt and a cycle', () => {
  const cycle: unknown[] = [BigInt(1)];
  cycle.push(cycle);
  expect(cycle).toEqualValue([BigInt(2), 0]);
});

test('misuse', () => {
  expect(1).not.toSatisfyAssertions(() => {});
});

if ('soft' in expect) {
  test('soft', () => {
    const soft = expect.soft as unknown as typeof expect;
    soft('first soft').toEqualValue('');
    soft('second soft').toSatisfyAssertions((asserter) => asserter.enforce(false, 'went on'));
  });
}
