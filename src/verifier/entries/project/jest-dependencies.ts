// Jest's `dependencyExtractor`. Jest finds the tests of a changed file by their imports, and a lifted file is not imported.
import { createHash } from 'node:crypto';
import { dirname, relative } from 'node:path';
import { unlessItThrows } from '../../../errors/unless-it-throws.js';
import { selectionOf, withSlashes } from '../../find/files.js';

const CALL = /\b(?:testContracts|verifyContractsIn)\(\s*(\[(?:(['"`]).*?\2|[\s,])*\]|(['"`]).*?\3)/g;

function filesAt(paths: readonly string[]): string[] {
  const { files = [], scripts = [] } = unlessItThrows(() => selectionOf(paths)) ?? {};
  return [...files, ...scripts];
}

/** Jest calls it for each file. A test depends on the files at the paths that it writes out for `testContracts`. */
export function extract(code: string, file: string, extractImports: (code: string) => Iterable<string>): Set<string> {
  const calls = [...code.matchAll(CALL)].map(([, paths = '']) =>
    [...paths.matchAll(/(['"`])(.*?)\1/g)].map(([, , path]) => path as string),
  );
  const sources = calls.flatMap(filesAt).map((source) => `./${withSlashes(relative(dirname(file), source))}`);
  return new Set([...extractImports(code), ...sources]);
}

/** Jest keeps what was extracted until this changes, as it does when a source file is added. */
export function getCacheKey(): string {
  return createHash('sha256')
    .update(filesAt(['.']).join('\n'))
    .digest('hex');
}
