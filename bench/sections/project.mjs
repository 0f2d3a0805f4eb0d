// Checks generated projects, each in a process of its own, with the compiler's start included.
import assert from 'node:assert/strict';
import { execFileSync } from 'node:child_process';
import { mkdirSync, mkdtempSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { dirname, join } from 'node:path';
import { duration, figure, table, target, times } from '../measure.mjs';

const SUBJECTS = 50;

const valueClass = (n) => `export class Value${n} {
  constructor(readonly email: string, readonly amount: number, readonly tags: readonly string[]) {
    if (!/^\\S+@\\S+$/.test(email)) throw new RangeError('no email address');
  }
  equals(other: Value${n}) {
    return other.email === this.email && other.amount === this.amount && JSON.stringify(other.tags) === JSON.stringify(this.tags);
  }
}`;
const equality = (n) => `interface Row { id: number; label?: string }
export const rows${n}Equal = (a: Row, b: Row) => a.id === b.id && a.label === b.label;`;
const comparator = (n) => `export const byRank${n} = (a: { rank: number }, b: { rank: number }) => a.rank - b.rank;`;

// Every other file says "extends" and "sort", so none can be passed over unread.
const service = (n) => `import { Base } from '../base.js';
import type { Value0 } from '../part0/subject0.js';
export interface Options${n} { limit: number; owner?: Value0 }
export class Service${n} extends Base {
${times(8, (m) => `  list${m}(items: number[], options: Options${n}): number[] { return items.toSorted().slice(${m}, options.limit); }`).join('\n')}
}`;

function measure(count) {
  const folder = mkdtempSync(join(tmpdir(), 'lawful-project-'));
  const write = (name, text) => {
    mkdirSync(dirname(join(folder, name)), { recursive: true });
    writeFileSync(join(folder, name), text);
  };
  write('tsconfig.json', '{}');
  write('src/base.ts', 'export class Base {}');
  times(count - SUBJECTS - 1, (n) => write(`src/part${n % 40}/service${n}.ts`, service(n)));
  times(SUBJECTS, (n) => {
    const source = [valueClass, equality, comparator][n % 3](n);
    write(`src/part${n % 40}/subject${n}.ts`, source);
  });
  const script = `
    import { verifyContractsIn } from ${JSON.stringify(new URL('../../dist/typescript.js', import.meta.url))};
    const { ok, results } = await verifyContractsIn('src');
    console.log(JSON.stringify([ok, Object.keys(results).length, performance.now() * 1e6, process.resourceUsage().maxRSS / 1e3]));`;
  const [ok, checked, time, megabytes] = JSON.parse(
    execFileSync(process.execPath, ['--input-type=module', '-e', script], { cwd: folder }),
  );
  rmSync(folder, { recursive: true });
  assert.deepEqual([ok, checked], [true, SUBJECTS]);
  return { time, megabytes };
}

const [small, large] = [1000, 10_000].map(measure);
const growth = large.time / small.time;
table(
  `A project with ${SUBJECTS} subjects`,
  ['Files', 'Time', 'Peak memory', 'Limit'],
  [
    [
      '1,000',
      duration(small.time),
      `${Math.round(small.megabytes)} MB`,
      target(small.time < 10e9 && small.megabytes < 1000, '10 s and 1 GB'),
    ],
    [
      '10,000',
      `${duration(large.time)}, ${figure(growth)}× as long`,
      `${Math.round(large.megabytes)} MB`,
      target(growth <= 12, '12×'),
    ],
  ],
);
