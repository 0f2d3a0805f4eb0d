import { testContracts, verifyContractsIn } from 'lawful/typescript';
import { expect, test } from 'vitest';

import { brokenMarks } from '../marks.mjs';
import { expectMarks } from '../temporary-project.js';

const TASK = `
  interface Task { id: string; title: string; rank: number; done: boolean; kind: 'bug' | 'chore' | 'story'; at: string;
    due?: Date; score?: number; tags: string[]; parent?: Task; size: string | number; version: string }
  declare const tasks: Task[];`;

const inFunction = (parameters, body) => `${TASK}\nexport function run(${parameters}) {${body}\n}`;

test('the marked sorts get their verdicts, and reports that explain them', async () => {
  const files = ['sorts.ts', 'server.ts'].map((name) => `test/consumers/in-place/${name}`);
  const result = await verifyContractsIn(files);
  expect(brokenMarks(result, files)).toEqual([]);
  const bodies = [];
  testContracts(files, { test: (name, body) => /sorts\.ts:(?:16|18|21|23|46|59):/.test(name) && bodies.push(body) });
  const reports = await Promise.all(bodies.map((body) => body().catch(({ message }) => message)));
  await expect(`${reports.filter(Boolean).join('\n\n')}\n`).toMatchFileSnapshot('orders.txt');
});

test('a list that comes out wrong fails, and any other breach warns', () =>
  expectMarks(
    inFunction(
      '',
      `
    tasks.sort((a, b) => (a.rank < b.rank ? -1 : 0)); // warns: the engine asks only what is less
    tasks.sort((a) => (a.done ? 1 : -1)); // passes
    tasks.sort((a, b) => (a.due && b.due ? +a.due - +b.due : 0)); // fails
    tasks.sort((a, b) => (Math.abs(a.rank - b.rank) < 5 ? 0 : a.rank - b.rank)); // fails
    tasks.sort((a, b) => Math.round(a.rank - b.rank)); // fails
    tasks.sort((a, b) => Math.abs(a.rank - b.rank)); // fails
    tasks.sort((a, b) => (a.rank === b.rank ? 0 : 1)); // fails
    tasks.sort((a, b) => { a.rank - b.rank; }); // fails
    tasks.sort((a, b) => { if (a.rank > b.rank) return 1; }); // fails
    tasks.sort((a, b) => a.rank - b.rank && a.title.localeCompare(b.title)); // fails
    tasks.sort((a, b) => (a.kind === 'bug' ? -1 : a.rank - b.rank)); // fails
    tasks.sort((a, b) => (a.title === 'Other' ? 1 : a.title.localeCompare(b.title))); // fails
    tasks.sort((a, b) => (a.title === 'Other' ? 1 : b.title === 'Other' ? -1 : a.title.localeCompare(b.title))); // warns
    tasks.sort((a, b) => (a.title.toLowerCase() < b.title ? -1 : 1)); // fails
    tasks.sort((a, b) => a.rank - b.tags.length); // fails
    tasks.sort((a, b) => (a.rank < 0 ? 1 : a.rank - b.rank)); // fails
    tasks.sort((a, b) => Math.trunc((+a.due! - +b.due!) / 86_400_000)); // fails
    tasks.sort((a, b) => a.due!.getTime() - b.due!.getDate()); // fails
    tasks.sort((a, b) => +(a.tags.length > 10) - +(b.tags.length > 10)); // passes
    const FIRST = ['id', 'name', 'email'];
    tasks.sort((a, b) => { const [i, j] = [FIRST.indexOf(a.id), FIRST.indexOf(b.id)]; return i >= 0 && j >= 0 ? i - j : a.id.localeCompare(b.id); }); // fails
    tasks.sort((a, b) => +a.done - +b.done || a.kind.localeCompare(b.kind) || a.rank - b.rank || (a.id > b.id ? 1 : 0)); // fails
    tasks.sort((a, b) => (a.size < b.size ? -1 : a.size > b.size ? 1 : 0)); // fails: a word ties with every number
    tasks.sort((a, b) => a.tags[0].localeCompare(b.tags[0])); // passes
    tasks.sort((a, b) => { if (a.done) throw new Error('done'); return a.rank - b.rank; }); // warns
    tasks.sort((a, b) => a.rank - b.rank || Math.random() - 0.5); // passes
    tasks.sort((a, b) => 0.5 - Math.random()); // no subject
    tasks.sort(({ rank: a }, { rank: b }) => b - a); // passes
    tasks.sort(function (a, b) { return a.title.length - b.title.length; }); // passes
    tasks.sort((a, b) => (a.parent?.parent?.rank ?? 0) - (b.parent?.parent?.rank ?? 0)); // passes
    tasks.map(({ score }) => score).sort((a, b) => Number(a) - Number(b)); // passes: a sort hands over no undefined
    [1n, 2n].sort((a, b) => (a < b ? -1 : a > b ? 1 : 0)); // passes`,
    ),
  ));

