// From the paths that a user gives to the source files that they mean.
import { existsSync, statSync } from 'node:fs';
import { posix, relative, resolve } from 'node:path';
import { fileURLToPath } from 'node:url';
import { quoteText } from '../errors/escape-text.js';
import { misuse, wrongArgument } from '../errors/misuse.js';
import { compiler } from '../declarations/program.js';

const SOURCE = /\.[cm]?[jt]sx?$/;
/** Each is left out unless the path itself has it. */
const LEFT_OUT = [
  /(?:^|\/)node_modules(?:\/|$)/,
  /\.d\.[cm]?ts$/,
  /[.-](?:test|spec|e2e|bench|stories)\.[^/]+$/,
  /(?:^|\/)(?:tests?|__tests__|__mocks__|__fixtures__|fixtures|e2e)(?:\/|$)/,
];

const withSlashes = (path: string): string => path.replaceAll('\\', '/');

/** As messages and names have it: from the working directory. */
export function shortPath(file: string): string {
  return withSlashes(relative(process.cwd(), file));
}

function filesAt(path: unknown): string[] {
  const given = typeof path === 'string' ? path : (path as Partial<URL> | undefined)?.href;
  if (typeof given !== 'string') throw wrongArgument('A path', "a file, a folder or a glob, such as 'src'", path);
  const name = given.startsWith('file:') ? fileURLToPath(given) : given;
  const absolute = withSlashes(resolve(name));
  const isThere = existsSync(absolute);
  if (isThere && statSync(absolute).isFile() && SOURCE.test(absolute)) return [absolute];

  // What lies before the first wildcard is named, and may hold characters that a glob would take for its own.
  const segments = absolute.split('/');
  const fixed = isThere
    ? segments.length
    : segments.findIndex(
        (segment, index) => /[*?{[]/.test(segment) && !existsSync(segments.slice(0, index + 1).join('/')),
      );
  const [base, rest] = [
    segments.slice(0, fixed).join('/'),
    isThere ? '**/*.{ts,tsx,mts,cts}' : segments.slice(fixed).join('/'),
  ];
  const rules = LEFT_OUT.filter((rule) => !rule.test(rest));
  const start = base.replace(/[()[\]{}!*?]/g, '\\$&');
  const patterns = [
    `${start}/${rest}`,
    ...(SOURCE.test(rest) || isThere ? [] : [`${start}/${rest}/**/*.{ts,tsx,mts,cts}`]),
  ];
  const ignored = rules.includes(LEFT_OUT[0] as RegExp) ? [`!${start}/**/node_modules/**`] : [];
  const found = fixed < 0 ? [] : new (compiler().Project)().getFileSystem().globSync([...patterns, ...ignored]);
  const files = found
    .map((file) => withSlashes(resolve(file)))
    .filter((file) => SOURCE.test(file) && !rules.some((rule) => rule.test(posix.relative(base, file))));
  if (files.length > 0) return files;
  throw misuse(
    `The path ${quoteText(name)} matches no source file. Give a TypeScript file, a folder or a glob, from ${quoteText(process.cwd())}. ` +
      'Tests, .d.ts files and node_modules count only where the path names them.',
  );
}

export function filesOf(paths: unknown): string[] {
  const all: unknown[] = Array.isArray(paths) ? paths : [paths];
  if (all.length === 0) throw misuse("There are no paths. Give a file, a folder or a glob, such as 'src'.");
  return [...new Set(all.flatMap(filesAt))].sort();
}
