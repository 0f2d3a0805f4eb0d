import { requireKnownOptions } from '../errors/known-options.js';
import { isObject, misuse } from '../errors/misuse.js';
import type { Difference } from '../equality/difference.js';
import { definitionOf, isEquivalence, type Equivalence } from '../equality/equivalence.js';
import { equalNow } from '../equality/relations.js';
import { explain } from '../equality/walk/explanation.js';
import type { Named } from '../verifier/search/recipes/groups.js';
import { verifyHash } from '../verifier/entries/verify-hash.js';
import { align } from '../report/align.js';
import { reportHashConsistent, reportViolations } from '../verifier/show/contract-reports.js';
import type { MatcherCall } from '../report/frame.js';
import type { Matcher } from './matcher.js';

function samplesOf(received: unknown, twin: unknown): Named[] {
  const twins: Named[] = twin === undefined ? [] : [[twin, 'twin']];
  if (typeof received !== 'function') return [[received, 'received'], ...twins];

  const isClass = /^class\b/.test(Function.prototype.toString.call(received));
  const make = (): Named => {
    const value = isClass ? undefined : (received as () => unknown)();
    if (value === undefined)
      throw misuse('toHaveConsistentHash needs a value, or a function that returns one, such as () => new Money(1).');
    return [value, 'received()'];
  };
  return [make(), make(), ...twins];
}

function hasEquivalence(value: unknown): boolean {
  return isObject(value) && 'by' in value && isEquivalence(value.by);
}

export const toHaveConsistentHash: Matcher = function (received, twin, options) {
  requireKnownOptions(options, ['by']);
  if (received === undefined)
    throw misuse('toHaveConsistentHash received undefined. Give it a value, or a function that returns one.');
  if (options === undefined && hasEquivalence(twin) && !hasEquivalence(received)) {
    throw misuse('The options stand where the twin belongs. Write toHaveConsistentHash(undefined, { by }).');
  }
  const by = (options as { by?: Equivalence<unknown> } | undefined)?.by;
  const samples = samplesOf(received, twin);
  const result = verifyHash(samples, by);

  const call: MatcherCall = {
    context: this,
    matcher: 'toHaveConsistentHash',
    parameters: twin === undefined ? [] : ['twin'],
  };
  if (result.ok)
    return {
      pass: true,
      message: () =>
        reportHashConsistent(
          call,
          samples.map(([value]) => value),
        ),
    };
  const twinDifferences = (): Difference[] => {
    const [a, b] = result.violations.find(({ law }) => law === 'equal-copies')?.witnesses ?? [];
    return a && b ? explain(a.value, b.value, definitionOf(by ?? equalNow, 'by').rule, { align }) : [];
  };
  return { pass: false, message: () => reportViolations(call, result, twinDifferences()) };
};
