import assert from 'node:assert/strict';
import { cpSync, existsSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { codeBlocks } from '../../docs/markdown.mjs';

/** Follows the README and the recipes in a project that has nothing but its runner. */
const following = (runner, version) =>
  async function ({ workspace, checkout, tarball, check }) {
    const page = join(checkout.folder, 'README.md');
    const command = (start) => new RegExp(`\`(${start}[^\`]*)\``).exec(readFileSync(page, 'utf8'))[1];
    const blocks = codeBlocks(page);
    const config = blocks.find(({ file }) => file?.startsWith(runner));
    const example = blocks.find(({ output }) => output);
    const adapted = (code) =>
      runner === 'jest' ? code.replace(/.*'vitest';.*\n/, '').replace('vi.fn', 'jest.fn') : code;

    await workspace.install([`${runner}@${version}`], {});
    await check('word for word', async () => {
      await workspace.run(command('npm install').replace('lawful', `'${tarball}'`));
      workspace.write({ [config.file]: config.code, [example.file]: adapted(example.code) });
      const output = await workspace.run(command(`npx ${runner}`), { fails: true });
      const unindented = (text) => text.replace(/^ +/gm, '');
      assert.ok(unindented(output).includes(unindented(example.output)), output);
    });
    await check('the configs of the set-up and guard pages', async () => {
      const configIn = (name) =>
        codeBlocks(join(checkout.folder, 'docs', name)).find(({ file }) => file === config.file);
      assert.equal(configIn('setup.md').code, config.code);
      workspace.write({ [config.file]: configIn('guard.md').code });
      await workspace.run(command(`npx ${runner}`), { fails: true, shows: [/lawful sees what/, /#cents/] });
      workspace.write({ [config.file]: config.code });
    });
    await check('the other examples, and every recipe', async () => {
      const files = [...blocks, ...codeBlocks(join(checkout.folder, 'docs/recipes.md'))].filter(
        ({ language }) => language === 'ts',
      );
      workspace.write(Object.fromEntries(files.map(({ file, code }) => [file, adapted(code)])));
      workspace.write({ [example.file]: adapted(example.code).replaceAll('1205', '1250') });
      cpSync(join(workspace.folder, 'node_modules/lawful/examples/domain'), join(workspace.folder, 'examples/domain'), {
        recursive: true,
      });
      await workspace.run(command('npm install --save-dev ts-morph'));
      if (runner === 'jest') {
        const setup = codeBlocks(join(checkout.folder, 'docs/setup.md'));
        const [install, { file, code }] = setup.filter(({ code }) => code.includes('@babel/'));
        await workspace.run(install.code);
        workspace.write({ [file]: code });
      }
      const count = files.filter(({ file }) => file.includes('.test.')).length + 1;
      await workspace.run(command(`npx ${runner}`), { shows: [new RegExp(`Test (?:Files|Suites:) +${count} passed`)] });
    });
    await check("the README's links lead somewhere in the tarball", () => {
      for (const [, path] of readFileSync(page, 'utf8').matchAll(/\]\((?!https:)([^)#]+)/g))
        assert.ok(existsSync(join(workspace.folder, 'node_modules/lawful', path)), path);
    });
  };

export const readme = { 'readme-vitest': following('vitest', '4.1.12'), 'readme-jest': following('jest', '30.5.2') };
