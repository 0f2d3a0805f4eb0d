// From the paths that a user gives to the source files that they mean.
import { existsSync, readdirSync, readFileSync, realpathSync, statSync } from 'node:fs';
import { posix, relative, resolve } from 'node:path';
import { fileURLToPath } from 'node:url';
import picomatch from 'picomatch';
import { quoteText } from '../../errors/escape-text.js';
import { misuse, wrongArgument } from '../../errors/misuse.js';

export const SOURCE = /\.[cm]?[jt]sx?$/;
const SCRIPT = /\.[cm]?jsx?$/;
/** Each is left out unless the path itself has it. Nobody misses these. */
const NO_SOURCE = [/(?:^|\/)node_modules(?:\/|$)/, /\.d\.[cm]?ts$/];
/** And these are counted. */
const TESTS = [
  /\.(?:\w+-)?(?:test|spec|e2e|bench|stories)(?:-d)?\.[^/.]+$/,
  /(?:^|\/)(?:tests?|__tests__|__mocks__|__fixtures__|fixtures|e2e)(?:\/|$)/,
];
/** Such a name may also be that of a lab test, or of a service for A/B tests. */
const MAYBE_TEST = /[.-](?:test|spec|e2e|bench|stories)\.[^/]+$/;
const REGISTERS_TESTS = /^\s*(?:describe|suite|test|it|bench)(?:\.\w+)*\(/m;

/** It gets an absolute path. */
export type PathTest = (path: string) => boolean;

export interface Selection {
  readonly files: readonly string[];
  /** The JavaScript in the folders, which counts only where a tsconfig includes it. */
  readonly scripts: readonly string[];
  /** The tests, fixtures and tools' folders that were passed over. */
  readonly leftOut: readonly string[];
  /** Whether a `!glob` leaves a file out. Another file may still pass on what it declares. */
  readonly isExcluded: PathTest;
}

export const withSlashes = (path: string): string => path.replaceAll('\\', '/');

/** As messages and names have it: from the working directory. */
export function shortPath(file: string): string {
  return withSlashes(relative(process.cwd(), file));
}

/** What exists of a path is taken as it is written, brackets and all. The rest is a glob. */
function split(name: string): [base: string, glob: string] {
  const segments = withSlashes(resolve(name)).split('/');
  const missing = segments.findIndex((_, index) => index > 0 && !existsSync(segments.slice(0, index + 1).join('/')));
  return missing < 0
    ? [segments.join('/'), '']
    : [segments.slice(0, missing).join('/') || '/', segments.slice(missing).join('/')];
}

/** A folder that is linked to from inside itself is entered once. */
function filesUnder(folder: string, isPruned: PathTest, entered = new Set<string>()): string[] {
  if (!statSync(folder).isDirectory() || entered.has(realpathSync(folder))) return [];
  const inside = new Set(entered).add(realpathSync(folder));
  return readdirSync(folder, { withFileTypes: true }).flatMap((entry) => {
    const path = posix.join(folder, entry.name);
    if ((entry.isSymbolicLink() && !existsSync(path)) || isPruned(path)) return [];
    return (entry.isSymbolicLink() ? statSync(path) : entry).isDirectory()
      ? filesUnder(path, isPruned, inside)
      : [path];
  });
}

/** One beside a manifest is a tool's, as `.next` is. Further in it holds source, as `app/.server` does. */
function isOfTool(path: string): boolean {
  const [folder, name] = [posix.dirname(path), posix.basename(path)];
  if (!name.startsWith('.')) return false;
  return name === '.git' || folder === withSlashes(resolve()) || existsSync(`${folder}/package.json`);
}

function filesAt(name: string, isIgnored: PathTest): Omit<Selection, 'isExcluded'> {
  const [base, glob] = split(name);
  if (glob === '' && SOURCE.test(base) && statSync(base).isFile()) return { files: [base], scripts: [], leftOut: [] };
  const [isNamed, isInNamed] = [glob, `${glob || '.'}/**`].map((pattern) => {
    const matches = pattern === '' ? () => false : picomatch(pattern, { dot: true });
    return (file: string): boolean => matches(posix.relative(base, file));
  }) as [PathTest, PathTest];
  const breaks = (rules: readonly RegExp[], path: string): boolean =>
    rules.some((rule) => rule.test(posix.relative(base, path)) && !rule.test(glob));
  const isTest = (path: string): boolean =>
    breaks(TESTS, path) ||
    (SOURCE.test(path) &&
      breaks([MAYBE_TEST], path) &&
      statSync(path).isFile() &&
      REGISTERS_TESTS.test(readFileSync(path, 'utf8')));
  const leftOut: string[] = [];
  const isPruned = (path: string): boolean => {
    if (breaks(NO_SOURCE, path) || isIgnored(path)) return true;
    const isLeftOut = isTest(path) || (isOfTool(path) && !/(?:^|[/{,])\./.test(glob));
    const mayHoldSource = (): boolean => (statSync(path).isFile() ? SOURCE.test(path) : !path.endsWith('/.git'));
    if (isLeftOut && (isNamed(path) || isInNamed(path)) && mayHoldSource()) leftOut.push(path);
    return isLeftOut;
  };
  const mayMatch = glob === '' || picomatch.scan(glob).isGlob;
  const found = (mayMatch ? filesUnder(base, isPruned) : []).filter(
    (file) => SOURCE.test(file) && (isNamed(file) || isInNamed(file)),
  );
  const isScript = (file: string): boolean => SCRIPT.test(file) && !isNamed(file);
  if (found.length > 0)
    return { files: found.filter((file) => !isScript(file)), scripts: found.filter(isScript), leftOut };
  throw misuse(
    `The path ${quoteText(name)} matches no source file. Give a TypeScript file, a folder or a glob, from ${quoteText(process.cwd())}. ` +
      'Tests, .d.ts files and node_modules count only where the path names them.',
  );
}

function excluding(name: string): PathTest {
  const [base, glob] = split(name);
  const matches = picomatch(glob === '' ? '**' : [glob, `${glob}/**`], { dot: true });
  return (file) =>
    (file === base && glob === '') || (file.startsWith(posix.join(base, '/')) && matches(posix.relative(base, file)));
}

function nameOf(path: unknown): string {
  const given = typeof path === 'string' ? path : (path as Partial<URL> | undefined)?.href;
  if (typeof given !== 'string' || given === '!')
    throw wrongArgument('A path', "a file, a folder or a glob, such as 'src'", path);
  return given.startsWith('file:') ? fileURLToPath(given) : given;
}

/** A file that links lead to as well is taken once, by its own path if that is among them. */
function onceEach(paths: readonly string[]): string[] {
  const chosen = new Map<string, string>();
  for (const path of paths) {
    const real = withSlashes(realpathSync.native(path));
    if (path === real || !chosen.has(real)) chosen.set(real, path);
  }
  return [...chosen.values()];
}

/** `isIgnored` keeps files and folders out of a search, but not a file that is named. */
export function selectionOf(paths: unknown, isIgnored: PathTest = () => false): Selection {
  const names = (Array.isArray(paths) ? (paths as unknown[]) : [paths]).map(nameOf);
  const wanted = names.filter((name) => !name.startsWith('!'));
  if (wanted.length === 0) throw misuse("There are no paths. Give a file, a folder or a glob, such as 'src'.");
  const exclusions = names.filter((name) => name.startsWith('!')).map((name) => excluding(name.slice(1)));
  const isExcluded = (file: string): boolean => exclusions.some((excludes) => excludes(file));
  const found = wanted.map((name) => filesAt(name, isIgnored));
  const all = (key: 'files' | 'scripts' | 'leftOut'): string[] =>
    onceEach(found.flatMap((one) => one[key]).filter((file) => !isExcluded(file))).sort();
  const files = new Set(all('files'));
  const [scripts, leftOut] = [all('scripts'), all('leftOut')].map((paths) =>
    paths.filter((path) => !files.has(path)),
  ) as [string[], string[]];
  return { files: [...files], scripts, leftOut, isExcluded };
}
