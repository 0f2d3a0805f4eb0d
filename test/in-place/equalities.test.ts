import { verifyEqualityContract } from 'lawful/contract';
import { expect, test } from 'vitest';
import { expectMarks } from '../temporary-project.js';

test('an equality in a slot must be symmetric, and say yes and no', () =>
  expectMarks(`
    interface User { id: string; name: string; age: number; tags: string[]; boss?: User; flags: Record<string, boolean>; seen: Map<string, number>; at: Date }
    declare function watch<T>(value: T, isEqual: (a: T, b: T) => boolean): void;
    export function run(user: User, maybe: User | null, users: User[], ids: Set<string>, limit: number, same: (a: string, b: string) => boolean) {
      watch(user, (a, b) => a.id === b.id); // passes
      watch(user, (a, b) => a.boss === b.boss && a.at === b.at); // passes
      watch(user, (a, b) => JSON.stringify(a.tags) === JSON.stringify(b.tags)); // passes
      watch(user, (a, b) => JSON.stringify(a) === JSON.stringify(b)); // passes
      watch(user, (a, b) => same(a.name, b.name)); // passes
      watch(user, (a, b) => Math.abs(a.age - b.age) <= limit); // warns
      watch(user, (a, b) => Math.floor(a.age / 1000) === Math.floor(b.age / 1000)); // passes
      watch(user, (a, b) => Math.abs(+a.at - +b.at) < 60_000); // passes
      watch(user, (a, b) => a.id === b.id || a.name === b.name); // warns
      watch(user, (a, b) => a.id !== b.id); // fails
      watch(user, (a, b) => a.id === a.id); // fails
      watch(user, (a, b) => a.id === b.name); // fails
      watch(user, (a, b) => a.age - b.age < 5); // fails
      watch(user, (a, b) => a.name.toLowerCase() === b.name); // fails
      watch(user, (a, b) => Object.keys(a.flags).every((key) => a.flags[key] === b.flags[key])); // fails
      watch(user, (a, b) => a.seen.size === b.seen.size && [...a.seen].every(([key, n]) => b.seen.get(key) === n)); // passes
      watch(user, (a, b) => [...a.seen].every(([key, n]) => b.seen.get(key) === n)); // fails
      watch(maybe, (a, b) => a?.id === b?.id); // passes
      watch(maybe, (a, b) => a!.id === b!.id); // passes
      watch(maybe, (a, b) => !b || a?.id === b.id); // fails
      watch(users, (a, b) => a.length === b.length && a.every(({ id }, at) => id === b[at].id)); // passes
      watch(users, (a, b) => a.every(({ id }, at) => id === b[at].id)); // fails
      watch(user.tags, (a, b) => a.length === b.length && a.every((tag) => b.includes(tag))); // fails: a tag may stand twice
      watch(ids, (a, b) => a.size === b.size && [...a].every((id) => b.has(id))); // passes
    }`));

test('a comparison in memo fails only if it never saves a render, or misses one', () =>
  expectMarks({
    'a.tsx': `
    import React, { forwardRef, memo, type FC } from 'react';
    interface Props { row: { id: string; title: string }; selected: boolean; note?: string; onPick(): void }
    const Row = ({ row, selected }: Props) => <li id={row.id} hidden={selected} />;
    function Plain(props: Props) { const { row } = props; return <li title={row.title}>{props.note}</li>; }
    const Wrapper: FC<Props> = ({ selected: _unused, ...rest }) => <Row {...rest} selected />;
    export const areEqual = (a: Props, b: Props) => a.row === b.row && a.selected === b.selected; // passes
    export const propsEqual = (a: Props, b: Props) => a.row === b.row; // fails
    const shallowEqual = <T extends object>(a: T, b: T) => Object.keys({ ...a, ...b }).every((key) => a[key] === b[key]); // passes
    memo(Row, areEqual);
    memo(Row, propsEqual);
    memo(Plain, shallowEqual);
    React.memo(Plain, (a, b) => a.row === b.row && a.note === b.note); // passes
    React.memo(Plain, (a, b) => a.row === b.row && a.selected === b.selected); // fails
    memo(Plain, (a, b) => a.row.id === b.row.id && a.note === b.note); // warns
    memo(Wrapper, (a, b) => a.row === b.row && a.note === b.note); // warns
    memo(Wrapper, (a, b) => a.row === b.row && a.onPick === b.onPick); // fails: it passes note on
    memo(forwardRef<HTMLElement, Props>(({ row, selected }, ref) => <li ref={ref} id={row.id} hidden={selected} />), (a, b) => a.row === b.row); // fails
    memo(({ row }: Props) => <li>{row.id}</li>, (a, b) => a === b); // fails: the props are a new object each time
    memo(Row, (a, b) => a.row === b.row && a.selected === a.selected); // fails
    memo(Row, (a, b) => JSON.stringify(a) === JSON.stringify(b)); // passes
    interface Held { id: string; boxRef: { current: unknown }; canvas: HTMLCanvasElement; initialText: string; api: { save: () => void }; at: Date }
    memo(({ at: _at, ...rest }: Held) => <li {...rest} />, (a, b) => a.id === b.id); // warns: such props seldom change
    memo(({ id, at }: Held) => <li id={id}>{at.toJSON()}</li>, (a, b) => a.id === b.id); // fails
    memo((props) => <li>{props.a}{props.b}</li>, (a, b) => a.a === b.a); // fails`,
  }));

test('overlooked state is found in an equality that compares by reference', async () => {
  const source = `
    interface Props { row: { id: string }; selected: boolean }
    export const whole = 1;
    export const propsEqual = (a: Props, b: Props) => a.row === b.row && a.selected === b.selected; // passes
    export const cellsEqual = (a: Props, b: Props) => a.row === b.row; // fails
    export class Cell { // fails
      constructor(readonly rows: string[], readonly selected: boolean) {}
      equals(other: Cell) { return this.rows === other.rows; }
    }`;
  const { results } = await expectMarks(source, { skip: ['equal-copies'] });
  for (const name of ['cellsEqual', 'Cell'])
    expect(results[name].violations).toMatchObject([{ law: 'distinct', message: expect.stringContaining('selected') }]);

  const cell = (row, selected) => ({ row, selected });
  const lawsBy = (by) =>
    verifyEqualityContract(cell, {
      args: [
        [{ id: 1 }, true],
        [{ id: 2 }, false],
      ],
      by,
      skip: ['equal-copies', 'has-hash'],
    }).violations.map(({ law }) => law);
  expect([lawsBy((a, b) => a.row === b.row), lawsBy((a, b) => a.row === b.row && a.selected === b.selected)]).toEqual([
    ['distinct'],
    [],
  ]);
});

test('an equality that gives no answer is skipped, and never passes', () =>
  expectMarks(`
    declare function watch<T>(value: T, isEqual: (a: T, b: T) => boolean): void;
    export function run(user: { id: string }) {
      watch(user, (a, b) => JSON.parse(a.id).key.part === JSON.parse(b.id).key.part); // skipped
    }`));
