const BABEL_PLUGINS = ['@babel/plugin-transform-export-namespace-from', '@babel/plugin-transform-modules-commonjs'];
const PACKAGES = [
  ...['vitest@4.1.12', 'jest@30.5.2', '@babel/core@7', ...BABEL_PLUGINS.map((name) => `${name}@7`)],
  ...['big.js@7.0.1', 'bignumber.js@11.1.5', 'dayjs@1.11.23', 'luxon@3.7.2', 'moment@2.31.0'],
  ...[
    'effect3@npm:effect@3.22.6',
    'effect4@npm:effect@4.2.1',
    'immutable@5.2.1',
    'mobx@7.1.8',
    'valtio@2.3.2',
    'vue@3.5.48',
  ],
  ...['@preact/signals-core@1.15.0', 'immer@11.2.15', 'rxjs@7.8.2', 'signal-polyfill@0.2.2', 'svelte@5.63.0'],
  ...['axios@1.22.0', 'esbuild@0.28.2', 'eventemitter3@5.0.4', 'typescript@5.9.3', 'zod@4.6.7'],
  ...['jest-mock-extended@4.0.2', 'vitest-mock-extended@6.0.1'],
  ...['@aws-sdk/client-s3@3.1194.0', 'aws-sdk-client-mock@4.1.0', 'aws-sdk-client-mock-jest@4.1.0'],
  ...['jest-when@4.0.3', 'neverthrow@8.2.0'],
  ...['mongoose@9.13.6', 'sequelize@6.37.8', 'jsdom@26.1.0', 'happy-dom@21.0.4', 'ethers@6'],
  ...['core', 'common', 'compiler'].map((name) => `@angular/${name}@19`),
  ...['react@19.3.1', 'react-dom@19.3.1', 'react18@npm:react@18.3.1', 'preact@11.3.0'],
];

export const libraries = {
  async libraries({ workspace, tarball, check }) {
    await workspace.install([tarball, ...PACKAGES]);
    workspace.copy('libraries');
    await workspace.run('node compile.mjs');
    workspace.write({
      'vitest.config.js':
        "export default { test: { globals: true, setupFiles: ['lawful/setup'], exclude: ['node_modules', '*.jest.*'] } };",
      'no-import-meta.cjs': `module.exports = () => ({
        visitor: { MetaProperty: (path) => void (path.node.meta.name === 'import' && path.replaceWithSourceString('{}')) },
      });`,
      'jest.config.json': {
        setupFilesAfterEnv: ['lawful/setup'],
        transform: { '\\.m?js$': ['babel-jest', { plugins: [...BABEL_PLUGINS, './no-import-meta.cjs'] }] },
        // These come as ES modules only.
        transformIgnorePatterns: ['/node_modules/(?!effect4|preact|signal-polyfill|@angular|happy-dom|entities)'],
        testPathIgnorePatterns: ['/node_modules/', 'vitest'],
      },
    });
    await check('every view, under Vitest', () => workspace.run('vitest run'));
    await check('every view, under Jest', () => workspace.run('jest'));
  },
};
