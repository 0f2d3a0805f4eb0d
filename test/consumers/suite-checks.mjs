export const COMPILERS = { 'typescript-5': '5.9.3', 'typescript-6': '6.0.3', 'typescript-7': '7.1.2' };

/** How suite/failing.test.ts must read in any runner. */
export const FAILURE_OUTPUT = [
  /Expected: 2n/,
  /\[Circular\]/,
  /asserted nothing/,
  /failing\.test\.ts:7:/,
  /failing\.test\.ts:11:/,
];
export const SOFT_OUTPUT = [/Received: "first soft"/, /1\) went on/];

/** Makes the shared suite take `test` and `expect` from this runner. */
export function useRunner(workspace, runner) {
  workspace.copy('suite');
  workspace.copy(`runners/${runner}.ts`, 'runner.ts');
}

/** `types` are the packages that give the runner's globals, and `entry` is the one that gives our matchers. */
export async function checkTypes({ workspace, check }, { runner, entry = 'lawful/setup', types = [] }) {
  useRunner(workspace, runner);
  workspace.write({ 'lawful.d.ts': `import '${entry}';` });
  for (const compiler of Object.keys(COMPILERS)) {
    for (const [module, moduleResolution] of [
      ['nodenext', 'nodenext'],
      ['preserve', 'bundler'],
    ]) {
      const compilerOptions = {
        strict: true,
        noEmit: true,
        skipLibCheck: true,
        target: 'es2022',
        module,
        moduleResolution,
        types,
      };
      workspace.write({ 'types.json': { compilerOptions, files: ['lawful.d.ts', 'types.ts', 'matchers.test.ts'] } });
      await check(`types of ${runner} with ${entry}, ${compiler}, ${moduleResolution}`, () =>
        workspace.run(`node ../compilers/node_modules/${compiler}/bin/tsc -p types.json`),
      );
    }
  }
}
