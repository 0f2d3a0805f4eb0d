// The check reads no more than it needs, and what it leaves unread changes no verdict or is said.
import { join } from 'node:path';
import { testContracts, verifyContractsIn } from 'lawful/typescript';
import { expect, test, vi } from 'vitest';
import { expectMarks, temporaryProject } from '../temporary-project.js';

test('a file past the limit is skipped with the reason, and its importers are checked', async () => {
  const { folder } = temporaryProject({
    'table.ts': `export const byRank = (a: number, b: number) => 1;\nexport const size = [${'1,'.repeat(2_500_000)}];`,
    'user.ts': `import { size } from './table';\nexport const byAge = (a: number, b: number) => a - b;\nsize.length;`,
  });
  const { ok, results, unchecked } = await verifyContractsIn(folder);
  expect([ok, Object.keys(results)]).toEqual([true, ['byAge']]);
  expect(unchecked).toEqual([
    { name: expect.stringMatching(/table\.ts$/), reason: expect.stringContaining('more than 5 MB') },
  ]);

  const register = Object.assign(vi.fn(), { skip: vi.fn() });
  const log = vi.spyOn(console, 'log').mockImplementation(() => {});
  testContracts(join(folder, 'table.ts'), { test: register });
  expect(log).toHaveBeenCalledWith(expect.stringContaining('1 skipped'));
  log.mockRestore();
  expect(register.skip).toHaveBeenCalledExactlyOnceWith(
    expect.stringContaining('more than 5 MB'),
    expect.any(Function),
  );
});

test.each([
  [
    'through its barrel and another package',
    {
      'rows/index.d.ts': "export * from './row';",
      'rows/row.d.ts': "import type { Keyed } from 'keys';\nexport interface Row extends Keyed { id: number }",
      'keys/index.d.ts': 'export interface Keyed { rank: 777 | 888 }',
    },
  ],
  [
    'in an ambient module',
    { 'rows/index.d.ts': "declare module 'rows' { interface Row { id: number; rank: 777 | 888 } }" },
  ],
  [
    'by an augmentation',
    {
      'rows/index.d.ts': '/// <reference path="./more.d.ts" />\nexport interface Row { id: number }',
      'rows/more.d.ts': "export {};\ndeclare module './index' { interface Row { rank: 777 | 888 } }",
    },
  ],
  [
    'as a global',
    {
      'rows/index.d.ts':
        'declare global { interface Ranked { rank: 777 | 888 } }\nexport interface Row extends Ranked { id: number }',
    },
  ],
])('a field that a package declares %s is known', async (_, files) => {
  const installed = Object.entries(files).map(([name, text]) => [`node_modules/${name}`, text]);
  const { folder } = temporaryProject({
    ...Object.fromEntries(installed),
    'a.ts': `import type { Row } from 'rows';\nexport const byRank = (a: Row, b: Row) => (a.rank > b.rank ? 1 : 0);`,
  });
  const { results } = await verifyContractsIn(folder);
  expect(results.byRank.violations[0].witnesses[0].source).toMatch(/rank: (?:777|888)/);
});

test('a chain of parents without end is skipped, and does not fill the memory', () =>
  expectMarks(`interface Link { pos: number; parent: Link }
    declare function watch(options: { equals: (a: Link, b: Link) => boolean }): void;
    watch({ equals(a, b) { for (; a && b; a = a.parent, b = b.parent) if (a.pos !== b.pos) return false; return true; } }); // skipped`));

test('classes and functions are found behind calls, spreads and frozen objects', async () => {
  const { folder } = temporaryProject(`const mixed = <T>(type: T) => type;
    export const Cash = mixed(class { constructor(readonly cents: number) {} equals(other: this) { return other.cents === this.cents; } });
    const orders = { byRank: (a: number, b: number) => a - b };
    export const all = Object.freeze({ ...orders, size: 1, more: { bySize: mixed((a: number, b: number) => a - b) } });`);
  const { ok, results } = await verifyContractsIn(folder);
  expect(ok).toBe(true);
  expect(Object.keys(results)).toEqual(expect.arrayContaining(['Cash', 'all.byRank', 'all.more.bySize']));
});

test('unsafe memory is zeroed, so that it is the same in every run', () =>
  expectMarks(
    `export const byRank = (a: number, b: number) => (Buffer.allocUnsafe(8).buffer.byteLength === 8 ? a - b : 1); // passes`,
  ));
