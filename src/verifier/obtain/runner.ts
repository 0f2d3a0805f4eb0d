// The running Vitest's or Jest's own ways to register a test and to load a file.
import { pathToFileURL } from 'node:url';
import { misuse } from '../../errors/misuse.js';
import { unlessItThrows } from '../../errors/unless-it-throws.js';
import { loadFile, loadJestGlobals } from './load-file.cjs';
import type { Load, Test } from '../find/options.js';

interface Runner {
  readonly test?: Test;
  readonly afterAll?: (body: () => void) => unknown;
  readonly vi?: { importActual(path: string): Promise<unknown> };
}

/** Vitest leaves its exports there for tests in source files, with globals on or off. */
function vitest(): Runner | undefined {
  return (globalThis as { __vitest_index__?: Runner }).__vitest_index__;
}

function ofRunner<K extends 'test' | 'afterAll'>(key: K): Runner[K] | undefined {
  return vitest()?.[key] ?? (globalThis as Runner)[key] ?? unlessItThrows(() => (loadJestGlobals() as Runner)[key]);
}

export const runnersAfterAll = (): Runner['afterAll'] => ofRunner('afterAll');

export function runnersTest(): Test {
  const test = ofRunner('test');
  if (typeof test === 'function') return test;
  throw misuse('testContracts found no running Vitest or Jest. Call it in a test file, or pass { test }.');
}

export const runnersLoad: Load = (path) => vitest()?.vi?.importActual(path) ?? loadFile(path, pathToFileURL(path).href);
