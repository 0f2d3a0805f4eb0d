import { verifyContractsIn } from 'lawful/typescript';
import { expect, test } from 'vitest';

import { expectMarks, temporaryProject } from '../temporary-project.js';

const TASK = `
  type Task = { createdAt: string; day: string; due: string; dueDate?: string | null; ends?: string; id: string; name: string; price: string };
  type Compare = (a: Task, b: Task) => number;`;

test('a named comparator is not blamed for a text that does not parse', () =>
  expectMarks(`${TASK}
    export const compareCreation: Compare = (a, b) => new Date(a.createdAt).getTime() - new Date(b.createdAt).getTime(); // passes
    export const compareDays: Compare = (a, b) => Date.parse(a.day) - Date.parse(b.day); // passes
    export const compareDates = (a: string, b: string) => Date.parse(a) - Date.parse(b); // passes
    export const compareIds: Compare = (a, b) => +a.id - +b.id; // passes
    export const compareSerials: Compare = (a, b) => parseInt(a.id) - parseInt(b.id); // passes
    export const comparePrices: Compare = (a, b) => parseFloat(a.price) - parseFloat(b.price); // passes
    export const compareEnds: Compare = (a, b) => (a.ends ? Date.parse(a.ends) : 9e15) - (b.ends ? Date.parse(b.ends) : 9e15); // passes`));

test('nor for one that it ties with all others', () =>
  expectMarks(`${TASK}
    export const compareCreation: Compare = (a, b) => Date.parse(a.createdAt) - Date.parse(b.createdAt) || a.name.localeCompare(b.name); // passes
    export const compareDue: Compare = (a, b) => Date.parse(a.due) - Date.parse(b.due) || a.name.localeCompare(b.name); // passes
    const RANKS: Record<string, number> = { open: 0, doing: 1, done: 2 };
    export const compareStates: Compare = (a, b) => RANKS[a.due] - RANKS[b.due] || a.name.localeCompare(b.name); // passes
    export const compareIds: Compare = (a, b) => +a.id - +b.id || a.name.localeCompare(b.name); // passes
    export const compareTimes: Compare = (a, b) => (new Date(a.due) < new Date(b.due) ? -1 : new Date(a.due) > new Date(b.due) ? 1 : 0); // passes`));

test.each([1, 2, 3, 4, 5, 6, 7, 8])('nor under the seed %i', (seed) =>
  expectMarks(
    `${TASK}
    export const compareCreation: Compare = (a, b) => Date.parse(a.createdAt) - Date.parse(b.createdAt); // passes
    export const compareDue: Compare = (a, b) => Date.parse(a.due) - Date.parse(b.due) || a.name.localeCompare(b.name); // passes`,
    { seed },
  ),
);

test('it still fails on texts that parse, on absent ones, and where there is no format', () =>
  expectMarks(`${TASK}
    export const compareDue: Compare = (a, b) => (new Date(a.due) > new Date(b.due) ? 1 : 0); // fails
    export const compareDueDates: Compare = (a, b) => (a.dueDate && b.dueDate ? Date.parse(a.dueDate) - Date.parse(b.dueDate) : 0); // fails
    export const compareNames: Compare = (a, b) => (a.name && b.name ? a.name.localeCompare(b.name) : 0); // fails
    export const compareInitials: Compare = (a, b) => a.name.charCodeAt(0) - b.name.charCodeAt(0); // fails`));

test('thorough holds it to a text that it ties with all others', async () => {
  const { folder } = temporaryProject(`${TASK}
    export const compareDue: Compare = (a, b) => Date.parse(a.due) - Date.parse(b.due) || a.name.localeCompare(b.name);`);
  expect((await verifyContractsIn(folder, { thorough: true })).ok).toBe(false);
});