test('to tell nothing apart fails, for each captured boolean or literal', () =>
  expectMarks(
    inFunction(
      `by: 'rank' | 'title' | 'none', isDown: boolean, factor: number, sign: 1 | 0 | -1, near: number`,
      `
    tasks.sort((a, b) => (by === 'none' ? 0 : a.rank - b.rank)); // passes
    tasks.sort((a, b) => { switch (by) { case 'rank': return a.rank - b.rank; case 'title': return a.title.localeCompare(a.title); default: return 0; } }); // fails
    tasks.sort((a, b) => (by === 'title' && isDown ? b.rank - b.rank : a.rank - b.rank)); // fails
    tasks.sort((a, b) => { let r = 0; if (by === 'rank') r = a.rank - b.rank; return isDown ? -r : r; }); // passes
    tasks.sort((a, b) => { let r = 0; if (by === 'rank') r = a.rank - a.rank; else r = a.rank - b.rank; return r; }); // fails
    [1, 2].sort((a, b) => (isDown ? b - b : a - b)); // fails
    tasks.sort((a, b) => factor * (a.rank - b.rank)); // passes
    tasks.sort((a, b) => sign * (a.rank - b.rank)); // passes
    tasks.sort((a, b) => Math.abs(a.rank - near) - Math.abs(b.rank - near)); // passes
    tasks.sort((a, b) => (a.parent as any) - (b.parent as any)); // fails
    tasks.sort((a, b) => String({ a }).localeCompare(String({ b }))); // fails
    tasks.sort((_a, _b) => 0); // passes
    tasks.sort((a, b) => Number(a.title.length === 71234) - Number(b.title.length === 71234)); // skipped: no made-up title is so long`,
    ),
  ));

test("the author's assertions and filters are believed", () =>
  expectMarks(
    inFunction(
      'items: (Task | { note: string })[], owner: string, isScored: (task: Task) => boolean',
      `
    tasks.sort((a, b) => a.score! - b.score!); // passes
    tasks.sort((a, b) => (a.score as number) - (b.score as number)); // passes
    tasks.sort((a, b) => (<number>a.size) - (<number>b.size)); // passes
    tasks.sort((a, b) => (a.score! > b.score! ? 1 : 0)); // fails
    items.sort((a, b) => (a as Task).rank - (b as Task).rank); // passes
    tasks.filter((task) => task.score !== undefined).slice(1).sort((a, b) => Number(a.score) - Number(b.score)); // passes
    [...tasks.filter(({ score }) => score)].sort((a, b) => Number(a.score) - Number(b.score)); // passes
    const scored = tasks.filter((task) => task.id === owner && task.score);
    scored.sort((a, b) => Number(a.score) - Number(b.score)); // passes
    tasks.filter((task) => task.due).map((task) => ({ at: task.due })).sort((a, b) => Number(a.at) - Number(b.at)); // passes
    tasks.filter((task) => !task.done).sort((a, b) => Number(a.score) - Number(b.score)); // fails: it filters by something else
    tasks.filter((task) => task.id.length > 500).sort((a, b) => Number(a.score) - Number(b.score)); // fails: though nothing passes
    tasks.filter((task) => fetch(task.id)).sort((a, b) => (a.rank > b.rank ? 1 : 0)); // fails
    tasks.filter((task) => fetch(String(task.score))).sort((a, b) => Number(a.score) - Number(b.score)); // warns
    tasks.filter(isScored).sort((a, b) => Number(a.score) - Number(b.score)); // warns: nothing says what it lets through
    tasks.sort((a, b) => Number(a.score) - Number(b.score)).filter((task) => task.score); // fails: too late`,
    ),
  ));

