import { misuse } from '../errors/misuse.js';
import type { Expect } from './register.js';

const NO_RUNNER = `lawful/setup found no running Vitest or Jest. Register it in one of these ways:
  Vitest:                        setupFiles: ['lawful/setup']
  Jest:                          setupFilesAfterEnv: ['lawful/setup'] (setupFiles runs too early)
  Jest without globals, or Bun:  load 'lawful/jest' instead
  Any other expect:              import { matchers } from 'lawful/matchers'; expect.extend(matchers);`;

/** Vitest leaves its `expect` under a symbol, with globals on or off. */
export function findExpect(): Expect {
  const globals = globalThis as unknown as Record<PropertyKey, Partial<Expect> | undefined>;
  const expect = globals[Symbol.for('expect-global')] ?? globals['expect'];
  if (typeof expect?.extend !== 'function') throw misuse(NO_RUNNER);
  return expect as Expect;
}
