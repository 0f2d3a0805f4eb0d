import { test } from 'vitest';
import { expectMarks } from '../temporary-project.js';

test('a field of an open type is what its members show it to be', () =>
  expectMarks(`
    export function run(rows: any[]) {
      rows.sort((a, b) => a.name.localeCompare(b.name)); // passes
      rows.sort((a, b) => (a.name.toLowerCase() > b.name.toLowerCase() ? 1 : 0)); // fails
      rows.sort((a, b) => (a.due.getTime() > b.due.getTime() ? 1 : 0)); // fails
      rows.sort((a, b) => (a.page.link.depth > b.page.link.depth ? 1 : 0)); // fails
      rows.sort((a, b) => (a.page.anchor.top > b.page.anchor.top ? 1 : 0)); // fails
    }`));

test('a text is made to match the pattern that takes it apart', () =>
  expectMarks(String.raw`
    export function run(names: string[]) {
      names.sort((a, b) => +/^INV#(\d{3})\/Q$/.exec(a)![1] - +/^INV#(\d{3})\/Q$/.exec(b)![1]); // passes
      names.sort((a, b) => (/^INV#(\d{3})\/Q$/.exec(a)![1] > /^INV#(\d{3})\/Q$/.exec(b)![1] ? 1 : 0)); // fails
    }`));

test('a guard for a type that the value has already is believed to hold', () =>
  expectMarks(`
    const isRanked = (value: object): value is { rank: number } => 'rank' in value;
    export function run(rows: { rank: number; title: string }[]) {
      rows.sort((a, b) => (isRanked(a) && isRanked(b) ? a.rank - b.rank : 1)); // passes
    }`));
