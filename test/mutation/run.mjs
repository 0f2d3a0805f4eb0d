// Changes the code that gives verdicts, one spot at a time, and lists the changes that no test notices.
// `npm run test:mutation -- laws` runs one part, and `-- laws src/verifier/judge/laws/ordering.ts` one file of it.
// With EVERY=10, only the changes that lie within every tenth line are made.
import { readdirSync, readFileSync } from 'node:fs';
import { fileURLToPath } from 'node:url';
import { Stryker } from '@stryker-mutator/core';
import picomatch from 'picomatch';

const PARTS = {
  equality: {
    mutate: [
      'src/equality/{content-relation,equatable-protocol,foreign-protocols,own-equality}.ts',
      'src/equality/kinds/*.ts',
    ],
    tests: 'equality,hashing,checkers,views,collections',
  },
  comparison: { mutate: ['src/equality/walk/{comparison,pairing}.ts'], tests: 'equality,patterns,guard' },
  hasher: { mutate: ['src/equality/walk/hasher.ts'], tests: 'hashing,equality,collections,patterns,guard' },
  explanation: {
    mutate: ['src/equality/walk/{explanation,findings}.ts'],
    tests: 'report,equality,checkers,patterns',
  },
  reader: {
    mutate: [
      'src/equality/{reader,reading-parts}.ts',
      'src/views/{test-reader,scalars}.ts',
      'src/views/private-state/{layout,native-fields,private-field-reader}.ts',
    ],
    tests: 'views,equality,checkers,guard',
  },
  checkers: { mutate: ['src/checkers/**/*.ts'], tests: 'checkers,patterns,views' },
  patterns: { mutate: ['src/patterns/*.ts'], tests: 'patterns,checkers,matchers,report' },
  laws: { mutate: ['src/verifier/judge/laws/*.ts'], tests: 'contract,declarations,project' },
  'in-place': { mutate: ['src/verifier/search/in-place/*.ts'], tests: 'in-place,lifting' },
};

function sampleOf(globs) {
  const every = Number(process.env.EVERY ?? 1);
  if (every === 1) return globs;
  const sources = readdirSync('src', { recursive: true }).map((file) => `src/${file}`);
  return sources
    .filter((file) => picomatch.isMatch(file, globs))
    .sort()
    .flatMap((file) =>
      readFileSync(file, 'utf8')
        .split('\n')
        .map((_, index) => `${file}:${index + 1}-${index + 1}`),
    )
    .filter((_, index) => index % every === 0);
}

const [chosen, ...files] = process.argv.slice(2);
if (chosen && !PARTS[chosen])
  throw new Error(`There is no part ${chosen}. Choose from ${Object.keys(PARTS).join(', ')}.`);

for (const [name, { mutate, tests }] of Object.entries(PARTS).filter(([name]) => name === (chosen ?? name))) {
  Object.assign(process.env, { MUTATION_PART: name, MUTATION_TESTS: tests });
  const mutants = await new Stryker({
    mutate: sampleOf(files.length > 0 ? files : mutate),
    plugins: [fileURLToPath(import.meta.resolve('@stryker-mutator/vitest-runner'))],
    testRunner: 'vitest',
    vitest: { configFile: 'test/mutation/vitest.config.mjs', related: false },
    // Most texts are messages, and give no verdict.
    mutator: { excludedMutations: ['StringLiteral'] },
    ignoreStatic: true,
    ignorePatterns: ['bench', 'dist', 'test/consumers/*', '!test/consumers/in-place'],
    disableTypeChecks: false,
    // A later run tries only the mutants whose code or tests have changed.
    incremental: true,
    incrementalFile: `test/mutation/node_modules/.cache/${name}.json`,
    concurrency: 2,
    // A hang counts as noticed, so this must outlast the cold start that follows each one.
    timeoutMS: 15_000,
    reporters: ['progress-append-only'],
  }).runMutationTest();

  const tried = mutants.filter(({ status }) => status !== 'Ignored');
  const survivors = tried.filter(({ status }) => status === 'Survived' || status === 'NoCoverage');
  for (const { fileName, location, replacement } of survivors) {
    const { line, column } = location.start;
    console.log(
      `${fileName.slice(process.cwd().length + 1)}:${line}:${column}  ${replacement.replace(/\s+/g, ' ').slice(0, 100)}`,
    );
  }
  console.log(`${name}: ${survivors.length} of ${tried.length} mutants survived.`);
}
