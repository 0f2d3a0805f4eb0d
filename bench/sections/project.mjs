// Times the command beside `tsc --noEmit`, each in a process of its own, on generated projects and on those in APPS.
// APPS lists applications with their packages installed, each as folder,tsconfig,one-file,paths…
import assert from 'node:assert/strict';
import { spawnSync } from 'node:child_process';
import { mkdirSync, mkdtempSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { basename, dirname, join } from 'node:path';
import { duration, figure, table, target, times } from '../measure.mjs';

const own = (path) => join(import.meta.dirname, '../..', path);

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

function generate(files, subjects) {
  const folder = mkdtempSync(join(tmpdir(), 'lawful-project-'));
  process.on('exit', () => rmSync(folder, { recursive: true }));
  const write = (name, text) => {
    mkdirSync(dirname(join(folder, name)), { recursive: true });
    writeFileSync(join(folder, name), text);
  };
  write('tsconfig.json', '{ "compilerOptions": { "strict": true, "skipLibCheck": true }, "include": ["src"] }');
  write('src/base.ts', 'export class Base {}');
  write('large/table.ts', `export const order = [${'1,'.repeat(25e6)}];`);
  times(files - subjects - 1, (n) => write(`src/part${n % 40}/service${n}.ts`, service(n)));
  times(subjects, (n) => write(`src/part${n % 40}/subject${n}.ts`, [valueClass, equality, comparator][n % 3](n)));
  return { folder, tsconfig: 'tsconfig.json', file: 'src/part0/subject0.ts', paths: ['src'], subjects };
}

function run(cwd, ...args) {
  const options = { cwd, encoding: 'utf8', stdio: ['ignore', 'pipe', 'inherit', 'pipe'], maxBuffer: 1e9 };
  const { status, output } = spawnSync(process.execPath, ['-r', own('bench/report-usage.cjs'), ...args], options);
  const [time, megabytes] = JSON.parse(output[3]);
  return { status, text: output[1], time, megabytes };
}

function check(folder, ...paths) {
  const result = run(folder, own('dist/cli.js'), ...paths);
  const [, checked, skipped] = /(\d+) checked, \d+ failed, (\d+) skipped/.exec(result.text).map(Number);
  return { ...result, checked, skipped };
}

function compare(name, { folder, tsconfig, file, paths, subjects }) {
  const flags = ['--noEmit', '--incremental', 'false', '--ignoreDeprecations', '6.0', '--project', tsconfig];
  const tsc = run(folder, own('node_modules/typescript/lib/tsc.js'), ...flags);
  const [all, one] = [check(folder, ...paths), check(folder, file)];
  assert.ok(one.checked > 0, `${file} holds no subject`);
  if (subjects) assert.deepEqual([tsc.status, all.status, all.checked], [0, 0, subjects]);
  const usage = ({ time, megabytes }) => `${duration(time)}, ${Math.round(megabytes)} MB`;
  const [time, memory] = [all.time / tsc.time, all.megabytes / tsc.megabytes];
  const ratios = [target(time <= 0.5, `${figure(time)}×`), target(memory <= 1, `${figure(memory)}×`)];
  return { time: all.time, row: [name, all.checked, usage(all), usage(tsc), ...ratios, duration(one.time)] };
}

const small = generate(1000, 50);
const generated = [
  compare('1,000 files', small),
  compare('1,000 files', generate(1000, 500)),
  compare('10,000 files', generate(10_000, 500)),
];
const applications = (process.env.APPS?.split(/\s+/) ?? []).map((entry) => {
  const [folder, tsconfig, file, ...paths] = entry.split(',');
  return compare(basename(folder), { folder, tsconfig, file, paths });
});
table(
  'The command beside tsc (limits: 0.5× the time, 1× the memory)',
  ['Project', 'Subjects', 'lawful', 'tsc', 'Time', 'Memory', 'One file'],
  [...applications, ...generated].map(({ row }) => row),
);

const growths = generated.slice(1).map(({ time }) => time / generated[0].time);
const large = check(small.folder, 'large');
assert.equal(large.skipped, 1);
table(
  'Larger projects',
  ['Work', 'Cost', 'Limit'],
  [
    ['Ten times the subjects', `${figure(growths[0])}×`, target(growths[0] <= 12, '12×')],
    ['Ten times the subjects and the files', `${figure(growths[1])}×`, target(growths[1] <= 12, '12×')],
    ['Skipping a file of 50 MB', duration(large.time), target(large.time < 2e9, '2 s')],
  ],
);
