// A cell of the policy decides users' verdicts, and few of them have a faulty type of their own. Here all are spelt out.
import { expect, test } from 'vitest';
import { Policy } from '../../../src/verifier/judge/policy.js';
import { LAW_NAMES } from '../../../src/verifier/subject/verdict.js';

const KINDS = `broken doubtful overlooked overlooked-after-step overlooked-by-entity overlooked-by-order collision
  history-counts equal-siblings unequal-twins own-identity untried limit one-value trivial-values unvaried no-hash
  weak-hash refusal tie breach-in-use on-doubtful-value endless-maker needless-excuse
  hang hang-on-made-up-value hang-on-doubtful-value`.split(/\s+/);
const MARKS =
  `reworded unusual unforeseen accented tiny-step fraction negative-zero long huge outside null-for-generic nan
  void combined untyped-step rescaled mixed reformed probe invented-subclass irreflexive unparsed unhashable
  unorderable`.split(/\s+/);

function describeColumn(column) {
  const [usual, thorough] = [false, true].map((isThorough) => new Policy(column, isThorough));
  const severity = (kind) => `  ${kind}: ${usual.severityOf(kind)}, and if thorough ${thorough.severityOf(kind)}`;
  const exemption = (mark) => {
    const never = LAW_NAMES.filter((law) => !thorough.holds([mark], law));
    const ifThorough = LAW_NAMES.filter((law) => !usual.holds([mark], law) && !never.includes(law));
    return `  ${mark}: never held to [${never.join(' ')}], and only if thorough to [${ifThorough.join(' ')}]`;
  };
  return [`Findings, from ${column}`, ...KINDS.map(severity), `Marked values, from ${column}`, ...MARKS.map(exemption)];
}

test('each finding and each marked value counts as much as the record says', async () => {
  await expect(`${['rows', 'types', 'project'].flatMap(describeColumn).join('\n')}\n`).toMatchFileSnapshot(
    'policy.txt',
  );
});

test('a value is held to a law only if all its marks allow it, and is built only if some law is left', () => {
  const policy = new Policy('rows', false);
  expect([policy.holds(['reworded'], 'ordering'), policy.holds(['reworded', 'accented'], 'ordering')]).toEqual([
    true,
    false,
  ]);
  expect([[], ['probe'], ['outside']].map((marks) => policy.tries(marks))).toEqual([true, true, false]);
});

test('a finding needs thorough for its kind, or for the marks of any witness', () => {
  const needs = (kind, ...marks) =>
    new Policy('rows', true).needsThorough({ kind, witnesses: marks.map((mark) => ({ marks: [mark] })) }, 'symmetric');
  expect([needs(undefined, 'reworded'), needs('doubtful', 'reworded'), needs('broken', 'reworded', 'outside')]).toEqual(
    [false, true, true],
  );
});
