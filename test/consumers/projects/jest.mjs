import { BABEL, BABEL_CONFIG } from '../babel.mjs';
import { checkContracts } from '../contract-checks.mjs';
import { checkJestReruns } from '../rerun-checks.mjs';
import { checkEverydayTests, checkGuard, checkTypes, FAILURE_OUTPUT, useRunner } from '../suite-checks.mjs';

const ESCAPE = String.fromCharCode(27);

const jest = (version, typesVersion) => async (project) => {
  const { workspace, tarball, check } = project;
  const runner = [`jest@${version}`, `jest-environment-jsdom@${version}`, `@types/jest@${typesVersion}`];
  const compilers = ['ts-morph@28.0.0', 'ts-jest@29', 'typescript@5'];
  await workspace.install(
    [tarball, ...runner, ...BABEL, ...compilers, 'jest-extended@7.0.0', '@testing-library/jest-dom@6.9.1'],
    {},
  );

  const run = (runner, { esm, ...config }, command = 'matchers', expectations = {}) => {
    useRunner(workspace, runner);
    workspace.write({
      'jest.config.json': {
        setupFilesAfterEnv: ['lawful/setup'],
        // These three are for the suite's TypeScript.
        transform: { '\\.ts$': ['babel-jest', { ...BABEL_CONFIG, ...(esm && { plugins: [] }) }] },
        moduleNameMapper: { '^(\\./(?:runner|domain|failure-of))\\.js$': '$1' },
        extensionsToTreatAsEsm: esm ? ['.ts'] : [],
        ...config,
      },
    });
    return workspace.run(`jest --no-cache ${command}`, {
      env: esm ? { NODE_OPTIONS: '--experimental-vm-modules' } : {},
      ...expectations,
    });
  };

  await check('one line of set-up', () => run('globals', {}));
  await check('ESM', () => run('jest-globals', { esm: true }));
  await check('injectGlobals: false', () =>
    run('jest-globals', { injectGlobals: false, setupFilesAfterEnv: ['lawful/jest'] }),
  );
  await check('jsdom', () => run('globals', { testEnvironment: 'jsdom' }, 'matchers dom'));
  await checkGuard(project, (entry, file, expectations) =>
    run('jest-globals', { setupFilesAfterEnv: [entry] }, `${file}.test`, expectations),
  );
  await checkEverydayTests(project, (file, expectations) =>
    run('jest-globals', { snapshotSerializers: ['lawful/snapshot'] }, `${file}.test`, expectations),
  );
  await check('two workers, a BigInt and a cycle', () =>
    run('globals', {}, '--maxWorkers=2 matchers failing', {
      fails: true,
      shows: [...FAILURE_OUTPUT, /Test Suites: 1 failed, 1 passed/],
      hides: [/serialize|circular structure/, /at .*node_modules\/lawful/, new RegExp(ESCAPE)],
    }),
  );
  await check('colour', () =>
    run('globals', {}, '--colors failing', {
      fails: true,
      env: { NO_COLOR: undefined },
      shows: [new RegExp(`Expected: ${ESCAPE}\\[32m2n`)],
    }),
  );
  await check('neighbours', () => {
    const setupFilesAfterEnv = ['jest-extended/all', 'lawful/setup', '@testing-library/jest-dom'];
    return run('globals', { testEnvironment: 'jsdom', setupFilesAfterEnv }, 'neighbours');
  });
  await check('setupFiles is too early, and says so', () =>
    run('globals', { setupFiles: ['lawful/setup'], setupFilesAfterEnv: [] }, 'matchers', {
      fails: true,
      shows: [/setupFiles runs too early/],
    }),
  );
  for (const esm of [false, true]) {
    const compilerOptions = {
      module: esm ? 'esnext' : 'commonjs',
      target: 'es2022',
      experimentalDecorators: true,
      isolatedModules: true,
    };
    await checkContracts(project, `${esm ? 'ESM' : 'CommonJS'}, coverage, resetModules`, (expectations) =>
      run(
        'jest-globals',
        {
          esm,
          injectGlobals: !esm,
          resetModules: true,
          setupFilesAfterEnv: [],
          transform: { '\\.ts$': ['ts-jest', { useESM: esm, tsconfig: compilerOptions, diagnostics: false }] },
          moduleNameMapper: { '^@money/(.*)$': '<rootDir>/packages/money/src/$1' },
        },
        '--coverage packages/contracts',
        expectations,
      ),
    );
  }
  await checkJestReruns(project);
  await checkTypes(project, { runner: 'globals', types: ['jest'] });
  await checkTypes(project, {
    runner: 'jest-globals',
    entry: version.startsWith('29') ? 'lawful/jest' : 'lawful/setup',
  });
};

/** Jest's own packages float within a major version, so its `expect` is pinned apart. */
const pinned =
  (version, expectations) =>
  async ({ workspace, tarball, check }) => {
    const overrides = { expect: version, '@jest/expect': version, '@jest/expect-utils': version };
    await workspace.install([`jest@${version}`], { overrides });
    await workspace.run(`npm install --no-audit --no-fund --prefer-offline --legacy-peer-deps '${tarball}'`);
    workspace.write({
      'guarded.test.js': `class Sealed { #n; constructor(n) { this.#n = n; } }
      test('sealed', () => expect(new Sealed(1)).toEqual(new Sealed(2)));`,
    });
    await check('the guard works, or the set-up says that it cannot', () =>
      workspace.run('jest --setupFilesAfterEnv lawful/guard', expectations),
    );
  };

export const jestProjects = {
  'jest-too-old': pinned('29.3.1', { shows: [/Upgrade it to 29\.4/] }),
  'jest-oldest': pinned('29.4.0', { fails: true, shows: [/lawful sees a difference/], hides: [/Upgrade it/] }),
  'jest-29': jest('29.7.0', '29.5.14'),
  'jest-30': jest('30.5.2', '30.0.0'),
};
