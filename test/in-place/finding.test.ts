import { relative } from 'node:path';
import { testContracts, verifyContractsIn } from 'lawful/typescript';
import { expect, test } from 'vitest';
import { expectMarks, temporaryProject } from '../temporary-project.js';
import { expectMisuse } from '../verdicts.js';

const ROW = `interface Row { id: string; rank: number }\ndeclare const rows: Row[];`;
const BAD = '(a.rank > b.rank ? 1 : 0)';

test('a slot is known by its name and its type', () =>
  expectMarks({
    'a.tsx': `${ROW}
    import { distinctUntilChanged, uniqWith } from 'not-installed';
    type Order = (a: Row, b: Row) => number;
    declare function arrange(list: Row[], compareFn: Order): void;
    declare function fold(list: Row[], step: Order): void;
    declare function sortBy(list: Row[], key: (row: Row, index: number) => number): void;
    declare function adapter(options: { sortComparer?: false | Order; equalityFn?: (a: Row, b: Row) => boolean }): void;
    declare class Heap { constructor(comparator: (a: Row, b: Row) => boolean); }
    declare const query: { sort(key: (row: Row) => number): void };
    declare function Table(props: { sorter: Order }): null;
    arrange(rows, (a, b) => ${BAD}); // fails
    fold(rows, (a, b) => ${BAD}); // no subject
    sortBy(rows, (row, index) => row.rank + index); // no subject
    query.sort((row) => row.rank); // no subject
    adapter({ sortComparer: (a, b) => (a.rank > b.rank ? 1 : -1) }); // warns
    adapter({ sortComparer(a, b) { return ${BAD}; } }); // fails
    adapter({ equalityFn: (a, b) => a.rank >= b.rank }); // fails
    new Heap((a, b) => a.rank < b.rank); // no subject
    distinctUntilChanged((a: Row, b: Row) => a.id !== b.id); // fails
    uniqWith(rows, (a, b) => a.id === b.id); // passes
    export const table = <Table sorter={(a, b) => ${BAD}} />; // fails
    export const sorters: Record<string, Order> = {
      id: (a, b) => a.id.localeCompare(b.id), // passes
      rank: (a, b) => ${BAD}, // fails
    };
    export function byKey(key: 'id' | 'rank') {
      return (a: Row, b: Row) => (a[key] > b[key] ? 1 : 0); // fails
    }
    export const scaled = (factor: number) => (a: Row, b: Row) => factor * (a.rank + b.rank); // no subject
    const ranking = () => (a: Row, b: Row) => ${BAD}; // fails
    const later = (a: Row, b: Row) => (a.rank > b.rank ? 1 : -1); // warns
    function earlier(a: Row, b: Row) { return ${BAD}; } // fails
    export function run(isUp: boolean, grid: { rowOrder: Order }) {
      rows.sort(ranking());
      rows.sort(isUp ? later : earlier).sort(later);
      grid.rowOrder = (a, b) => ${BAD}; // fails
    }
    declare function uniqueBy(comparator: (a: Row, b: Row) => boolean): void;
    uniqueBy((a, b) => a.rank >= b.rank); // fails
    const shop = { orderDiscount: (total: number, off: number) => total - off, getSortOrder: (a: number, b: number) => Math.max(a, b) + 1 }; // no subject
    const sortHelpers = { midpoint: (a: number, b: number) => (a + b) / 2 }; // no subject
    const Points = { isBeforeOrEqual(a: Row, b: Row) { return a.rank <= b.rank; } }; // no subject`,
  }));

