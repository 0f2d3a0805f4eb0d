// Checks a subject on a private copy of its code.
import type { ts } from 'ts-morph';
import { escapeText } from '../../../errors/escape-text.js';
import type { Report } from '../../judge/judge.js';
import { Policy } from '../../judge/policy.js';
import { Catalogue } from '../../search/recipes/declared/catalogue.js';
import type { DeclaredClass, DeclaredFunction, Home } from '../../subject/declared.js';
import { codeOf } from '../../search/recipes/print.js';
import type { Call } from '../../search/recipes/recipe.js';
import { Stop, stopIn, unlessStopped, type StopCause } from '../../subject/meter.js';
import { noticingStoppedMakers, valueOf } from '../../subject/watchdog.js';
import { rowsIn } from '../verify-generated.js';
import type { Use } from '../../find/declarations/slots.js';
import { isCode } from '../../find/declarations/symbols.js';
import { verifyInPlace } from '../verify-in-place.js';
import type { ProjectSubject } from '../../find/find.js';
import { rowsToAdd } from './imported.js';
import { LiftedCopy } from './lifted-copy.js';
import { verifyRunning, type NamedSubject, type Others, type Outcome } from './outcome.js';
import { programOf } from './source-program.js';

const skipped = (cause: StopCause): Outcome => ({ kind: 'skipped', cause });

function checkInPlace(subject: ProjectSubject, uses: readonly Use[], trust: readonly string[]): Outcome {
  const { classes, settings, home } = subject;
  const named =
    subject.kind === 'equality' || subject.kind === 'order'
      ? { name: home.name.split('.').at(-1) as string, typeNames: subject.declared.typeNames }
      : undefined;
  const site = { classes, lifter: programOf(subject).believingLifter, trusted: trust, seed: settings.seed };
  const code = subject.node as ts.FunctionLikeDeclaration;
  const results = unlessStopped(() => uses.map((use) => verifyInPlace({ ...site, code, use }, settings, named)));
  if (results instanceof Stop) return skipped(results.reason);
  const [first] = results;
  if (first && first.kind !== 'checked' && results.every(({ kind }) => kind !== 'checked'))
    return { kind: 'skipped', cause: { kind: first.kind, hint: first.breaches[0] } };
  return {
    kind: 'checked',
    reports: results.flatMap((one) => (one.kind === 'checked' ? one.reports : [])),
    uncalled: [],
  };
}

function endlessMaker(recipe: Call): Report {
  return {
    ...{ law: 'consistent', kind: 'endless-maker', severity: new Policy('project', false).severityOf('endless-maker') },
    message:
      'Building a did not come to an end, so such values were left out. If the arguments are invalid, have the constructor reject them.',
    witnesses: [{ name: 'a', value: undefined, source: codeOf(recipe) }],
  };
}

function checkByRecipes(
  subject: NamedSubject,
  hashes: readonly DeclaredFunction[],
  others: Others,
  trust: readonly string[],
): Outcome {
  const copy = new LiftedCopy(subject, trust);
  const own = stopIn(copy.at(subject.home));
  if (own) return skipped(own.reason);
  /** Why an argument's class, a factory or a step could not be used, with its name. */
  const stops: [StopCause, string][] = [];
  let endless: Call | undefined;
  const valueAt = (home: Home): unknown => {
    const stop = stopIn(copy.at(home));
    if (stop && hashes.some((hash) => hash.home === home)) throw stop;
    if (stop) stops.push([stop.reason, home.name]);
    return valueOf(copy.at(home));
  };
  const entryOf = (declared: DeclaredClass): ReturnType<Others['entryOf']> => {
    const entry = others.entryOf(declared);
    const isKin = kin.some((other) => other.declared === declared);
    if (entry && subject.home.exportedAs && declared !== subject.declared && !isKin) throw new Stop({ kind: 'named' });
    return entry;
  };
  // Rows may hold imported values, which a copy of their class would not know.
  const kin = (subject.kind === 'class' ? others.kinOf(subject) : []).filter(
    ({ entry }) => !entry || entry.args === undefined,
  );
  const catalogue = new Catalogue({
    valueAt,
    rowsFor: (declared) => rowsIn(entryOf(declared)?.args),
    isNamed: () => false,
    isContained: true,
    // A copy that trusts the package of its base class may get further.
    ...(copy.trustsMore ? {} : { hopeless: programOf(subject).hopeless }),
  });
  const notice = ({ reason }: Stop, about: unknown): void => {
    const { recipe } = (about ?? {}) as { recipe?: Call };
    if (reason.kind === 'endless') endless ??= recipe;
    else if (recipe) stops.push([reason, (recipe.steps.at(-1) ?? recipe).maker.name]);
  };

  const running = { catalogue, kin, hashes, valueAt, holderOf: (home: Home) => copy.holderOf(home) };
  const verification = unlessStopped(() =>
    noticingStoppedMakers(notice, () => verifyRunning(subject, running, others)),
  );
  if (verification instanceof Stop) return skipped(verification.reason);
  if (verification.kind === 'checked') {
    // Where a part could only be left empty, all values may be alike for a function that compares just that.
    const [unvaried, broken] = ['unvaried', 'broken'].map((wanted) =>
      verification.reports.find(({ law, kind }) => law === 'distinct' && kind === wanted),
    );
    if (unvaried && broken && !subject.home.exportedAs)
      return { kind: 'skipped', cause: { kind: 'unbuilt', reason: unvaried.message } };
    const uncalled = [...catalogue.uncalled, ...new Set(stops.map(([, name]) => escapeText(name)))];
    return {
      kind: 'checked',
      reports: [...verification.reports, ...(endless ? [endlessMaker(endless)] : [])],
      uncalled,
    };
  }
  const [cause] = stops.find(([{ kind }]) => kind === 'acts') ?? stops[0] ?? [];
  if (cause) return skipped(cause);
  const lack = { reason: verification.reason, cure: rowsToAdd(subject) };
  return subject.home.exportedAs || subject.entry
    ? { kind: 'unchecked', ...lack }
    : { kind: 'skipped', cause: { kind: 'unbuilt', ...lack } };
}

/** Whether only its own use of its values says what they are. */
export function goesByUse(subject: ProjectSubject): boolean {
  if (subject.kind === 'used' || subject.kind === 'class') return subject.kind === 'used';
  const hasRows = subject.entry && subject.entry.args !== undefined;
  return subject.declared.isUntyped && !hasRows && isCode(subject.classes.compiler, subject.node);
}

export function checkLifted(subject: ProjectSubject, others: Others, trust: readonly string[]): Outcome {
  if (subject.kind === 'used') return checkInPlace(subject, subject.uses, trust);
  const inPlace = (): Outcome =>
    checkInPlace(subject, [{ role: subject.kind as Use['role'], takes: undefined }], trust);
  if (goesByUse(subject)) return inPlace();
  const outcome = checkByRecipes(subject, subject.hashes, others, trust);
  if (outcome.kind !== 'skipped') return outcome;
  const { kind } = outcome.cause;
  if (
    subject.kind !== 'class' &&
    (kind === 'captures' || kind === 'unbuilt') &&
    isCode(subject.classes.compiler, subject.node)
  ) {
    const second = inPlace();
    return second.kind === 'checked' || kind === 'captures' ? second : outcome;
  }
  // It may be a hash function that was stopped.
  const alone = subject.hashes.length > 0 ? checkByRecipes(subject, [], others, trust) : outcome;
  return alone.kind === 'checked'
    ? { ...alone, uncalled: [...alone.uncalled, ...subject.hashes.map(({ home }) => home.name)] }
    : alone;
}
