// `npm run bench` runs every section, and `npm run bench -- equals size` only those. The output is Markdown.
import { spawnSync } from 'node:child_process';
import { cpus } from 'node:os';
import { join } from 'node:path';
import { MISSED } from './measure.mjs';

const SECTIONS = [
  'equals',
  'values',
  'jest-matchers',
  'vitest-matchers',
  'private-fields',
  'limits',
  'detection',
  'module',
  'growth',
  'collisions',
  'retention',
  'size',
  'setup',
];
const chosen = process.argv.length > 2 ? process.argv.slice(2) : SECTIONS;
const unknown = chosen.find((name) => !SECTIONS.includes(name));
if (unknown) throw new Error(`There is no section ${unknown}. Choose from ${SECTIONS.join(', ')}.`);

console.log(`Node ${process.versions.node}, ${process.platform}, ${cpus().length} cores of ${cpus()[0].model}`);

// A process each, so that one section's heap and globals do not touch the next.
const missed = chosen.filter((name) => {
  const section = join(import.meta.dirname, 'sections', `${name}.mjs`);
  const { status } = spawnSync(process.execPath, ['--expose-gc', section], { stdio: 'inherit' });
  if (status !== 0 && status !== MISSED) throw new Error(`The section ${name} failed.`);
  return status === MISSED;
});

console.log(missed.length === 0 ? '\nEvery target is met.' : `\nA target is missed in: ${missed.join(', ')}.`);