test('a text that is parsed is one that parses, unless the code provides for one that does not', () =>
  expectMarks(
    inFunction(
      '',
      String.raw`
    tasks.sort((a, b) => new Date(a.at).getTime() - new Date(b.at).getTime()); // passes
    tasks.sort((a, b) => +a.id - +b.id); // passes
    tasks.sort((a, b) => Date.parse(a.at) - Date.parse(b.at) || Number(a.id) - Number(b.id)); // passes
    tasks.sort((a, b) => (new Date(a.at) > new Date(b.at) ? 1 : 0)); // fails
    tasks.sort((a, b) => parseInt(a.id.split('-')[1]) - parseInt(b.id.split('-')[1])); // passes
    tasks.sort((a, b) => Number(a.id.replace('task_', '')) - Number(b.id.replace('task_', ''))); // passes
    tasks.sort((a, b) => Number(a.id.slice(4)) - Number(b.id.slice(4))); // passes
    tasks.sort((a, b) => Number(/^v(\d+)$/.exec(a.id)![1]) - Number(/^v(\d+)$/.exec(b.id)![1])); // passes
    tasks.sort((a, b) => new URL(a.id).pathname.localeCompare(new URL(b.id).pathname)); // passes
    tasks.sort((a, b) => +new Date('1970/01/01 ' + a.at) - +new Date('1970/01/01 ' + b.at)); // passes
    tasks.sort((a, b) => Date.parse(a.at + 'T' + a.id) - Date.parse(b.at + 'T' + b.id)); // passes
    tasks.sort((a, b) => JSON.parse(a.id).at - JSON.parse(b.id).at); // skipped
    const timeOf = (text: string) => (/^\d{4}-\d\d-\d\d$/.test(text) || alert(text), Date.parse(text));
    tasks.sort((a, b) => timeOf(a.at) - timeOf(b.at)); // passes
    const parts = (text: string) => text.split('.').map(Number);
    tasks.sort((a, b) => { const [[x, y], [v, w]] = [parts(a.version), parts(b.version)]; return x - v || y - w; }); // passes
    tasks.sort((a, b) => { const [[x, y], [v, w]] = [parts(a.version), parts(b.version)]; return x > v || y > w ? 1 : -1; }); // fails
    tasks.sort((a, b) => (parseInt(a.id) || 0) - (parseInt(b.id) || 0)); // passes
    tasks.sort((a, b) => (isNaN(+a.id) || isNaN(+b.id) ? a.id.localeCompare(b.id) : +a.id - +b.id)); // fails
    tasks.sort((a, b) => (Number.isNaN(Date.parse(a.at)) ? 1 : Date.parse(a.at) - Date.parse(b.at))); // fails
    tasks.sort((a, b) => { const [x, y] = [a, b].map(({ id }) => /\d+/.exec(id)); return x && y ? +x[0] - +y[0] : 0; }); // fails`,
    ),
  ));

test('a key that is looked up is in its table, unless the code or its type says otherwise', () =>
  expectMarks(
    `
    const weights: Record<string, number> = { high: 0, low: 1 };
    const ofKinds: Record<string, number> = { bug: 0, chore: 1 };
    const ORDER = ['high', 'mid', 'low'];
    const filledLater = new Map<string, number>();
    let direction = 0;
    export const turn = () => { direction = -direction || 1; };` +
      inFunction(
        `places: Record<string, number>, byId: Map<string, Task>, order: string[], picked: Task[], byKind: Map<Task['kind'], number>`,
        `
    tasks.sort((a, b) => weights[a.title] - weights[b.title]); // passes
    tasks.sort((a, b) => ofKinds[a.kind] - ofKinds[b.kind]); // fails: a story has no weight
    tasks.sort((a, b) => (weights[a.title] ?? 9) - weights[b.title]); // fails
    tasks.sort((a, b) => places[a.id] - places[b.id]); // passes
    tasks.sort((a, b) => { const [x, y] = [places[a.id], places[b.id]]; return x === undefined || y === undefined ? 0 : x - y; }); // fails
    tasks.sort((a, b) => { const x = byId.get(a.id), y = byId.get(b.id); return x && y ? x.rank - y.rank : 0; }); // fails
    tasks.sort((a, b) => (byId.get(a.id)?.rank ?? 0) - (byId.get(b.id)?.rank ?? 0)); // passes
    tasks.sort((a, b) => ORDER.indexOf(a.title) - ORDER.indexOf(b.title)); // passes
    tasks.sort((a, b) => order.indexOf(a.id) - order.indexOf(b.id)); // passes
    tasks.sort((a, b) => Number(picked.includes(b)) - Number(picked.includes(a))); // passes
    tasks.sort((a, b) => (filledLater.get(a.id) ?? 0) - (filledLater.get(b.id) ?? 0)); // passes
    tasks.sort((a, b) => direction * (a.rank - b.rank)); // passes
    const indexes = new Map(order.map((id, index) => [id, index]));
    tasks.sort((a, b) => indexes.get(a.id)! - indexes.get(b.id)!); // passes`,
      ),
  ));

