// One lot of rows or groups, from the first instance to the findings.
import { misuse } from '../errors/misuse.js';
import { Equatable, isEquatable } from '../equality/equatable.js';
import { attempt, sourceOfRecipe } from './inputs/build.js';
import { trialsOfGroups } from './inputs/groups.js';
import { ignoredTest, requireKnownIgnored } from './inputs/ignored.js';
import type { Groups, Table } from './inputs/input.js';
import { Evidence } from './laws/evidence.js';
import { findingOfHang } from './laws/hangs.js';
import { judge, type Finding } from './laws/judge.js';
import { methodsBy } from './methods/named-methods.js';
import { orderOf, type Order } from './methods/order.js';
import { methodsOfType, publicMethodsBeside, requireEqualityMethod, type RawMethods } from './methods/raw-methods.js';
import { describeError, watch, type Call } from './methods/watchdog.js';
import type { Settings } from './options.js';
import { editsOf, isInvented, present, type Edit, type Sample, type Trials } from './sample.js';
import { frozenAtoms } from './search/frozen-atoms.js';
import { planTrials } from './search/plan.js';
import { Slots } from './search/slots.js';
import type { LawName } from './verdict.js';

/** What holds for `[Equatable.equals]` beside `nowEquals`, where copies may rightly be unequal. */
const LAWS_FOR_ALL_TIME: readonly LawName[] = [
  'reflexive',
  'symmetric',
  'transitive',
  'consistent',
  'has-hash',
  'integer-hash',
  'stable-hash',
  'equal-hashes',
];

type Plan = (methods: RawMethods, order: Order | undefined) => Trials;

/** Holds the methods of the examples' type, or `by`, to the laws. */
function examineSamples(examples: readonly Sample[], plan: Plan, settings: Settings): Finding[] {
  const { by, laws, compare, thorough, admitsForeign } = settings;
  const example = examples[0] as Sample;
  const findings: Finding[] = [];
  const run = (methods: RawMethods, applies: (law: LawName) => boolean = () => true): void => {
    const order = orderOf(example, methods, compare);
    const court = { methods, order, thorough, admitsForeign, isDistinctSkipped: settings.skipped.includes('distinct') };
    const open = laws.filter((law) => applies(law) && !findings.some((finding) => finding.law === law));
    findings.push(...judge(new Evidence(plan(methods, order), court), open));
  };
  if (by !== undefined) run(methodsBy(by, example.value));
  else {
    examples.forEach(requireEqualityMethod);
    run(methodsOfType(example.value));
    if (isEquatable(example.value) && Equatable.nowEquals in example.value)
      run(methodsOfType(example.value, true), (law) => LAWS_FOR_ALL_TIME.includes(law));
    const publicMethods = publicMethodsBeside(example.value);
    if (publicMethods) run(publicMethods, (law) => law !== 'has-hash');
  }
  return findings;
}

function basesOf(table: Table): Sample[] {
  return table.rows.map((_, row) => {
    const recipe = { row, edits: [] };
    const source = (): string => sourceOfRecipe(table, recipe);
    const answer = attempt(table, recipe);
    if ('value' in answer) return { value: answer.value, source, recipe };
    const error = misuse(
      `Row ${row} of args is rejected by ${source()}: ${describeError(answer.error)}. ` +
        'Give valid rows, and wrap a static factory that uses this in an arrow function.',
    );
    throw Object.assign(error, { cause: answer.error });
  });
}

function examineTable(given: Table, settings: Settings, isAvoided: (edit: Edit) => boolean): Finding[] {
  const examples = basesOf(given);
  const plan: Plan = (methods, order) => {
    const table = { ...given, atoms: frozenAtoms(given, examples, methods) };
    const slots = new Slots(table, ignoredTest(table, settings.ignored));
    if (table.origin === 'rows') {
      requireKnownIgnored(table, settings.ignored);
      slots.requireVarying();
    }
    // Each set of methods gets instances of its own, which no hash method has touched.
    return planTrials({ table, slots, bases: basesOf(table), methods, order, settings, isAvoided });
  };
  return examineSamples(examples, plan, settings);
}

function editsIn({ a, b }: Call): Edit[] {
  return present(a, b).flatMap(editsOf);
}

/** A value that the user has given gets more time than one that was made up. */
function patienceFor(call: Call): number {
  return editsIn(call).length > 0 ? 400 : 2000;
}

/** After a call that does not return, it starts again without the edits that led there. The rows' own are kept longest. */
export function examine(examples: Table | Groups, settings: Settings): Finding[] {
  const hangs: Call[] = [];
  const isAvoided = (edit: Edit): boolean =>
    hangs.some((call, index) => {
      const isSpared = edit.aspect === undefined && present(call.a, call.b).some(isInvented);
      return !isSpared && (index > 0 || editsIn(call).some(({ slot }) => slot === edit.slot));
    });
  const run = (): Finding[] =>
    examples.origin === 'groups'
      ? examineSamples(examples.groups.flat(), () => trialsOfGroups(examples.groups), settings)
      : examineTable(examples, settings, isAvoided);
  const count = examples.origin === 'groups' ? examples.groups.flat().length : examples.rows.length;
  const milliseconds = 500 + settings.budget / 2 + count ** 2 / 500;

  let findings: Finding[] | undefined;
  while (findings === undefined) {
    const outcome = watch(run, milliseconds, patienceFor);
    if ('result' in outcome) findings = outcome.result;
    else if (hangs.push(outcome.hung) && editsIn(outcome.hung).length === 0) {
      const { role, a } = outcome.hung;
      if (role === 'maker')
        throw misuse(`${a.source()} did not return, and was ended. Give rows that the constructor accepts.`);
      return present(findingOfHang(outcome.hung, true));
    }
  }
  // A fault that shows on the rows themselves comes first.
  const isBroken = findings.some(({ isWarning }) => !isWarning);
  const hang = present(...hangs.map((call) => findingOfHang(call, settings.thorough))).find(({ law }) =>
    settings.laws.includes(law),
  );
  const isDoubtful = isBroken || (examples.origin === 'declared' && !settings.thorough);
  return hang ? [...findings, { ...hang, isWarning: hang.isWarning || isDoubtful }] : findings;
}
