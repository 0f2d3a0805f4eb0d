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
  workspace.write({ 'lawful-types.d.ts': `import '${entry}';` });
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
      workspace.write({
        'types.json': { compilerOptions, files: ['lawful-types.d.ts', 'types.ts', 'matchers.test.ts'] },
      });
      await check(`types of ${runner} with ${entry}, ${compiler}, ${moduleResolution}`, () =>
        workspace.run(`node ../compilers/node_modules/${compiler}/bin/tsc -p types.json`),
      );
    }
  }
}

/** `run` takes a test file, and has lawful/snapshot among the serializers. */
export async function checkEverydayTests({ check }, run) {
  await check('everyday tests', () => run('everyday'));
  await check('asymmetric matchers explain themselves, and a forgotten await fails', () => {
    const fields = [/#code\n[- ]+Expected: 410\n[- ]+Received: 404/, /#n\n[- ]+Expected: 32\n[- ]+Received: 31/];
    return run('refusals', { fails: true, shows: [...fields, /without awaiting it[^]*quick/, /Tests:? +4 failed/] });
  });
}

/** The checks of the guard, and of failures that the runner itself reports. `run` takes an entry and a test file. */
export async function checkGuard({ check }, run) {
  const drawn = [/from a real object/, /toEqualBy\(deepChecker\(\)\.ignoring\("id"\), \{ kg: 2 \}\)/];
  const hides = [/Cannot read private member/, /lawful(?:Inner|Outer)/, /lawful\/guard:/];
  await check('the guard', () => run('lawful/guard', 'guard', { hides }));
  await check('the guard does all that the set-up does', () => run('lawful/guard', 'matchers', { hides }));
  await check("the runner's diffs are drawn", () =>
    run('lawful/setup', 'unseen', { fails: true, shows: [...drawn, /7 failed\W+3 passed/], hides }),
  );
  await check("the guard's failures point at the test", () => {
    const explained = [/#n\n +Expected: 1250/, /#n\n +Expected: 3250/, /Component #cents\n +Expected: 2/];
    const frames = [/unseen\.test\.ts:7:/, /unseen\.test\.ts:11:/, / 7 ?\| +expect\(new Sealed\(1205/];
    return run('lawful/guard', 'unseen', {
      fails: true,
      shows: [...drawn, ...explained, ...frames, /9 failed\W+1 passed/],
      hides,
    });
  });
}
