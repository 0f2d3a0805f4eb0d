// Runs the example tests, and then the examples that fail on purpose.
import { startVitest } from 'vitest/node';

async function run(options) {
  const vitest = await startVitest('test', [], { watch: false, ...options });
  await vitest.close();
}

await run({ include: ['examples/*.test.ts'], reporters: ['verbose'] });
await run({ include: ['examples/tour/*.tour.ts'], reporters: ['dot'] });