test('what is captured is pure, and agrees with the constants that are worked out from it', () =>
  expectMarks(
    inFunction(
      `rankOf: (task: Task) => number, compare: (a: string, b: string) => number, cell: (task: Task) => string | number, isUp: boolean, locale: string, key: keyof Task`,
      `
    tasks.sort((a, b) => rankOf(a) - rankOf(b)); // passes
    tasks.sort((a, b) => (rankOf(a) > rankOf(b) ? 1 : 0)); // fails
    tasks.sort((a, b) => compare(a.title, b.title) || a.rank - b.rank); // passes
    tasks.sort((a, b) => Math.max(0, compare(a.title, b.title))); // fails
    tasks.sort((a, b) => (cell(a) < cell(b) ? -1 : cell(a) > cell(b) ? 1 : 0)); // passes
    const before = isUp ? -1 : 1;
    const after = -before;
    tasks.sort((a, b) => (a.rank < b.rank ? before : a.rank > b.rank ? after : 0)); // passes
    const collator = new Intl.Collator(locale);
    tasks.sort((a, b) => collator.compare(a.title, b.title)); // passes
    function weigh(task: Task) { return task.done ? 0 : task.score; }
    tasks.sort((a, b) => Number(weigh(a)) - Number(weigh(b))); // fails
    tasks.sort((a: any, b: any) => (a[locale] > b[locale] ? 1 : 0)); // fails
    tasks.sort((a, b) => String(a[key]).localeCompare(String(b[key]))); // passes`,
    ),
  ));

test('this and the compared values have their own methods', () =>
  expectMarks(`${TASK}
    class Folder { constructor(readonly name: string) {} get label() { return this.name; } }
    class File { #bytes = 0; constructor(readonly name: string) {} weight() { return this.#bytes; } }
    class Base { protected weigh(task: Task) { return task.rank; } }
    export class List extends Base {
      readonly #ranks = { bug: 0, chore: 1, story: 2 };
      static readonly DOWN = -1;
      constructor(private readonly service: { rankOf(id: string): number }, private isUp: boolean) { super(); fetch('/'); }
      #later(a: Task, b: Task) { return a.rank > b.rank ? 1 : 0; }
      run(nodes: (Folder | File)[], files: File[]) {
        tasks.sort((a, b) => this.#ranks[a.kind] - this.#ranks[b.kind]); // passes
        tasks.sort((a, b) => this.#later(a, b)); // fails
        tasks.sort((a, b) => super.weigh(a) - super.weigh(b)); // passes
        tasks.sort((a, b) => (this.isUp ? 1 : List.DOWN) * (this.service.rankOf(a.id) - this.service.rankOf(b.id))); // passes
        tasks.sort((a, b) => (this.isUp ? a.rank - b.rank : a.rank - a.rank)); // fails
        files.sort((a, b) => a.weight() - b.weight()); // passes
        nodes.sort((a, b) => Number(b instanceof Folder) - Number(a instanceof Folder) || a.name.localeCompare(b.name)); // passes
        nodes.sort((a, b) => (a instanceof Folder ? -1 : a.name.localeCompare(b.name))); // fails
      }
      static run() {
        tasks.sort((a, b) => this.DOWN * (a.rank - b.rank)); // passes
      }
    }`));

