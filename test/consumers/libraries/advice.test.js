// Following a failure's advice must keep different values apart.
import '@angular/compiler';
import { HttpHeaders, HttpParams } from '@angular/common/http';
import { signal } from '@angular/core';
import { Result } from 'ethers';
import serializer from 'lawful/snapshot';
import { map, of } from 'rxjs';
import { reportOn, thrownBy } from './shared.mjs';

const RULES = {
  'ignoring(Function)': (same) => same.ignoring(Function),
  'anyType()': (same) => same.anyType(),
  'ignoringOrder()': (same) => same.ignoringOrder(),
};

test.each([
  ['an Observable', (n) => of(n)],
  ['an Observable in a field', (n) => ({ name: 'a', source: of(n) })],
  ['a piped Observable', (n) => of(n).pipe(map(String))],
  ['a signal', (n) => signal(n)],
  ['a signal in a field', (n) => ({ name: 'a', count: signal(n) })],
  ['HttpHeaders', (n) => new HttpHeaders({ a: `${n}` })],
])('no rule that a failure may name lets %s pass with other contents', (_name, make) => {
  for (const rules of Object.values(RULES))
    expect(thrownBy(() => expect(make(1)).toHaveSameState(make(2), rules))?.message).toContain('toHaveSameState');
});

test('a failure on an Observable does not advise leaving functions out', () => {
  expect(reportOn(of(1), of(2))).toMatch(/Compare what it gives/);
  expect(reportOn(of(1), of(2))).not.toContain('ignoring(Function)');
  expect(reportOn({ count: signal(1) }, { count: signal(2) })).toMatch(/count\.value\n +Expected: 2\n +Received: 1/);
});

test("Angular's lazy tables are left as they were", () => {
  const tables = [new HttpHeaders({ a: '1' }).append('a', '2'), new HttpParams({ fromString: 'a=1' }).append('a', 2)];
  const before = tables.map((table) => ({ ...table }));
  reportOn(tables, [new HttpHeaders(), new HttpParams()]);
  expect(tables.map((table) => ({ ...table }))).toEqual(before);
  expect(tables.map((table) => table.getAll('a').join())).toEqual(['1,2', '1,2']);
});

test('a snapshot is left to the runner, unless a closure hides the entries', () => {
  const tables = [new HttpParams().set('a', 1), new HttpHeaders().set('a', '1'), new HttpHeaders({ a: '1' })];
  expect(tables.map(serializer.test)).toEqual([false, false, true]);
});

test("the equal of toMatchObject takes the names and the elements of ethers' struct", () => {
  const struct = Result.fromItems([1, 2], ['x', 'y']);
  const loosely = (same) => same.anyType().ignoringExtraKeys();
  expect(struct).toHaveSameState({ y: 2 }, loosely);
  expect(struct).toHaveSameState([1, 2], loosely);
  expect(struct).not.toHaveSameState({ y: 1 }, loosely);
});
