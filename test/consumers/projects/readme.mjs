import assert from 'node:assert/strict';
import { existsSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { codeBlocks } from '../../docs/markdown.mjs';
import { cloneOf, Workspace } from '../workspace.mjs';

/** The settings of Nest's template, under which a file named like the package would hide it. */
const NEST = { module: 'commonjs', target: 'es2022', baseUrl: './', strict: true, skipLibCheck: true, noEmit: true };

/** Follows the README in an empty folder beside a clone, and then runs the recipes there. */
const following = (runner) =>
  async function ({ workspace: { folder }, checkout, check }) {
    const readme = readFileSync(join(checkout.folder, 'README.md'), 'utf8');
    const blocksOf = (page) => codeBlocks(join(checkout.folder, page));
    const [blocks, setup] = [blocksOf('README.md'), blocksOf('docs/setup.md')];
    const command = (start) => new RegExp(`\`(${start}[^\`]*)\``).exec(readme)[1];
    const workspace = new Workspace(join(folder, 'project'));
    const save = (files) => workspace.write(Object.fromEntries(files.map(({ file, code }) => [file, code])));
    const runLines = async ({ code }) => {
      for (const line of code.trim().split('\n')) await workspace.run(line);
    };
    const runTests = (expectations) => workspace.run(command(`npx ${runner}`), expectations);
    const passed = (count) => new RegExp(`Test (?:Files|Suites:) +${count} passed`);
    const examples = blocks.filter(({ language, file }) => language === 'ts' && file);
    const source = examples.find(({ file }) => file.startsWith('src/'));

    await cloneOf(checkout, join(folder, 'lawful'));
    await check('word for word', async () => {
      await workspace.run(command('npm init'));
      await workspace.run(command(`npm install --save-dev ${runner}`));
      const install = blocks.find(({ language }) => language === 'sh');
      assert.equal(setup[0].code, install.code);
      await runLines(install);
      save([blocks.find(({ file }) => file?.startsWith(runner)), ...examples]);
      if (runner === 'jest') {
        const [installBabel, config] = setup.filter(({ code }) => code.includes('@babel/'));
        await runLines(installBabel);
        save([config]);
      }
      await runTests({ shows: [passed(3), /lawful: 1 checked/] });
    });
    await check('the forgotten field is named', async () => {
      save([{ ...source, code: source.code.replace(/Delete `(.+?)`/.exec(readme)[1], '') }]);
      await runTests({ fails: true, shows: [/rangesEqual: 1 law broken[^]*differ in \S* ?to\b/] });
      save([source]);
    });
    await check('every recipe', async () => {
      const adapted = (code) =>
        runner === 'jest' ? code.replace(/.*'vitest';.*\n/, '').replace('vi.fn', 'jest.fn') : code;
      // Nest's recipe has a project of its own.
      const recipes = blocksOf('docs/recipes.md')
        .filter(({ file }) => file && !file.includes('.spec.'))
        .map(({ file, code }) => ({ file, code: adapted(code) }));
      save(recipes);
      await runTests({ shows: [passed(recipes.filter(({ file }) => file.includes('.test.')).length + 3)] });
    });
    await check("the types, with the README's file name and Nest's baseUrl", async () => {
      const [, line, file] = /put `(.+?)` in a file named `(.+?)`/.exec(readme);
      if (runner === 'jest') await workspace.run('npm install --save-dev @types/jest@30');
      const compilerOptions =
        runner === 'jest' ? { ...NEST, types: ['jest'] } : { ...NEST, module: 'preserve', types: ['vitest/globals'] };
      workspace.write({ [file]: line, 'nest.json': { compilerOptions } });
      await workspace.run(`node ../../compilers/node_modules/typescript-5/bin/tsc -p nest.json`);
    });
    await check('the configs of the set-up and guard pages', async () => {
      workspace.write({
        'sealed.test.js': `${runner === 'jest' ? '' : "import { expect, test } from 'vitest';"}
          class Sealed { #n; constructor(n) { this.#n = n; } }
          test('sealed', () => (expect(1).toEqualValue(1), expect(new Sealed(1)).toEqual(new Sealed(2))));`,
      });
      for (const [page, expectations] of [
        ['docs/setup.md', {}],
        ['docs/guard.md', { fails: true, shows: [/lawful sees a difference[^]*#n/] }],
      ]) {
        save([blocksOf(page).find(({ file }) => file?.startsWith(runner))]);
        await workspace.run(`${command(`npx ${runner}`)} sealed`, expectations);
      }
    });
    await check("the README's links lead somewhere in the tarball", () => {
      for (const [, path] of readme.matchAll(/\]\((?!https:)([^)#]+)/g))
        assert.ok(existsSync(join(workspace.folder, 'node_modules/lawful', path)), path);
    });
  };

export const readme = { 'readme-vitest': following('vitest'), 'readme-jest': following('jest') };
