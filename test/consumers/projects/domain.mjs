import { cpSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { BABEL, BABEL_CONFIG } from '../babel.mjs';
import { COMPILERS } from '../suite-checks.mjs';

export const domain = {
  /** The example domain, checked by one line. */
  async domain({ workspace, checkout, tarball, check }) {
    await workspace.install([tarball, 'vitest@4.1.12', 'jest@30.5.2', ...BABEL]);
    cpSync(join(checkout.folder, 'examples/domain'), join(workspace.folder, 'examples/domain'), { recursive: true });
    const test = readFileSync(join(checkout.folder, 'examples/contracts.test.ts'), 'utf8');
    const money = readFileSync(join(checkout.folder, 'examples/domain/money.ts'), 'utf8');
    workspace.write({
      'examples/contracts.test.ts': test,
      'tsconfig.json': { compilerOptions: { strict: true, module: 'nodenext', target: 'es2022' } },
      'vitest.config.js': "export default { test: { globals: true, setupFiles: ['lawful/setup'] } };",
      'jest.config.json': {
        setupFilesAfterEnv: ['lawful/setup'],
        transform: { '\\.ts$': ['babel-jest', BABEL_CONFIG] },
        moduleNameMapper: { '^(\\./(?:money|country-code|order))\\.js$': '$1' },
      },
    });
    const inBoth = async (title, expectations) => {
      for (const runner of ['vitest run', 'jest'])
        await check(`${title}: ${runner}`, () => workspace.run(runner, expectations));
    };
    const add = (name) => workspace.run(`npm install --no-audit --no-fund --prefer-offline ${name}`);

    await inBoth('a missing peer is named', { fails: true, shows: [/npm install --save-dev ts-morph/] });
    await add('ts-morph@28.0.0');
    for (const version of Object.values(COMPILERS)) {
      await add(`typescript@${version}`);
      await inBoth(`beside TypeScript ${version}`);
    }
    await add('ts-morph@25.0.0');
    await inBoth('with the oldest ts-morph');
    workspace.write({ 'examples/domain/money.ts': money.replace(' && recur(this.#currency, other.#currency)', '') });
    await inBoth('a fault is found', {
      fails: true,
      shows: [/Money: 2 laws broken\s+distinct.*#currency.*equal-hashes/s],
    });
  },
};