test('a type that is any or does not resolve gets its values from their use', () =>
  expectMarks(`
    import type { Row, Item } from 'not-installed';
    interface Entry extends Item { rank: number }
    export function run<T>(anys: any[], rows: Row[], entries: Entry[], all: T[], key: keyof T, column: string) {
      anys.sort((a, b) => a - b); // passes
      anys.sort((a, b) => (a[column] < b[column] ? -1 : a[column] > b[column] ? 1 : 0)); // passes
      anys.sort(({ size: a }, { size: b }) => a - b); // passes
      anys.sort((a, b) => a.name.localeCompare(b.name)); // passes
      anys.sort((a, b) => (a.meta.size > b.meta.size ? 1 : 0)); // fails
      anys.sort((a, b) => a.rank - a.rank); // fails
      rows.sort((a, b) => b.at.getTime() - a.at.getTime()); // passes
      rows.sort((a, b) => Date.parse(a.at) - Date.parse(b.at) || a.tags.length - b.tags.length); // passes
      rows.sort((a, b) => (a.pinned !== b.pinned ? (a.pinned ? -1 : 1) : a.name.localeCompare(b.name))); // passes
      rows.sort((a, b) => (a.type === 'folder' ? -1 : a.name.localeCompare(b.name))); // fails
      rows.sort((a, b) => a.cell('x').value - b.cell('x').value); // passes
      entries.sort((a, b) => a.rank - b.rank || a.label.localeCompare(b.label)); // passes
      all.sort((a, b) => (a[key] < b[key] ? -1 : a[key] > b[key] ? 1 : 0)); // passes
      all.sort((a, b) => (a[key] > b[key] ? 1 : 0)); // fails
    }
    export const byName = (a: any, b: any) => a.name.trim().localeCompare(b.name.trim()); // passes
    export const byRank = (a: Row, b: Row) => (a.rank > b.rank ? 1 : -1); // fails: it is held to its name
    export const fieldsEqual = (a: any, b: any) => { for (const key in a) if (a[key] !== b[key]) return false; return true; }; // fails
    export const recordsEqual = (a: any, b: any) => { for (const key in { ...a, ...b }) if (a[key] !== b[key]) return false; return true; }; // passes
    export const idsEqual = (a: any, b: any) => a.id.toLowerCase() === b.id.toLowerCase(); // passes
    export const labelsEqual = (a: Row | string, b: Row | string) => (typeof a === 'string' ? a : a.label).trim() === (typeof b === 'string' ? b : b.label).trim(); // passes
    export const bytesEqual = (a: Buffer | string, b: Buffer | string) => Buffer.from(a).equals(Buffer.from(b)); // passes`));

test.each([
  [false, 'passes'],
  [true, 'fails'],
])('with strict %s, a sort by a column of a type whose every column is optional %s', (strict, mark) =>
  expectMarks({
    'tsconfig.json': JSON.stringify({ compilerOptions: { strict } }),
    'a.ts': `
      export function run(rows: { id?: string; at?: number; a?: 1; b?: 2; c?: 3 }[], notes: { id: string; at?: number }[]) {
        rows.sort((a, b) => a.at - b.at); // ${mark}
        rows.sort((a, b) => (a.at && b.at ? a.at - b.at : 0)); // fails: it provides for the absence
        notes.sort((a, b) => a.at - b.at); // fails
      }`,
  }),
);

test('a huge or circular type costs only what is read, and a witness holds no more', async () => {
  const fields = Array.from({ length: 500 }, (_, index) => `f${index}: Node`).join('; ');
  const { results } = await expectMarks(`
    interface Node { name: string; ${fields} }
    export const run = (nodes: Node[]) => nodes.sort((a, b) => (a.f7.f9.name > b.f7.f9.name ? 1 : 0)); // fails`);
  const [[{ witnesses }]] = Object.values(results).map(({ violations }) => violations);
  const list = ['b', 'a'].map((name) => ({ f7: { f9: { name } } }));
  expect(witnesses.map(({ name, value }) => [name, value])).toEqual([
    ['before', list],
    ['after', list],
  ]);
});

test('a circle in the order of a heap is found, though no list is sorted', async () => {
  const { results } = await expectMarks(`
    declare function heapOf<T>(items: T[], comparator: (a: T, b: T) => number): void;
    export function run(sizes: number[]) {
      heapOf(sizes, (a, b) => a - b); // passes
      heapOf(sizes, (a, b) => (Math.abs(a - b) < 2 ? 0 : a - b)); // fails
    }`);
  expect(JSON.stringify(results)).toMatch(/circle/);
});
