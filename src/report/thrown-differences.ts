import { unlessItThrows } from '../errors/unless-it-throws.js';
import type { Difference } from '../equality/difference.js';
import { explain } from '../equality/walk/explanation.js';
import { compileRules } from '../checkers/rules/deep-relation.js';
import { noRules, type Leniency } from '../checkers/rules/rules.js';
import { TestReader } from '../views/test-reader.js';
import { patternRules } from '../patterns/pattern-rule.js';
import { isPattern } from '../patterns/recognise.js';
import { align } from './align.js';

/** An `arrayContaining`, whose report shows the nearest element. */
function containing(element: unknown): object {
  return { sample: [element], asymmetricMatch: () => false, toString: () => 'ArrayContaining' };
}

/** Vitest keeps the diff out of an error's message, and draws it later from `actual` and `expected`. This stands in. */
export function differencesOfThrown(thrown: unknown): Difference[] {
  return (
    unlessItThrows(() => {
      const { showDiff, actual, expected: given, message } = thrown as Error & Record<string, unknown>;
      // The other side is a made-up value there.
      if (/^promise (?:resolved|rejected) /.test(message)) return [];
      const isAboutElement = Array.isArray(actual) && /\] to deep equally contain /.test(message);
      const expected = isAboutElement ? containing(given) : given;
      // Node's own assert has the diff in its message.
      const hasBoth = actual !== undefined && expected !== undefined && !('generatedMessage' in (thrown as object));
      if (!(showDiff ?? hasBoth)) return [];
      const options = { isPattern, align, patternRule: patternRules(undefined), reader: new TestReader() };
      const by = (leniencies: Leniency[]): Difference[] =>
        explain(actual, expected, compileRules({ ...noRules(true), leniencies }), options);
      // What toEqual overlooks is shown only if nothing else differs.
      const lenient = by(['ignoringUndefined', 'anyType']);
      return lenient.length > 0 ? lenient : by([]);
    }) ?? []
  );
}
