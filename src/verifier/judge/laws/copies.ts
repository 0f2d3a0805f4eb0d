import { isPlainRecord, partAt } from '../../search/recipes/recipe.js';
import { haveSameState } from '../../search/recipes/state.js';
import type { Evidence } from '../../search/by-recipes/evidence.js';
import { isInvented, type Edit, type Pair } from '../../search/by-recipes/sample.js';
import { cluesIn, codeAround } from '../../subject/clues.js';
import { describeChange, type Applies, type Finding, type Law } from './law.js';
import { type FindingKind } from '../../subject/finding-kind.js';

function* unequalInGroups({ trials, contract }: Evidence): Generator<Finding> {
  const message = (): string => `a and b should be equal, but ${contract.equals.name} says no. Compare their contents.`;
  for (const trial of trials) {
    for (const [a, group] of trial.groups.entries()) {
      for (let b = trial.groups.indexOf(group); trial.groups[b] === group; b++)
        if (a !== b && trial.equal(a, b) === false) yield { witnesses: [trial.at(a), trial.at(b)], message };
    }
  }
}

function unequalCopies({ contract, origin }: Evidence, { a, b, blame }: Pair): Finding | undefined {
  const fact = `a and b were built from equal arguments, but ${contract.equals.name}`;
  const finding = (kind: FindingKind, message: string): Finding => ({
    kind,
    witnesses: [a, b],
    message: () => message,
  });
  // Without rows, nobody has said that the arguments are all that an instance is made of. A default may be an id, too.
  if ((origin === 'declared' || isInvented(a)) && !haveSameState(a.value, b.value)) {
    const message =
      'a and b were built from equal arguments, but each got state of its own, such as an id. Give rows that set it.';
    return isInvented(a) ? undefined : finding('own-identity', message);
  }
  // An entity without an id has no identity yet.
  if (contract.scope === (blame ? 'references' : isInvented(a) && 'identity')) return undefined;
  const isAllowed = !isInvented(a) || a.marks.length > 0 || a.edits.at(-1)?.aspect === 'the absence';
  const kind = isAllowed ? 'broken' : 'unequal-twins';
  if (blame) {
    const cure = contract.isOwn
      ? 'Compare its contents; or, if its identity is meant, freeze it, or let args be a function that returns the same object.'
      : 'Compare its contents.';
    return finding(kind, `${fact} compares ${blame} by reference. ${cure}`);
  }
  const cause = isInvented(a)
    ? `Look at ${describeChange(a) ?? 'the values that are absent or empty'}.`
    : 'It depends on identity, or on state that no argument sets.';
  return finding(kind, `${fact} says no. ${cause}`);
}

/** The order of keys is never meant to count by JSON.stringify, and seldom in a value that has forgotten it. */
function kindOfRearrangement({ contract }: Evidence, { a, b }: Pair): FindingKind {
  const { path } = b.edits.at(-1) as Edit;
  const isStringified = cluesIn(codeAround(contract.equals.code, a.value)).names.has('stringify');
  if (isStringified && isPlainRecord(partAt(a.recipe, path))) return 'broken';
  return haveSameState(a.value, b.value) ? 'history-counts' : 'doubtful';
}

function* unequalForms(evidence: Evidence, applies: Applies): Generator<Finding> {
  const { name } = evidence.contract.equals;
  for (const pair of evidence.pairsThatAre('stored', 'rearrangement')) {
    const { a, b, relation, isEqual } = pair;
    if (isEqual !== false || !applies(a) || !applies(b)) continue;
    const cure =
      relation === 'stored'
        ? 'Compare the bytes of the view, and not its buffer.'
        : 'Compare entry by entry, and not a text or a list made of them.';
    const message = (): string => `a and b differ only in ${describeChange(a, b)}, but ${name} says no. ${cure}`;
    yield { kind: relation === 'stored' ? 'broken' : kindOfRearrangement(evidence, pair), witnesses: [a, b], message };
  }
}

function* unequalAfterUndoing(evidence: Evidence): Generator<Finding> {
  for (const { a, b, isEqual } of evidence.pairsThatAre('undone')) {
    const message = `b had something added and removed again, and ${evidence.contract.equals.name} tells it from a. Compare what they hold, and not the room that they have.`;
    if (isEqual === false) yield { kind: 'history-counts', witnesses: [a, b], message: () => message };
  }
}

/** If even copies are unequal, no other difference is to blame. */
function areCopiesEqual(evidence: Evidence): boolean {
  return evidence.pairsThatAre('copy').every(({ isEqual }) => isEqual !== false);
}

export const equalCopies: Law = {
  statement: 'values that were made alike must be equal',
  *findings(evidence, applies) {
    if (evidence.origin === 'groups') yield* unequalInGroups(evidence);
    for (const pair of evidence.pairsThatAre('copy')) {
      const isUnequal = (pair.isEqual === false || pair.isEqualBack === false) && applies(pair.a);
      const finding = isUnequal ? unequalCopies(evidence, pair) : undefined;
      if (finding) yield finding;
    }
    if (areCopiesEqual(evidence)) yield* [...unequalForms(evidence, applies), ...unequalAfterUndoing(evidence)];
  },
};

export const ignored: Law = {
  statement: 'what is ignored must make no difference',
  *findings(evidence, applies) {
    const crossed = evidence.pairsThatAre('crossed').filter(({ b }) => b.edits.at(-1)?.slot?.isIgnored);
    const changed = evidence.changes
      .filter(({ isIgnored, pair }) => isIgnored && pair.relation === 'contents')
      .map(({ pair }) => pair);
    for (const { a, b, isEqual, isEqualBack } of areCopiesEqual(evidence) ? [...crossed, ...changed] : []) {
      if ((isEqual !== false && isEqualBack !== false) || !applies(b) || !applies(a)) continue;
      const message = (): string =>
        `a and b differ only in ${b.edits.at(-1)?.place}, but ${evidence.contract.equals.name} tells them apart. Leave it out, or take it off ignored.`;
      yield { witnesses: [a, b], message };
    }
  },
};
