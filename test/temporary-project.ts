import { mkdirSync, mkdtempSync, readdirSync, realpathSync, rmSync, symlinkSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { dirname, join, resolve } from 'node:path';
import { verifyContractsIn } from 'lawful/typescript';
import { expect, onTestFinished } from 'vitest';
import { brokenMarks } from './marks.mjs';

/** Writes some files into a new folder. In them, CANARY stands for the path of a file that nothing may write. */
export function temporaryProject(files, packages = []) {
  const folder = realpathSync(mkdtempSync(join(tmpdir(), 'lawful-')));
  onTestFinished(() => rmSync(folder, { recursive: true }));
  const all = typeof files === 'string' ? { 'a.ts': files } : files;
  for (const [name, text] of Object.entries(all)) {
    mkdirSync(dirname(join(folder, name)), { recursive: true });
    writeFileSync(join(folder, name), text.replaceAll('CANARY', JSON.stringify(join(folder, 'canary'))));
  }
  for (const name of packages) {
    mkdirSync(dirname(join(folder, 'node_modules', name)), { recursive: true });
    symlinkSync(resolve('node_modules', name), join(folder, 'node_modules', name));
  }
  const sources = Object.keys(all).filter((name) => /\.tsx?$/.test(name) && !name.startsWith('node_modules'));
  return {
    folder,
    sources: sources.map((name) => join(folder, name)),
    hasActed: () => readdirSync(folder).includes('canary'),
  };
}

/** Checks a project whose subjects are marked, and gives the result with each subject's reason for a skip. */
export async function expectMarks(files, { packages, ...options } = {}) {
  const { folder, sources, hasActed } = temporaryProject(files, packages);
  const result = await verifyContractsIn(folder, options);
  expect(brokenMarks(result, sources).join('\n')).toBe('');
  expect(hasActed(), 'the canary').toBe(false);
  return { ...result, reasons: Object.fromEntries(result.unchecked.map(({ name, reason }) => [name, reason])) };
}
