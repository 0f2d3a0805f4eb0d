import { FAILURE_OUTPUT, SOFT_OUTPUT, useRunner } from '../suite-checks.mjs';

const runner =
  (name, packages, command, shows = FAILURE_OUTPUT) =>
  async ({ workspace, tarball, check }) => {
    await workspace.install([tarball, ...packages]);
    useRunner(workspace, name);
    await check('the suite', () => workspace.run(`${command} matchers.test.ts`));
    await check('failures', () => workspace.run(`${command} failing.test.ts`, { fails: true, shows }));
  };

export const otherRunners = {
  'node-test': runner('node-test', ['expect@30.5.2', 'tsx@4'], 'node --import tsx --test'),
  bun: runner('bun', ['bun@1.5.0'], 'bun test --preload lawful/jest'),
  playwright: runner('playwright', ['@playwright/test@1.66.1'], 'playwright test --reporter=list', [
    ...FAILURE_OUTPUT,
    ...SOFT_OUTPUT,
  ]),
};
