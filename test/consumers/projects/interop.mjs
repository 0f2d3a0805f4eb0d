const PACKAGES = [
  ...['effect-3@npm:effect@3.22.6', 'effect-4@npm:effect@4.2.1', '@esfx/equatable@1.0.2', 'fast-check@4.11.1'],
  ...['zod@4.6.7', 'valibot@1.6.0', 'arktype@3.0.7'],
  ...['typescript@6.0.3', 'tslib@2', 'tsup@8.5.1', 'esbuild@0.27', '@swc/core@1.16.31', '@swc/helpers@0.5', 'terser@5'],
  ...['@babel/core@7', '@babel/preset-env@7', '@babel/plugin-transform-runtime@7', '@babel/runtime@7'],
];

export const interop = {
  async interop({ workspace, tarball, check }) {
    // @esfx/equatable would download or build a native add-on, which it does not need.
    workspace.write({ '.npmrc': 'ignore-scripts=true' });
    await workspace.install([tarball, ...PACKAGES]);
    workspace.copy('interop');
    for (const name of ['libraries', 'compilers', 'compiler-matrix', 'two-copies'])
      await check(name, () => workspace.run(`node --test ${name}.test.mjs`));
    await check('two copies of the types', () =>
      workspace.run('tsc --strict --noEmit --module nodenext two-copies.mts'),
    );
  },
};
