import { misuse } from '../errors/misuse.js';
import type { Expect } from '../matchers/runner-insides.js';
import { globalExpect } from '../matchers/registered-expect.js';

function noRunner(entry: string): string {
  const byHand =
    entry === 'lawful/guard'
      ? `  Jest without globals:          import { guard } from 'lawful/matchers'; guard(expect);`
      : `  Jest without globals, or Bun:  load 'lawful/jest' instead
  Any other expect:              import { matchers } from 'lawful/matchers'; expect.extend(matchers);`;
  return `${entry} found no running Vitest or Jest. Register it in one of these ways:
  Vitest:                        setupFiles: ['${entry}']
  Jest:                          setupFilesAfterEnv: ['${entry}'] (setupFiles runs too early)
${byHand}`;
}

export function findExpect(entry: string): Expect {
  const expect = globalExpect() as Partial<Expect> | undefined;
  if (typeof expect?.extend !== 'function') throw misuse(noRunner(entry));
  return expect as Expect;
}
