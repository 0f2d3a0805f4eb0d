import js from '@eslint/js';
import { defineConfig } from 'eslint/config';
import globals from 'globals';
import tseslint from 'typescript-eslint';
import { noImportCircles } from './scripts/no-import-circles.mjs';

/** Each folder of src/ imports only from those before it. */
const FOLDERS = [
  'errors',
  'hashing',
  'equality',
  'assertions',
  'checkers',
  'collections',
  'path',
  'syntax',
  'views',
  'patterns',
  'report',
  'snapshot',
  'verifier',
  'matchers',
  'runners',
];

function importRules(folder, index) {
  const later = FOLDERS.slice(index + 1);
  const patterns = [
    folder === 'path'
      ? { regex: String.raw`^\.\./(?!index\.js$)`, message: 'path/ is built on the public API alone.' }
      : { regex: String.raw`^(\.\./)+index\.js$`, message: 'Import from the file itself.' },
  ];
  if (later.length > 0) {
    patterns.push({
      regex: String.raw`^(\.\./)+(${later.join('|')})/`,
      message: `${folder}/ comes before that folder.`,
    });
  }
  if (later.includes('report')) {
    // These reach for the parser at first use, and for Node's modules only where they exist.
    const allowTypeImports = folder === 'syntax' || folder === 'views';
    patterns.push({ regex: '^[^.]', allowTypeImports, message: 'The core has no dependency.' });
  } else if (folder !== 'verifier') patterns.push({ regex: '^node:', message: 'The matchers run in browsers too.' });
  return { files: [`src/${folder}/**`], rules: { 'no-restricted-imports': ['error', { patterns }] } };
}

/** The rules of a folder, with more for some of its files. */
function narrowed(folder, files, ...more) {
  const [level, { patterns }] = importRules(folder, FOLDERS.indexOf(folder)).rules['no-restricted-imports'];
  return {
    files: [`src/${folder}/${files}`],
    rules: { 'no-restricted-imports': [level, { patterns: [...patterns, ...more] }] },
  };
}

/** And so does each stage of the verifier. */
const STAGES = ['subject', 'find', 'obtain', 'search', 'judge', 'show', 'entries'];

/** lawful/contract runs without ts-morph, and in browsers too. */
const STAGES_WITHOUT_DEPENDENCIES = ['subject', 'search', 'judge', 'show'];

function stageRules(stage, index) {
  const later = STAGES.slice(index + 1).join('|');
  const rules = [
    ...(later ? [{ regex: String.raw`^(\.\./)+(${later})/`, message: `${stage}/ comes before that stage.` }] : []),
    ...(STAGES_WITHOUT_DEPENDENCIES.includes(stage)
      ? [{ regex: '^[^.]', allowTypeImports: true, message: 'This stage has no dependency.' }]
      : []),
  ];
  return narrowed('verifier', `${stage}/**/*.ts`, ...rules);
}

export default defineConfig(
  { ignores: ['dist/', 'coverage/', '.stryker-tmp/', 'bench/.setup/', 'test/docs/.pages/'] },
  js.configs.recommended,
  tseslint.configs.recommended,
  {
    languageOptions: { globals: globals.node },
    linterOptions: { reportUnusedDisableDirectives: 'error' },
    rules: { '@typescript-eslint/no-unused-vars': ['error', { argsIgnorePattern: '^_', varsIgnorePattern: '^_' }] },
  },
  {
    files: ['src/**/*.ts', 'setup.ts'],
    extends: [tseslint.configs.recommendedTypeCheckedOnly],
    languageOptions: { parserOptions: { projectService: true, tsconfigRootDir: import.meta.dirname } },
    plugins: { local: { rules: { 'no-import-circles': noImportCircles } } },
    rules: {
      'local/no-import-circles': 'error',
      '@typescript-eslint/explicit-function-return-type': ['error', { allowExpressions: true }],
      '@typescript-eslint/explicit-module-boundary-types': 'error',
      'max-lines': ['error', 300],
    },
  },
  FOLDERS.map(importRules),
  STAGES.map(stageRules),
  narrowed('checkers', 'rules/*.ts', {
    regex: String.raw`^\.\./[^.]`,
    message: 'The rules know no checker and no hint.',
  }),
  narrowed('checkers', '*.ts', { regex: String.raw`^\./hints/`, message: 'The hints stay out of production bundles.' }),
  {
    // The parser for browsers.
    files: ['src/syntax/load-parser.browser.js'],
    rules: { 'no-restricted-imports': ['error', { patterns: [{ regex: String.raw`^(?!acorn$)` }] }] },
  },
  {
    // The suite that test/consumers runs uses each runner's globals.
    files: ['test/consumers/**', '**/*.cjs'],
    languageOptions: { globals: { ...globals.jest, ...globals.browser } },
    rules: { '@typescript-eslint/no-require-imports': 'off' },
  },
);
