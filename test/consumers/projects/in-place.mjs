// Comparisons where they stand, with the real React, RxJS and utility libraries. No runner has a transform to help.
const PACKAGES = `ts-morph@28.0.0 vitest@4 jest@30 @types/node@20 react@19 @types/react@19 rxjs@7 dayjs@1 lodash@4
  lodash-es@4 @types/lodash@4 @types/lodash-es@4 semver@7 @types/semver@7 decimal.js@10 moment@2 luxon@3`.split(/\s+/);

const CHECK = `
  const result = await verifyContractsIn('src');
  const files = readdirSync('src').filter((name) => /\\.tsx?$/.test(name)).map((name) => 'src/' + name);
  assert.equal(brokenMarks(result, files).join('\\n'), '');
  assert(!existsSync('canary.txt'));`;

const IMPORTS = `
  import assert from 'node:assert';
  import { existsSync, readdirSync } from 'node:fs';
  import { testContracts, verifyContractsIn } from 'lawful/typescript';
  import { brokenMarks } from './marks.mjs';`;

async function project({ workspace, tarball, check }) {
  await workspace.install([tarball, ...PACKAGES]);
  workspace.copy('in-place', 'src');
  workspace.copy('../marks.mjs', 'marks.mjs');
  workspace.copy('interop/settings.test.mjs', 'settings.test.mjs');
  workspace.write({
    'plain.js': IMPORTS + CHECK,
    'marks.test.js': `${IMPORTS}\ntest('marks', async () => {${CHECK}\n}, 120_000);`,
    'contracts.test.cjs': `require('lawful/typescript').testContracts('src');`,
    'contracts.test.js': `import { testContracts } from 'lawful/typescript';\ntestContracts('src');`,
    'jest.config.cjs': 'module.exports = { transform: {}, testRegex: /\\.test\\.c?js$/.source };',
  });
  const esm = { env: { NODE_OPTIONS: '--experimental-vm-modules' } };
  await check('every mark holds in plain Node', () => workspace.run('node plain.js'));
  await check('every mark holds under Vitest', () => workspace.run('vitest run --globals marks.test.js'));
  await check('every mark holds under Jest', () => workspace.run('jest marks.test.js', esm));
  await check('a pure package keeps its settings', () => workspace.run('vitest run settings.test'));
  const tests = { fails: true, shows: [/19 failed/, /22 passed/, /3 skipped/, /src\/sorts\.ts:16:20: 1 law broken/] };
  await check('each is a test under Vitest', () => workspace.run('vitest run contracts.test.js', tests));
  await check('each is a test under Jest', () => workspace.run('jest contracts.test.cjs', tests));
}

export const inPlace = { 'in-place': project };
