import type { WalkOptions } from '../equality/rule.js';
import { TestReader } from '../views/test-reader.js';
import { patternRules } from '../patterns/pattern-rule.js';
import { isPattern } from '../patterns/recognise.js';
import { align } from '../report/align.js';

/** In a test, expected values may hold asymmetric matchers, and arrays are aligned for the report. */
export function withPatterns(runner: unknown): WalkOptions {
  return { isPattern, align, patternRule: patternRules(runner) };
}

/** The equality matchers have views too. These options serve one call, as the views remember what they read. */
export function inTests(runner: unknown): WalkOptions {
  return { isPattern, align, patternRule: patternRules(runner), reader: new TestReader() };
}