test('a name gives the verdicts wherever it is declared, also to a function that is used in a sort', () =>
  expectMarks(`${ROW}
    const byRank = (a: Row, b: Row) => (a.rank > b.rank ? 1 : -1); // fails
    rows.sort(byRank);
    const Rows = { equals(a: Row, b: Row) { return a.id === b.id && a.rank >= b.rank; } }; // fails
    const isPartiallyEqual = (a: Row, b: Row) => a.id.startsWith(b.id); // no subject
    const mapKeysEqual = (a: Map<string, number>, b: Map<string, number>) => a.size === b.size && [...a.keys()].every((key) => b.has(key)); // passes
    namespace Inner { function compareIds(a: Row, b: Row) { return a.id.localeCompare(b.id); } } // passes
    const sameRow = (a: Row, b: Row) => a.id === b.id && a.rank === b.rank; // passes
    export const api = { sameRow };
    export function run(direction: 1 | -1, order: string[], strictly: boolean) {
      const weights = [2, 1];
      function compareRanks(a: Row, b: Row) { return weights[0] * (a.rank - b.rank); } // passes
      const compareUp = (a: Row, b: Row) => direction * (a.rank > b.rank ? 1 : -1); // fails
      const compareByOrder = (a: Row, b: Row) => order.indexOf(a.id) - order.indexOf(b.id); // passes
      const rowsEqual = (a: Row, b: Row) => (strictly ? a.id === b.id : a.id.toLowerCase() === b.id.toLowerCase()); // fails
      class Pair { // fails
        constructor(readonly left: number, readonly right: number) {}
        equals(other: Pair) { return other instanceof Pair && other.left === this.left; }
      }
    }
    export class Grid {
      constructor(private readonly isUp: boolean) { fetch('/'); }
      private compareRows(a: Row, b: Row) { return this.isUp ? a.rank - b.rank : b.rank - a.rank; } // passes
      protected rowsEqual(a: Row, b: Row) { return this.key(a) === this.key(b); } // fails
      private static compareIds(a: Row, b: Row) { return a.id > b.id ? 1 : -1; } // fails
      #sameRanks(a: number[], b: number[]) { return a.every((rank, at) => rank === b[at]); } // fails
      byTitle = (a: Row, b: Row) => a.id.localeCompare(b.id); // passes
      key(row: Row) { return row.rank; }
      protected compareExtras(_a: Row, _b: Row) { return 0; } // no subject
      cellsEqual(oldIndex: number, newIndex: number) { return rows[oldIndex] === rows[newIndex + 1]; } // no subject
    }
    const parse = (text: string) => /^(\\d+)\\.(\\d+)\\.(\\d+)$/.exec(text)?.slice(1).map(Number);
    function compareVersions(version: string, other: string) { // passes: a text that is no version is believed to be kept away
      const [a, b] = [parse(version), parse(other)];
      return a && b ? a[0] - b[0] || a[1] - b[1] || a[2] - b[2] : 1;
    }`));

test('a subject has a place, and is called by it if it has no name of its own', async () => {
  const { folder } = temporaryProject({
    'a.ts': `${ROW}\nexport const byRank = (a: Row, b: Row) => a.rank - b.rank;\nrows.sort((a, b) => ${BAD});`,
    'b.ts': `${ROW}\n${'{ const byRank = (a: Row, b: Row) => a.rank - b.rank; }\n'.repeat(2)}export {};`,
  });
  const [a, b] = ['a.ts', 'b.ts'].map((name) => `${relative('.', folder)}/${name}`);
  const { ok, places } = await verifyContractsIn(folder);
  expect([ok, places]).toEqual([
    false,
    {
      byRank: { file: a, line: 3, column: 23 },
      [`${a}:4:11`]: { file: a, line: 4, column: 11 },
      [`${b}:3:18`]: { file: b, line: 3, column: 18 },
      [`${b}:4:18`]: { file: b, line: 4, column: 18 },
    },
  ]);
  for (const entry of [false, { skip: ['ordering'] }])
    expect((await verifyContractsIn(folder, { each: { byRank: false, [`${a}:4:11`]: entry } })).ok).toBe(true);
  expectMisuse(() => testContracts(folder, { each: { [`${a}:4:11`]: { args: [[1], [2]] } } }), /takes no args/);
});

test('an order of versions is held to other texts only under thorough', async () => {
  const { folder } = temporaryProject(String.raw`
    const major = (text: string) => /^(\d+)\.\d+\.\d+$/.exec(text)?.[1];
    export const compareVersions = (version: string, other: string) => (major(version) && major(other) ? +major(version)! - +major(other)! : 0);`);
  const verdicts = await Promise.all(
    [false, true].map(async (thorough) => (await verifyContractsIn(folder, { thorough })).ok),
  );
  expect(verdicts).toEqual([true, false]);
});

test('strict fails a breach that leaves every list right', async () => {
  const { folder } = temporaryProject(`${ROW}\nrows.sort((a, b) => (a.rank > b.rank ? 1 : -1));`);
  const verdicts = await Promise.all(
    [false, true].map(async (strict) => (await verifyContractsIn(folder, { strict })).ok),
  );
  expect(verdicts).toEqual([true, false]);
});
