// Verifies generated modules from their types, each in a process of its own, with the compiler's start included.
import assert from 'node:assert/strict';
import { execFileSync } from 'node:child_process';
import { mkdtempSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { pathToFileURL } from 'node:url';
import { duration, figure, table, target, times } from '../measure.mjs';
import { ts } from '../typescript.mjs';

const dist = (entry) => JSON.stringify(new URL(`../../dist/${entry}.js`, import.meta.url));

// Every class shares one equals, validates, and most take the class before them.
const PARAMETERS = [
  () => "email: string, kind: 'home' | 'work'",
  (previous) => `email: string, amount: number, previous: ${previous}`,
  (previous) => `email: string, lines: readonly { sku: string; item: ${previous} }[]`,
  (previous) => `email: string, at: Date, previous?: ${previous} | null`,
  (previous) => `email: string, tags: Set<string>, previous: ${previous}`,
];

const sourceOf = (count) => `
import { equals, hash } from ${dist('index')};
abstract class Value {
  constructor(readonly parts: unknown[]) {}
  equals(other: unknown): boolean { return other instanceof Value && other.constructor === this.constructor && equals(this.parts, other.parts); }
  hashCode(): number { return hash(this.parts); }
}
${times(count, (n) => {
  const parameters = PARAMETERS[n % PARAMETERS.length](`Value${n - 1}`);
  return `export class Value${n} extends Value {
  constructor(${parameters}) {
    super([...arguments]);
    if (!/^\\S+@\\S+$/.test(email)) throw new RangeError('no email address');
  }
}`;
}).join('\n')}`;

function timeFor(count) {
  const folder = mkdtempSync(join(tmpdir(), 'lawful-module-'));
  const source = sourceOf(count);
  writeFileSync(join(folder, 'domain.ts'), source);
  writeFileSync(
    join(folder, 'domain.mjs'),
    ts.transpile(source, { target: ts.ScriptTarget.ES2022, module: ts.ModuleKind.ESNext }),
  );
  const script = `
    import * as domain from ${JSON.stringify(pathToFileURL(join(folder, 'domain.mjs')))};
    import { verifyEqualityContracts } from ${dist('contract')};
    import { declaredIn } from ${dist('typescript')};
    const { ok, results } = verifyEqualityContracts(domain, { types: declaredIn('domain.ts') });
    console.log(JSON.stringify([ok, Object.keys(results).length, performance.now() * 1e6]));`;
  const [ok, checked, time] = JSON.parse(
    execFileSync(process.execPath, ['--input-type=module', '-e', script], { cwd: folder }),
  );
  rmSync(folder, { recursive: true });
  assert.deepEqual([ok, checked], [true, count]);
  return time;
}

const [small, large] = [50, 500].map(timeFor);
table(
  'A module verified from its types',
  ['Classes', 'Time', 'Limit'],
  [
    [50, duration(small), target(small < 5e9, '5 s')],
    [500, `${duration(large)}, ${figure(large / small)}× as long`, target(large / small <= 12, '12×')],
  ],
);
