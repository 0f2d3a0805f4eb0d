// Checks the subjects of a project, each once, and each when it is first asked for.
import { escapeText, quoteText } from '../errors/escape-text.js';
import { constructorName } from '../views/view-parts.js';
import { isHang, type Report } from '../contract/judge.js';
import { Catalogue } from '../contract/recipes/declared/catalogue.js';
import type { DeclaredClass, DeclaredFunction } from '../contract/recipes/declared/declared.js';
import { kinship } from '../contract/recipes/declared/kin.js';
import { applySettings } from '../contract/result.js';
import type { Callable } from '../contract/source/callables.js';
import { isAtMost } from '../contract/source/effect.js';
import { runningEffectOf } from '../contract/source/running-effect.js';
import { keySource } from '../contract/source-text.js';
import { describeError } from '../contract/subjects/watchdog.js';
import { lineToAdd, orItsTrouble, parameterNames, verifyClass, type Verification } from '../contract/verify-class.js';
import { hashOf, verifyFunction, type RunningFunction } from '../contract/verify-function.js';
import { rowsIn } from '../contract/verify-generated.js';
import { find, lineageOf, type ProjectSubjects, type ProjectSubject } from './find.js';
import { gathered, ownerOfFault } from './inherited.js';
import { Modules } from './modules.js';
import type { ProjectOptions } from './options.js';
import { runnersLoad } from './runner.js';

type ClassSubject = ProjectSubject & { readonly kind: 'class' };

/** `own` fails its test. `inherited` is reported on an ancestor. */
export type SubjectVerdict =
  { readonly own: readonly Report[]; readonly inherited: readonly Report[] } | { readonly reason: string };

const isClass = (subject: ProjectSubject): subject is ClassSubject => subject.kind === 'class';
const isLeftOut = ({ entry }: ProjectSubject): boolean => entry === false;

function withExcuse(report: Report, { name }: ProjectSubject): Report {
  const { law, ignorable = [], severity, message, witnesses } = report;
  if (severity !== 'fail' || witnesses.length === 0) return report;
  const option =
    ignorable.length > 0 ? `ignored: [${ignorable.map(quoteText).join(', ')}]` : `skip: [${quoteText(law)}]`;
  const entry = isHang(report) ? 'false' : `{ ${option} }`;
  return { ...report, message: `${message} If it is meant, add each: { ${keySource(name)}: ${entry} }.` };
}

export class Project {
  readonly findings: ProjectSubjects;
  readonly catalogue: Catalogue;
  readonly #modules: Modules;
  readonly #classes: ReadonlyMap<DeclaredClass, ClassSubject>;
  readonly #classNames: ReadonlySet<string>;
  readonly #heirs = new Map<ProjectSubject, ClassSubject[]>();
  readonly #kinOf: (one: ClassSubject) => ClassSubject[];
  readonly #outcomes = new Map<ProjectSubject, Promise<Verification>>();
  /** The subject whose values are being made. */
  #current: ProjectSubject | undefined;

