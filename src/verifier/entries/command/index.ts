#!/usr/bin/env node
import manifest from '../../../../package.json' with { type: 'json' };
import { run } from './run.js';

const { stdout, stderr } = process;

// A reader such as `head` may close the pipe. The exit status still says what was found.
for (const stream of [stdout, stderr])
  stream.on('error', (error: NodeJS.ErrnoException) => error.code === 'EPIPE' || process.exit(2));

// A trusted package is the real one, and what it prints must not get into the report.
const write = stdout.write.bind(stdout);
stdout.write = stderr.write.bind(stderr);

const terminal = { stdout: { isTTY: stdout.isTTY, write }, stderr, env: process.env };
// Nor may a timer of its keep the process alive.
void run(process.argv.slice(2), terminal, manifest.version).then((status) => write('', () => process.exit(status)));
