// The running Vitest's or Jest's own ways to register a test and to load a file.
import { pathToFileURL } from 'node:url';
import { misuse } from '../errors/misuse.js';
import { unlessItThrows } from '../errors/unless-it-throws.js';
import { loadFile, loadJestGlobals } from './load-file.cjs';
import type { Load, Test } from './options.js';

interface Runner {
  readonly test?: Test;
  readonly vi?: { importActual(path: string): Promise<unknown> };
}

/** Vitest leaves its exports there for tests in source files, with globals on or off. */
function vitest(): Runner | undefined {
  return (globalThis as { __vitest_index__?: Runner }).__vitest_index__;
}

export function runnersTest(): Test {
  const test =
    vitest()?.test ?? (globalThis as Runner).test ?? unlessItThrows(() => (loadJestGlobals() as Runner).test);
  if (typeof test === 'function') return test;
  throw misuse('testContracts found no running Vitest or Jest. Call it in a test file, or pass { test }.');
}

export const runnersLoad: Load = (path) => vitest()?.vi?.importActual(path) ?? loadFile(path, pathToFileURL(path).href);