  constructor(paths: unknown, options: ProjectOptions) {
    this.findings = find(paths, options);
    this.#modules = new Modules(options.load ?? runnersLoad);
    const { subjects, arguments: others } = this.findings;
    this.#classes = new Map([...subjects, ...others].filter(isClass).map((one) => [one.declared, one]));
    this.#classNames = new Set(subjects.filter(isClass).map(({ declared }) => declared.name));
    this.catalogue = new Catalogue({
      valueAt: (home) => this.#modules.valueAt(home, (this.#current as ProjectSubject).evaluate),
      rowsFor: (declared) => rowsIn((this.#classes.get(declared)?.entry || undefined)?.args),
      isNamed: (declared) => Boolean(this.#classes.get(declared)?.entry),
    });
    const runnable = subjects.filter(isClass).filter((one) => !isLeftOut(one) && this.#obstacleTo(one) === undefined);
    this.#kinOf = kinship(runnable, ({ declared }) => lineageOf(declared));
    for (const heir of runnable) {
      for (const base of lineageOf(heir.declared)
        .slice(1)
        .flatMap((link) => this.#classes.get(link) ?? []))
        if (!isLeftOut(base) && !this.#heirs.get(base)?.push(heir)) this.#heirs.set(base, [heir]);
    }
  }

  /** The subclasses that are checked with a class, since they may share its faults. */
  heirsOf(subject: ProjectSubject): readonly ProjectSubject[] {
    return this.#heirs.get(subject) ?? [];
  }

  /** Why a subject cannot be reached, as far as its source shows. */
  skipReason(subject: ProjectSubject): string | undefined {
    return this.heirsOf(subject).length > 0 ? undefined : this.#obstacleTo(subject);
  }

  /** The hash and key functions that are left alone. */
  uncalledHashes(subject: ProjectSubject): DeclaredFunction[] {
    return subject.entry ? [] : subject.hashes.filter((hash) => hash.effect()?.grade !== 'inert');
  }

  async verdictOn(subject: ProjectSubject): Promise<SubjectVerdict> {
    const outcome = this.#obstacleTo(subject) === undefined ? await this.#outcomeOf(subject) : undefined;
    const shared: [string, Report][] = [];
    let isChecked = outcome !== undefined && 'reports' in outcome;
    for (const heir of this.heirsOf(subject)) {
      const theirs = await this.#outcomeOf(heir);
      if (!('reports' in theirs)) continue;
      isChecked = true;
      for (const report of theirs.reports)
        if (this.#ownerOf(heir, report) === subject && !this.#isExcused(subject, report))
          shared.push([heir.name, report]);
    }
    // A base class that cannot be built is checked through its subclasses.
    if (!isChecked)
      return outcome && 'reason' in outcome ? outcome : { reason: 'None of its subclasses could be built.' };
    const reports = outcome && 'reports' in outcome ? outcome.reports : [];
    const ownerOf = (report: Report): ProjectSubject => this.#ownerOf(subject, report);
    return {
      own: [...gathered(shared), ...reports.filter((report) => ownerOf(report) === subject)].map((report) =>
        withExcuse(report, subject),
      ),
      inherited: reports
        .filter((report) => ownerOf(report) !== subject && !this.#isExcused(ownerOf(report), report))
        .map((report) => withExcuse(report, ownerOf(report))),
    };
  }

  #ownerOf(subject: ProjectSubject, report: Report): ProjectSubject {
    const owner = isClass(subject) ? this.#classes.get(ownerOfFault(subject.declared, report)) : undefined;
    return owner && this.heirsOf(owner).includes(subject) ? owner : subject;
  }

  #isExcused({ settings }: ProjectSubject, { law, ignorable = [] }: Report): boolean {
    return (
      settings.skipped.includes(law) ||
      (ignorable.length > 0 && ignorable.every((path) => settings.ignored.includes(path)))
    );
  }

  #obstacleTo(subject: ProjectSubject): string | undefined {
    const { home, entry, name } = subject;
    const hasRows = entry && entry.args !== undefined;
    if (isClass(subject) && subject.declared.isAbstract && !hasRows && subject.declared.makers().length === 0)
      return 'It is abstract, and no exported class in the paths extends it.';
    if (home.exportedAs === undefined) return 'It is not exported. Export it to have it checked.';
    const effect = isClass(subject) ? subject.declared.equality?.effect() : subject.declared.effect();
    if (entry || effect === undefined || isAtMost(effect, isClass(subject) ? 'writes' : 'inert')) return undefined;
    return `It is not called, since it ${escapeText(effect.cause)}. If that does no harm, add each: { ${keySource(name)}: {} }.`;
  }

  #outcomeOf(subject: ProjectSubject): Promise<Verification> {
    const check = async (): Promise<Verification> => {
      const outcome = await this.#modules
        .loading(() => orItsTrouble(() => this.#verify(subject)))
        .catch((error: unknown) => ({ reason: `Checking it threw ${describeError(error)}.` }));
      // One value, or only empty ones, show nothing.
      const lack =
        'reports' in outcome
          ? outcome.reports.find(({ kind }) => kind === 'one-value' || kind === 'trivial-values')
          : undefined;
      const isBroken =
        'reports' in outcome && outcome.reports.some(({ severity, law }) => severity === 'fail' && law !== 'distinct');
      if ('reports' in outcome && (!lack || isBroken))
        return {
          reports: applySettings(
            outcome.reports.filter((report) => report !== lack),
            subject.settings,
          ),
        };
      // Rows do not help a file that does not load.
      const names = !this.#modules.has(subject.home)
        ? []
        : isClass(subject)
          ? parameterNames(subject)
          : [subject.declared.parameterName];
      const reason = 'reason' in outcome ? outcome.reason : String(lack?.message);
      // An argument's class may be in a file that does not load.
      const cause = this.#modules.troublesOfTypesIn(reason);
      return { reason: [reason, ...cause, lineToAdd(subject.name, names)].join(' ') };
    };
    if (!this.#outcomes.has(subject)) this.#outcomes.set(subject, check());
    return this.#outcomes.get(subject) as Promise<Verification>;
  }

  #verify(subject: ProjectSubject): Verification {
    const { home, entry, evaluate } = subject;
    const isCheckedAlone = (value: object): boolean => this.#classNames.has(constructorName(value));
    const settings = { ...subject.settings, isCheckedAlone };
    const args = entry ? entry.args : undefined;
    const modules = this.#modules;
    const syntaxError = this.findings.syntaxErrors.get(home.file);
    if (syntaxError) return { reason: syntaxError };
    this.#current = subject;
    const value = modules.valueAt(home, evaluate);
    if (typeof value !== 'function') return { reason: modules.troubleWith(home) };

    const running = (declared: DeclaredFunction): RunningFunction => ({
      declared,
      code: modules.valueAt(declared.home, evaluate) as RunningFunction['code'],
      holder: modules.holderOf(declared.home),
    });
    const hashes = subject.hashes.filter((hash) => !this.uncalledHashes(subject).includes(hash)).map(running);
    if (!isClass(subject)) {
      // A declaration file has no source, so the running function must show that it is inert.
      const effect = entry || subject.declared.effect() ? undefined : runningEffectOf(value, value);
      if (effect && effect.grade !== 'inert')
        return { reason: `It is not called, since it ${escapeText(effect.cause)}.` };
      return verifyFunction(
        { role: subject.kind, subject: running(subject.declared), hashes },
        args,
        settings,
        this.catalogue,
      );
    }
    const { declared } = subject;
    const kin = this.#kinOf(subject).flatMap((other) => {
      const type = modules.valueAt(other.home, evaluate);
      return typeof type === 'function' ? { type: type as Callable, declared: other.declared, args: undefined } : [];
    });
    const company = {
      catalogue: this.catalogue,
      kin,
      hashes: hashes.map(hashOf),
      furtherKeys: declared.equality?.furtherKeys,
    };
    return verifyClass({ type: value as Callable, declared }, args, settings, company);
  }
}
