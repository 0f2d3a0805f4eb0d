import { join } from 'node:path';
import { codeBlocks } from '../../docs/markdown.mjs';
import { FAILURE_OUTPUT, SOFT_OUTPUT, useRunner } from '../suite-checks.mjs';

/** `manual` names the file that the set-up page gives for this runner, and the package that has its `test`. */
const runner =
  (name, packages, command, { shows = FAILURE_OUTPUT, manual } = {}) =>
  async ({ workspace, checkout, tarball, check }) => {
    await workspace.install([tarball, ...packages]);
    useRunner(workspace, name);
    await check('the suite', () => workspace.run(`${command} matchers.test.ts`));
    await check('failures', () => workspace.run(`${command} failing.test.ts`, { fails: true, shows }));
    if (manual === undefined) return;
    await check("the manual's set-up", () => {
      const { file, code } = codeBlocks(join(checkout.folder, 'docs/setup.md')).find(
        ({ file }) => file === manual.file,
      );
      workspace.write({
        [file]: code,
        'manual.test.mjs': `import { test } from '${manual.test}';
          import { expect } from './${file}';
          test('set-up', () => expect({ n: 1 }).toHaveSameState({ n: 2 }));`,
      });
      return workspace.run(`${command} manual.test.mjs`, { fails: true, shows: [/1 difference/] });
    });
  };

export const otherRunners = {
  'node-test': runner('node-test', ['expect@30.5.2', 'tsx@4'], 'node --import tsx --test', {
    manual: { file: 'expect.mjs', test: 'node:test' },
  }),
  bun: runner('bun', ['bun@1.5.0'], 'bun test --preload lawful/jest'),
  playwright: runner('playwright', ['@playwright/test@1.66.1'], 'playwright test --reporter=list', {
    shows: [...FAILURE_OUTPUT, ...SOFT_OUTPUT],
    manual: { file: 'fixtures.mjs', test: '@playwright/test' },
  }),
};
