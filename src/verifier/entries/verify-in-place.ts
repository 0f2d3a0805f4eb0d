// One use of a function, from its source to its reports.
import type { ts } from 'ts-morph';
import type { Report } from '../judge/judge.js';
import type { Settings } from '../subject/options.js';
import { Policy } from '../judge/policy.js';
import { saysApproximate, saysAspect } from '../subject/method-names.js';
import { Stop } from '../subject/meter.js';
import { watch } from '../subject/watchdog.js';
import { calibrate } from '../search/in-place/calibrate.js';
import { overlookedKeys, searchEquality } from '../search/in-place/equalities.js';
import { searchMemo } from '../search/in-place/memo.js';
import { searchOrder } from '../search/in-place/orders.js';
import { membersOf, shapeOf } from '../search/in-place/shapes.js';
import { Trials, type Site } from '../search/in-place/trial.js';
import { isUnknown, type Breach, type Outcome, type Unknown } from '../search/in-place/witnesses.js';

/** The budget is counted in values, and a scene has about this many with their parts. */
const VALUES_PER_SCENE = 16;

/** A function that is found by its name, and that the search by recipes cannot run. */
export interface Named {
  readonly name: string;
  readonly typeNames: readonly string[];
}

export type InPlaceResult = { readonly kind: 'checked'; readonly reports: Report[] } | Unknown;

/** A named equality compares all of a record, unless its name says which aspect. */
function overlookedBy(trials: Trials, { name, typeNames }: Named, ignored: readonly unknown[]): Breach[] {
  const { classes, type } = trials;
  const { checker, ts } = classes.compiler;
  const membersIn = (whole: ts.Type): ts.Symbol[] => {
    const shape = shapeOf(classes, checker.getNonNullableType(whole));
    return shape.kind === 'record' ? [...membersOf(shape.type).values()] : [];
  };
  const isData = (whole: ts.Type): boolean => membersIn(whole).every(({ flags }) => flags & ts.SymbolFlags.Property);
  const fields = membersIn(type).filter(
    (member) => member.flags & ts.SymbolFlags.Property && isData(checker.getTypeOfSymbol(member)),
  );
  const keys = fields.map((field) => field.name);
  if (saysAspect(name, typeNames, keys)) return [];
  // An object with methods may be no mere value, and nothing says which of its members are its state.
  return overlookedKeys(
    trials,
    keys.filter((key) => !ignored.includes(key)),
    isData(type) ? 'overlooked' : 'on-doubtful-value',
  );
}

function search(trials: Trials, { budget, ignored }: Settings, named: Named | undefined): Outcome {
  const scenes = Math.max(Math.ceil(budget / VALUES_PER_SCENE), 8);
  const kind = named ? 'broken' : 'breach-in-use';
  calibrate(trials);
  if (trials.site.use.role === 'memo') return searchMemo(trials, scenes, ignored);
  if (trials.site.use.role === 'order') return searchOrder(trials, scenes, kind);
  const outcome = searchEquality(trials, scenes, kind, !saysApproximate(named?.name ?? ''));
  return named && !isUnknown(outcome) ? [...outcome, ...overlookedBy(trials, named, ignored)] : outcome;
}

/** It throws a `Stop` if the function reaches for something that lifted code does not have. */
export function verifyInPlace(site: Site, settings: Settings, named?: Named): InPlaceResult {
  let outcome = [] as Outcome;
  let isDoubtful = false;
  const hang = watch(() => {
    let trials = new Trials(site);
    const steps = trials.chain.length;
    outcome = search(trials, settings, named);
    // The filters may let too few made-up values through.
    if (isUnknown(outcome) && steps > 0) {
      trials = new Trials(site);
      for (const step of trials.chain) trials.giveUp(step);
      outcome = search(trials, settings, named);
    }
    ({ isDoubtful } = trials);
  });
  if (hang) throw new Stop({ kind: 'endless' });
  if (isUnknown(outcome)) return outcome;
  const policy = new Policy('project', settings.thorough);
  const reports = outcome
    .filter(({ law }) => settings.laws.includes(law))
    .map((breach): Report => {
      const isExcused = isDoubtful && breach.kind === 'broken' && !breach.holdsForAnyList;
      const kind = isExcused ? 'on-doubtful-value' : breach.kind;
      const doubt = isExcused ? ' A filter before the sort could not be applied, and may keep such values out.' : '';
      const { law, witnesses, ignorable } = breach;
      return { law, witnesses, ignorable, kind, message: breach.message + doubt, severity: policy.severityOf(kind) };
    });
  return { kind: 'checked', reports };
}
