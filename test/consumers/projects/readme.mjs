import assert from 'node:assert/strict';
import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { codeBlocks } from '../../docs/markdown.mjs';

/** Follows the README in a project that has nothing but its runner. */
const following = (runner, version) =>
  async function ({ workspace, checkout, tarball, check }) {
    const page = join(checkout.folder, 'README.md');
    const command = (start) => new RegExp(`\`(${start}[^\`]*)\``).exec(readFileSync(page, 'utf8'))[1];
    const blocks = codeBlocks(page);
    const config = blocks.find(({ file }) => file?.startsWith(runner));
    const example = blocks.find(({ output }) => output);
    const code = runner === 'jest' ? example.code.replace(/.*In Jest, leave this line out.\n/, '') : example.code;

    await workspace.install([`${runner}@${version}`], {});
    await check('word for word', async () => {
      await workspace.run(command('npm install').replace('lawful', `'${tarball}'`));
      workspace.write({ [config.file]: config.code, [example.file]: code });
      const output = await workspace.run(command(`npx ${runner}`), { fails: true });
      const unindented = (text) => text.replace(/^ +/gm, '');
      assert.ok(unindented(output).includes(unindented(example.output)), output);
    });
    await check('with the bug mended', () => {
      workspace.write({ [example.file]: code.replace('#text.charCodeAt', '#text.toLowerCase().charCodeAt') });
      return workspace.run(command(`npx ${runner}`));
    });
  };

export const readme = { 'readme-vitest': following('vitest', '4.1.12'), 'readme-jest': following('jest', '30.5.2') };
