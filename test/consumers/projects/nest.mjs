// An application with the settings of Nest's template, set up as the recipe says.
import { strict as assert } from 'node:assert';
import { existsSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { codeBlocks } from '../../docs/markdown.mjs';

const PACKAGES =
  `@nestjs/common@11 @nestjs/core@11 @nestjs/cqrs@11 @nestjs/testing@11 reflect-metadata@0.2 rxjs@7 types-ddd@3.11.1
  jest@30.5.2 ts-jest@29 typescript@5 @types/jest@30 @types/node@20 ts-morph@28.0.0`.split(/\s+/);

const compilerOptions = {
  ...{ module: 'nodenext', moduleResolution: 'nodenext', target: 'ES2023', baseUrl: './', outDir: './dist' },
  ...{ emitDecoratorMetadata: true, experimentalDecorators: true, esModuleInterop: true, isolatedModules: true },
  ...{ strictNullChecks: true, skipLibCheck: true },
};

async function project({ workspace, checkout, tarball, check }) {
  const blocks = codeBlocks(join(checkout.folder, 'docs/recipes.md'));
  const recipe = (word) => blocks.find(({ code }) => code.includes(word)).code;
  // types-ddd loads bcrypt, whose own build needs a compiler or a download.
  const overrides = { bcrypt: 'npm:bcryptjs@2' };
  await workspace.install([tarball, ...PACKAGES], { overrides, ...JSON.parse(recipe('"rootDir"')) });
  workspace.copy('nest');
  workspace.write({
    'tsconfig.json': { compilerOptions },
    'src/lawful-types.d.ts': "import 'lawful/setup';\n",
    'src/contracts.spec.ts': recipe('// src/contracts.spec.ts'),
  });
  await check('the recipe passes, and does not start the application', async () => {
    await workspace.run('tsc --noEmit && jest', { shows: [/lawful: 7 checked, 0 skipped/, /8 passed/] });
    assert(!existsSync(join(workspace.folder, 'started.txt')));
  });
  await check('the factories also run if their classes are imported', () => {
    workspace.write({
      'src/imported.spec.ts': `import { testContracts } from 'lawful/typescript';
        testContracts(['src/values.ts', 'src/members.ts'], { load: (file) => require(file) });`,
    });
    return workspace.run('jest imported', { shows: [/lawful: 6 checked, 0 skipped/], hides: [/\.create/] });
  });
  await check('a fault is found', () => {
    const values = readFileSync(join(workspace.folder, 'src/values.ts'), 'utf8');
    workspace.write({ 'src/values.ts': values.replace('other.years === this.years', 'other.years >= this.years') });
    return workspace.run('jest contracts', { fails: true, shows: [/Age: \d laws? broken\s+symmetric/, /1 failed/] });
  });
}

export const nest = { nest: project };
