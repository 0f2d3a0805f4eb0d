import { pathToFileURL } from 'node:url';
import { cloneOf } from '../workspace.mjs';
import { runInWorkspace, runWithPnpm, TS_MORPH } from './command.mjs';

const USE = `node -e "import('lawful').then(({ equals }) => console.log(equals([1], [1]), require('lawful').equals(1, 2)))"`;

export const installation = {
  async 'no-runner'({ workspace, tarball, check }) {
    await workspace.install([tarball]);
    await check('the core needs none', () => workspace.run(USE, { shows: [/true false/] }));
    workspace.write({
      'private.mjs': `import { matchers } from 'lawful/matchers';
        class Sealed { #n; }
        console.log(matchers.toHaveSameState.call({}, new Sealed(), new Sealed()).message());`,
    });
    const permission = process.allowedNodeEnvironmentFlags.has('--permission')
      ? '--permission'
      : '--experimental-permission';
    await check('under the permission model, private fields stay hidden', () =>
      workspace.run(`node ${permission} --allow-fs-read='*' private.mjs`, {
        shows: [/1 difference[^]*permission model/],
      }),
    );
    await check('lawful/setup says what to do', () =>
      workspace.run(`node -e "require('lawful/setup')"`, {
        fails: true,
        shows: [/found no running Vitest or Jest/, /setupFilesAfterEnv/],
      }),
    );
  },

  async 'git-url'({ workspace, checkout, check }) {
    const repository = await cloneOf(checkout, `${workspace.folder}-repository`);
    const url = `git+${pathToFileURL(repository.folder)}`;
    await check('installs and builds', async () => {
      await workspace.install([url, TS_MORPH], { workspaces: ['packages/*'] });
      await workspace.run(USE, { shows: [/true false/] });
    });
    await check('the command runs with npm', () => runInWorkspace(workspace));
    await check('the command runs with pnpm', async () =>
      runWithPnpm(workspace, `${url}#${(await repository.run('git rev-parse HEAD')).trim()}`),
    );
  },
};
