import { describe, expect, test, vi } from 'vitest';
import { messageOf } from '../verdicts.js';

describe('a report', () => {
  test('lists only the new child of a parent that its children point back at', () => {
    const family = (count) => {
      const parent = { children: new Set() };
      for (let id = 0; id < count; id++) parent.children.add({ id, parent });
      return parent;
    };
    const message = messageOf(() => expect(family(6)).toHaveSameState(family(5)));
    expect(message).toMatch(/Unexpected: \{ id: 5,/);
    expect(message).not.toContain('Missing');
  });

  test('says that a list has the same elements, and its rule keeps other elements apart', () => {
    const rows = [1, 2, 3].map((id) => ({ id, name: `row ${id}` }));
    const report = (other) => messageOf(() => expect({ rows }).toHaveSameState({ rows: other }));
    expect(report(rows.toReversed())).toMatch(/1 difference\n\n {2}rows\n[^]*same elements[^]*ignoringOrder\(\)/);
    expect({ rows }).toHaveSameState({ rows: rows.toReversed() }, (same) => same.ignoringOrder());
    expect(report([rows[1], rows[0], rows[0]])).not.toContain('ignoringOrder');
  });

  test('of a pattern comes to its differences soon', () => {
    const mail = (to) => ({ subject: 's'.repeat(200), body: 'b'.repeat(200), to });
    const send = vi.fn();
    send(mail('a'));
    const message = messageOf(() => expect(send).toHaveBeenCalledWith(expect.toHaveSameState(mail('b'))));
    expect(message).toMatch(/toHaveSameState\(.{0,120}\[fails on/);
  });

  test('of toThrow has the differences in its message', () => {
    const fail = () => {
      throw new Error('late');
    };
    expect(messageOf(() => expect(fail).toThrow(expect.toHaveSameState(new Error('early'))))).toMatch(
      /Expected: "early"/,
    );
  });
});
