// Tries the packed tarball as users would. `npm run test:consumers -- jest bun` runs the projects with those words.
import { mkdtempSync, readdirSync, realpathSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { command } from './projects/command.mjs';
import { domain } from './projects/domain.mjs';
import { inPlace } from './projects/in-place.mjs';
import { installation } from './projects/installation.mjs';
import { interop } from './projects/interop.mjs';
import { jestProjects } from './projects/jest.mjs';
import { libraries } from './projects/libraries.mjs';
import { nest } from './projects/nest.mjs';
import { otherRunners } from './projects/other-runners.mjs';
import { readme } from './projects/readme.mjs';
import { vitestProjects } from './projects/vitest.mjs';
import { COMPILERS } from './suite-checks.mjs';
import { Workspace } from './workspace.mjs';

const checkout = new Workspace(join(import.meta.dirname, '../..'));
const root = realpathSync(mkdtempSync(join(tmpdir(), 'lawful-')));
const words = process.argv.slice(2);
const projects = Object.entries({
  // These take longest, since they build the package.
  ...readme,
  ...installation,
  ...vitestProjects,
  ...jestProjects,
  ...otherRunners,
  ...interop,
  ...libraries,
  ...domain,
  ...inPlace,
  ...nest,
  ...command,
}).filter(([name]) => words.length === 0 || words.some((word) => name.includes(word)));
if (projects.length === 0) throw new Error(`No project is named ${words.join(' or ')}.`);

if (!process.env.TARBALL) await checkout.run(`npm pack --pack-destination '${root}'`);
const tarball = process.env.TARBALL ?? join(root, readdirSync(root)[0]);
await new Workspace(join(root, 'compilers')).install(
  Object.entries(COMPILERS).map(([name, version]) => `${name}@npm:typescript@${version}`),
);

let passed = 0;
let failed = 0;

async function runProjects() {
  while (projects.length > 0) {
    const [name, project] = projects.shift();
    const fail = (title, error) => {
      failed++;
      console.log(`FAIL ${name}: ${title}\n${error.message}\n`);
    };
    const check = async (title, action) => {
      try {
        await action();
        passed++;
        console.log(`ok   ${name}: ${title}`);
      } catch (error) {
        fail(title, error);
      }
    };
    await project({ workspace: new Workspace(join(root, name)), checkout, tarball, check }).catch((error) =>
      fail('set-up', error),
    );
  }
}

await Promise.all([runProjects(), runProjects()]);
console.log(`\n${passed} passed, ${failed} failed`);
if (failed === 0) rmSync(root, { recursive: true });
else {
  console.log(`The projects are kept in ${root}.`);
  process.exitCode = 1;
}
