import { existsSync, mkdirSync, readdirSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { basename, dirname, join, resolve } from 'node:path';
import ts from 'typescript';
import { afterAll, expect, test } from 'vitest';
import { LAW_NAMES } from '../../src/verifier/subject/verdict.js';
import { thrownBy } from '../verdicts.js';
import { codeBlocks } from './markdown.mjs';

const PAGES = [
  'README.md',
  'CONTRIBUTING.md',
  ...readdirSync('docs')
    .filter((name) => name.endsWith('.md'))
    .map((name) => `docs/${name}`),
];
const FOLDER = resolve('test/docs/.pages');
const IMPORT = /^import .*\n/gm;

// A block that is a config file belongs to a runner, and runs in test/consumers.
const isExample = ({ language, file }) => language === 'ts' || file?.includes('.test.');

function moduleOf(blocks) {
  const imports = blocks.flatMap(({ code }) => code.match(IMPORT) ?? []);
  const bodies = blocks.map(({ code, output }) => {
    const body = code
      .replace(IMPORT, '')
      .replace(/^(.+); \/\/ => (.+)$/gm, 'docs.gives($1, $2);')
      .replace(/^test\(/gm, output === undefined ? 'await docs.test(' : 'docs.test(')
      .replace(/^testContracts\(/gm, 'await docs.running(testContracts)(');
    return output === undefined ? body : `docs.throws(() => {\n${body}}, ${JSON.stringify(output)});\n`;
  });
  // A page imports the example domain as a test in the project's root would.
  return [...imports, ...bodies, 'export {};']
    .join('')
    .replaceAll("'./examples/", "'../../../examples/")
    .replace("('src')", "('examples/domain')");
}

const withoutPlaces = (text) => text.replace(/Rule: \S+:\d+:\d+/g, 'Rule: …');
// The README's tests use the runner's globals.
globalThis.expect = expect;
globalThis.docs = {
  gives: (actual, expected) => expect(actual).toStrictEqual(expected),
  test: (_name, action) => action(),
  running: (register) => async (paths, options) => {
    const bodies = [];
    register(paths, { ...options, test: (_name, body) => bodies.push(body) });
    for (const body of bodies) await body();
  },
  throws: (action, text) => expect(withoutPlaces(thrownBy(action).message)).toBe(withoutPlaces(text)),
};

mkdirSync(FOLDER, { recursive: true });
afterAll(() => rmSync(FOLDER, { recursive: true }));

// A block that names its file stands alone. The other blocks of a page make one module.
const modules = PAGES.flatMap((page) => {
  const blocks = codeBlocks(page).filter(isExample);
  return [...new Set(blocks.map(({ file }) => file))].map((name) => {
    const file = join(FOLDER, name?.replace('.test.', '.example.').replace('/', '-') ?? `${basename(page, '.md')}.ts`);
    writeFileSync(file, moduleOf(blocks.filter((block) => block.file === name)));
    return [name ? `${page} (${name})` : page, file];
  });
});

test('the examples type-check', () => {
  const declarations = join(FOLDER, 'docs.d.ts');
  writeFileSync(
    declarations,
    'declare const expect: import("vitest").ExpectStatic; declare const docs: Record<"gives" | "test" | "throws", (a: unknown, b: unknown) => unknown> & { running<T>(register: T): T };',
  );
  const paths = {
    lawful: ['./src/index.ts'],
    'lawful/setup': ['./setup.ts'],
    'lawful/guard': ['./src/runners/guard.ts'],
    'lawful/typescript': ['./src/verifier/entries/project/index.ts'],
    'lawful/fast-check': ['./src/verifier/entries/fast-check.ts'],
    'lawful/contract': ['./src/verifier/entries/contract.ts'],
    'lawful/*': ['./src/*/index.ts'],
  };
  const { compilerOptions } = JSON.parse(readFileSync('tsconfig.json', 'utf8'));
  const config = {
    compilerOptions: { ...compilerOptions, paths, allowJs: true, checkJs: true },
    files: ['setup.ts', declarations],
  };
  const { options, fileNames } = ts.parseJsonConfigFileContent(config, ts.sys, resolve('.'));
  const program = ts.createProgram([...fileNames, ...modules.map(([, file]) => file)], options);

  const problems = modules.flatMap(([page, file]) => {
    const source = program.getSourceFile(file);
    return [...program.getSyntacticDiagnostics(source), ...program.getSemanticDiagnostics(source)]
      .map(({ messageText }) => `${page}: ${ts.flattenDiagnosticMessageText(messageText, '\n')}`)
      .filter((text) => !(file.endsWith('.js') && text.includes("implicitly has an 'any' type")));
  });
  expect(problems).toEqual([]);
});

test.each(modules)('the examples of %s run, and give what the page shows', async (_page, file) => {
  await expect(import(file)).resolves.toBeDefined();
});

test.each(PAGES)('the links of %s lead somewhere', (page) => {
  const links = [...readFileSync(page, 'utf8').matchAll(/\]\((?!https:)([^)# ]*)(?:#([^)]+))?\)/g)];
  const broken = links.filter(([, path, anchor]) => {
    const target = path ? join(dirname(page), path) : page;
    if (!existsSync(target) || anchor === undefined) return !existsSync(target);
    const headings = readFileSync(target, 'utf8').match(/(?<=^#+ ).+/gm);
    return !headings.some(
      (heading) =>
        heading
          .toLowerCase()
          .replace(/[^\w -]/g, '')
          .replaceAll(' ', '-') === anchor,
    );
  });
  expect(broken.map(([link]) => link)).toEqual([]);
});

// The name on the registry is not ours.
test.each(PAGES)('%s never lets a package manager download lawful', (page) => {
  const downloads = /\b(?:npx|bunx|dlx|npm (?:exec|i|install|add))(?: (?!--no-install)-[\w-]+)* lawful\b/g;
  expect(readFileSync(page, 'utf8').match(downloads)).toBeNull();
});

test('each law has its section', () => {
  expect(readFileSync('docs/laws.md', 'utf8').match(/(?<=^## ).+/gm)).toEqual(LAW_NAMES);
});
