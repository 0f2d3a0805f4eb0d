import { readFileSync } from 'node:fs';
import { dirname, join } from 'node:path';
import { checkContracts } from '../contract-checks.mjs';
import { checkVitestReruns } from '../rerun-checks.mjs';
import {
  checkEverydayTests,
  checkGuard,
  checkTypes,
  FAILURE_OUTPUT,
  SOFT_OUTPUT,
  useRunner,
} from '../suite-checks.mjs';

const ESCAPE = String.fromCharCode(27);

const WITHOUT_TESTER = `
import { deriveEquatable, equalityChecker } from 'lawful';
import { expect, test } from 'vitest';

class User {
  constructor(public id: number, public name: string) {}
}
deriveEquatable(User, equalityChecker<User>().compare('id'));

test('toEqual goes by the fields', () => {
  expect(new User(1, 'a')).not.toEqual(new User(1, 'b'));
  expect(new User(1, 'a')).toEqualValue(new User(1, 'b'));
});`;

const browserConfig = (major, executablePath) => `
${major > 3 ? "import { playwright } from '@vitest/browser-playwright';" : ''}
const launch = ${JSON.stringify({ executablePath, args: ['--disable-background-networking', '--disable-component-update'] })};
export default {
  test: {
    setupFiles: ['lawful/setup'],
    browser: {
      enabled: true,
      headless: true,
      provider: ${major > 3 ? 'playwright({ launchOptions: launch })' : "'playwright'"},
      instances: [{ browser: 'chromium', ${major > 3 ? '' : 'launch'} }],
    },
  },
};`;

async function useNode22(workspace) {
  if (process.env.NODE_22) workspace.programs.push(dirname(process.env.NODE_22));
  const version = (await workspace.run('node --version')).trim();
  if (parseInt(version.slice(1)) < 22)
    throw new Error(`Vitest 5 needs Node 22 or later, not ${version}. Set NODE_22 to the full path of such a node.`);
}

const vitest =
  (version, extras = []) =>
  async (project) => {
    const { workspace, tarball, check } = project;
    const major = parseInt(version);
    if (major > 4) await useNode22(workspace);
    const provider = major > 3 ? '@vitest/browser-playwright' : '@vitest/browser';
    await workspace.install([
      tarball,
      `vitest@${version}`,
      `${provider}@${version}`,
      `@vitest/coverage-istanbul@${version}`,
      'ts-morph@28.0.0',
      'playwright@1.66.1',
      'jsdom@26.1.0',
      'happy-dom@21.0.4',
      ...extras,
    ]);

    const run = (runner, config, file = 'matchers', expectations = {}) => {
      useRunner(workspace, runner);
      const test = { setupFiles: ['lawful/setup'], ...config };
      workspace.write({
        'vitest.config.js': typeof config === 'string' ? config : `export default ${JSON.stringify({ test })};`,
      });
      return workspace.run(`vitest run ${file.replace(/\w+/g, '$&.test.ts')}`, expectations);
    };

    await check('one line of set-up', () => run('vitest', {}));
    await check('globals', () => run('globals', { globals: true }));
    await check('lawful/vitest', () => run('vitest', { setupFiles: ['lawful/vitest'] }));
    await check('the matchers without the tester', () => {
      const page = readFileSync(join(import.meta.dirname, '../../../docs/setup.md'), 'utf8');
      workspace.write({
        'matchers-only.mjs': /\/\/ matchers-only\.mjs\n([^`]*)/.exec(page)[1],
        'untested.test.ts': WITHOUT_TESTER,
      });
      return run('vitest', { setupFiles: ['./matchers-only.mjs'] }, 'untested');
    });
    await check('vmThreads', () => run('vitest', { pool: 'vmThreads' }));
    await check('jsdom', () => run('vitest', { environment: 'jsdom' }, 'matchers dom'));
    await check('happy-dom', () => run('vitest', { environment: 'happy-dom' }, 'dom'));
    await check('threads', () => run('vitest', { pool: 'threads' }));
    await checkGuard(project, (entry, file, expectations) =>
      run('vitest', { setupFiles: [entry] }, file, expectations),
    );
    await checkEverydayTests(project, (file, expectations) =>
      run('vitest', { snapshotSerializers: ['lawful/snapshot'] }, file, expectations),
    );
    await check('Chromium', async () => {
      const chromium =
        process.env.CHROMIUM ?? (await workspace.run('command -v chromium || command -v google-chrome')).trim();
      await run('vitest', browserConfig(major, chromium), 'matchers dom');
    });
    await check('failures, soft ones too', () =>
      run('vitest', {}, 'failing', {
        fails: true,
        shows: [...FAILURE_OUTPUT, ...SOFT_OUTPUT],
        hides: [/❯ .*node_modules/, /- Expected/, new RegExp(ESCAPE)],
      }),
    );
    await check('concurrent tests', async () => {
      await run('vitest', { update: true }, 'concurrent', {
        fails: true,
        shows: [/FAIL .*global expect/, /concurrent\.test\.ts:8:/, /FAIL .*forgets too/, /2 failed\W+6 passed/],
      });
      await workspace.run('cat __snapshots__/concurrent.test.ts.snap', {
        shows: [/first 1`\] = `"first"/, /second 1`\] = `"second"/],
      });
    });
    await check('colour', () =>
      run('vitest', {}, 'failing', {
        fails: true,
        env: { NO_COLOR: undefined, FORCE_COLOR: '1' },
        shows: [new RegExp(`Expected: ${ESCAPE}\\[32m2n`)],
      }),
    );
    if (extras.includes('jest-extended@7.0.0')) {
      workspace.write({
        'extended.js': "import * as all from 'jest-extended'; import { expect } from 'vitest'; expect.extend(all);",
      });
      const setupFiles = ['./extended.js', 'lawful/setup', '@testing-library/jest-dom/vitest'];
      await check('neighbours', () => run('vitest', { environment: 'jsdom', setupFiles }, 'neighbours'));
    }
    if (major === 4) {
      const lowering = "export default { oxc: { target: 'es2020' }, test: { setupFiles: ['lawful/setup'] } };";
      await check('private fields that Oxc has lowered', () => run('vitest', lowering));
    }
    await checkContracts(project, 'coverage', (expectations) => {
      const config = `export default { resolve: { alias: { '@money': import.meta.dirname + '/packages/money/src' } }, test: { include: ['packages/*.test.ts'] } };`;
      workspace.write({ 'vitest.config.js': config });
      return workspace.run('vitest run --coverage.enabled --coverage.provider=istanbul', expectations);
    });
    for (const test of [{ pool: 'vmThreads' }, { pool: 'vmForks', expect: { requireAssertions: true } }])
      await checkContracts(project, JSON.stringify(test), (expectations) => {
        const alias = "{ '@money': import.meta.dirname + '/packages/money/src' }";
        workspace.write({
          'vitest.config.js': `export default { resolve: { alias: ${alias} }, test: ${JSON.stringify({ ...test, include: ['packages/*.test.ts'] })} };`,
        });
        return workspace.run('vitest run', expectations);
      });
    await checkVitestReruns(project, major);
    await checkTypes(project, { runner: 'vitest' });
    if (major === 4)
      await checkTypes(project, { runner: 'globals', entry: 'lawful/vitest', types: ['vitest/globals'] });
  };

export const vitestProjects = {
  'vitest-3': vitest('3.2.7', ['vite@7']),
  'vitest-4': vitest('4.1.12', ['jest-extended@7.0.0', '@testing-library/jest-dom@6.9.1']),
  'vitest-5': vitest('5.1.2'),
};
