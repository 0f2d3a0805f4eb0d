// `npm run bench` runs every section, and `npm run bench -- equals size` only those. The output is Markdown.
// RUNS=5 runs each five times.
import { spawnSync } from 'node:child_process';
import { cpus } from 'node:os';
import { join } from 'node:path';
import { times } from './measure.mjs';
import { mergeRuns } from './merge-runs.mjs';

const SECTIONS = [
  'equals',
  'values',
  'jest-matchers',
  'vitest-matchers',
  'private-fields',
  'limits',
  'detection',
  'module',
  'project',
  'growth',
  'collisions',
  'retention',
  'jest-heap',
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
  // V8's background compiler may hold on to a value for a while, which would read as a leak.
  const flags = ['--expose-gc', ...(name === 'retention' ? ['--no-concurrent-recompilation'] : [])];
  const outputs = times(Number(process.env.RUNS ?? 1), () => {
    const options = { stdio: ['ignore', 'pipe', 'inherit'], encoding: 'utf8' };
    const { status, stdout } = spawnSync(process.execPath, [...flags, section], options);
    if (status !== 0) throw new Error(`The section ${name} failed.\n${stdout}`);
    return stdout.trimEnd();
  });
  const output = mergeRuns(outputs);
  console.log(output);
  return output.includes('(missed)');
});

console.log(missed.length === 0 ? '\nEvery target is met.' : `\nA target is missed in: ${missed.join(', ')}.`);
