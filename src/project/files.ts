// From the paths that a user gives to the source files that they mean.
import { existsSync, readdirSync, realpathSync, statSync } from 'node:fs';
import { posix, relative, resolve } from 'node:path';
import { fileURLToPath } from 'node:url';
import picomatch from 'picomatch';
import { quoteText } from '../errors/escape-text.js';
import { misuse, wrongArgument } from '../errors/misuse.js';

export const SOURCE = /\.[cm]?[jt]sx?$/;
const TYPESCRIPT = '**/*.{ts,tsx,mts,cts}';
/** Each is left out unless the path itself has it. */
const LEFT_OUT = [
  /(?:^|\/)node_modules(?:\/|$)/,
  /\.d\.[cm]?ts$/,
  /[.-](?:test|spec|e2e|bench|stories)\.[^/]+$/,
  /(?:^|\/)(?:tests?|__tests__|__mocks__|__fixtures__|fixtures|e2e)(?:\/|$)/,
];

/** It gets an absolute path. */
export type PathTest = (path: string) => boolean;

export interface Selection {
  readonly files: readonly string[];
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
    if (isPruned(path) || (entry.isSymbolicLink() && !existsSync(path))) return [];
    return (entry.isSymbolicLink() ? statSync(path) : entry).isDirectory()
      ? filesUnder(path, isPruned, inside)
      : [path];
  });
}

function filesAt(name: string, isIgnored: PathTest): string[] {
  const [base, glob] = split(name);
  if (glob === '' && SOURCE.test(base) && statSync(base).isFile()) return [base];
  const rules = LEFT_OUT.filter((rule) => !rule.test(glob));
  const matches = picomatch(glob === '' ? TYPESCRIPT : [glob, `${glob}/${TYPESCRIPT}`]);
  const isPruned = (path: string): boolean => {
    const inner = posix.relative(base, path);
    const isHidden = posix.basename(inner).startsWith('.') && !/(?:^|[/{,])\./.test(glob);
    return isHidden || rules.some((rule) => rule.test(inner)) || isIgnored(path);
  };
  const mayMatch = glob === '' || picomatch.scan(glob).isGlob;
  const files = (mayMatch ? filesUnder(base, isPruned) : []).filter(
    (file) => SOURCE.test(file) && matches(posix.relative(base, file)),
  );
  if (files.length > 0) return files;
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

/** `isIgnored` keeps files and folders out of a search, but not a file that is named. */
export function selectionOf(paths: unknown, isIgnored: PathTest = () => false): Selection {
  const names = (Array.isArray(paths) ? (paths as unknown[]) : [paths]).map(nameOf);
  const wanted = names.filter((name) => !name.startsWith('!'));
  if (wanted.length === 0) throw misuse("There are no paths. Give a file, a folder or a glob, such as 'src'.");
  const exclusions = names.filter((name) => name.startsWith('!')).map((name) => excluding(name.slice(1)));
  const isExcluded = (file: string): boolean => exclusions.some((excludes) => excludes(file));
  const files = new Set(wanted.flatMap((name) => filesAt(name, isIgnored)));
  return { files: [...files].filter((file) => !isExcluded(file)).sort(), isExcluded };
}
