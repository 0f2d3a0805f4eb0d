// Runs the example tests, then the examples that fail on purpose, and then the command on faulty code.
import { spawnSync } from 'node:child_process';
import { startVitest } from 'vitest/node';

async function run(options) {
  const vitest = await startVitest('test', [], { watch: false, ...options });
  await vitest.close();
}

await run({ include: ['examples/*.test.ts'], reporters: ['verbose'] });
await run({ include: ['examples/tour/*.tour.ts'], reporters: ['dot'] });

console.log('$ npx --no-install lawful examples/faulty');
spawnSync(process.execPath, ['dist/cli.js', 'examples/faulty'], { stdio: 'inherit' });
