import { expect as jestExpect } from 'expect';
import { matchers } from 'lawful/matchers';
import { describe, expect, test, vi } from 'vitest';
import { expectMisuse, messageOf } from '../verdicts.js';

describe('the collecting expect', () => {
  test("counts Chai's properties as assertions", () => {
    const send = vi.fn();
    send();
    expect(send).toSatisfyAssertions(({ expect }) => expect(send).to.have.been.calledOnce);
    expect(send).toFailAssertions(({ expect }) => expect(send).to.have.been.calledTwice);
    expectMisuse(() => expect(send).toSatisfyAssertions(({ expect }) => expect(send).to.have.been), /asserted nothing/);
  });

  test('takes a message in Jest too', () => {
    jestExpect.extend(matchers);
    const total = ({ expect }, value) => expect(value, 'the total').toBe(2);
    jestExpect(2).toSatisfyAssertions(total);
    expect(messageOf(() => jestExpect(1).toSatisfyAssertions(total))).toContain('the total');
  });

  test('does not take a misused matcher behind .resolves for a failure', async () => {
    const misused = async ({ expect }) => expect(Promise.resolve(1)).resolves.toHaveBeenCalled();
    await expect(expect(1).toFailAssertions(misused)).rejects.toThrow(/not a spy/);
    await expect(1).toFailAssertions(async ({ expect }) => expect(Promise.resolve(1)).resolves.toBe(2));
  });
});
