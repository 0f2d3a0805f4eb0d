// Checks the subjects of a project, each once, and each when it is first asked for.
import type { Report } from '../../judge/judge.js';
import type { DeclaredClass } from '../../subject/declared.js';
import { kinship } from '../../search/recipes/declared/kin.js';
import { applySettings } from '../../judge/result.js';

import { describeError, onLiftedCode } from '../../subject/watchdog.js';
import type { Checked } from '../../show/finding.js';
import { describeSkip, type SkipCause } from '../../show/skip-reasons.js';
import { type Audience } from '../../subject/options.js';
import { excused, needlessParts, type Recheck } from '../../judge/excused.js';
import { excusesAt, keyOfExcuse } from '../../find/excuses.js';
import type { Selection } from '../../find/files.js';
import { find, lineageOf, type ProjectSubjects, type ProjectSubject } from '../../find/find.js';
import { Importer, predictedHarmOf } from './imported.js';
import { gathered, ownerOfFault } from '../../judge/inherited.js';
import { checkLifted, goesByUse } from './lifted.js';
import type { ProjectOptions } from '../../find/options.js';
import type { ClassSubject, NamedSubject, Others, Outcome } from './outcome.js';

export type SubjectVerdict =
  | Omit<Checked, 'name' | 'place' | 'isAmongTags' | 'seed'>
  | { readonly kind: 'skipped' | 'unchecked'; readonly reason: string; readonly cure?: string | undefined };

/** `lacked` is what kept it from being lifted, if the user has not asked for the import. */
type Plan = Outcome | { readonly kind: 'import'; readonly lacked?: SkipCause };

/** What the runner may supply, and lifting cannot. */
const CURED_BY_IMPORT: readonly SkipCause['kind'][] = ['untrusted', 'unreadable', 'broken', 'named'];

const isClass = (subject: ProjectSubject): subject is ClassSubject => subject.kind === 'class';
const isLeftOut = ({ entry }: ProjectSubject): boolean => entry === false;

const isOutcome = (plan: Plan): plan is Outcome => plan.kind !== 'import';
const isUnchecked = ({ kind }: Outcome): boolean => kind === 'unchecked';

/** By the outcomes of a class and its subclasses. A subclass that cannot be built fails, and its base need not as well. */
function isSkipped(all: readonly Outcome[]): boolean {
  return all.every(({ kind }) => kind !== 'checked') && (all[0]?.kind === 'skipped' || all.slice(1).some(isUnchecked));
}

function isAbstract(subject: ProjectSubject): boolean {
  const hasRows = subject.entry && subject.entry.args !== undefined;
  return isClass(subject) && subject.declared.isAbstract && !hasRows && subject.declared.makers().length === 0;
}

export class Project {
  readonly findings: ProjectSubjects;
  /** The subjects that are not left out. */
  readonly wanted: readonly ProjectSubject[];
  readonly #options: ProjectOptions;
  readonly #audience: Audience;
  readonly #others: Others;
  readonly #importer: Importer;
  readonly #classes: ReadonlyMap<DeclaredClass, ClassSubject>;
  readonly #heirs = new Map<ProjectSubject, ClassSubject[]>();
  readonly #plans = new Map<ProjectSubject, Plan>();
  readonly #outcomes = new Map<ProjectSubject, Promise<Outcome>>();
  /** What each checked subject needs of its comments. */
  readonly #needed = new Map<ProjectSubject, readonly string[]>();

  constructor(selection: Selection, options: ProjectOptions, audience: Audience) {
    this.findings = find(selection, options, audience);
    this.#audience = audience;
    this.#options = options;
    const { subjects, arguments: others } = this.findings;
    this.wanted = subjects.filter((one) => !isLeftOut(one));
    this.#classes = new Map([...subjects, ...others].filter(isClass).map((one) => [one.declared, one]));
    const concrete = subjects.filter(isClass).filter((one) => !isLeftOut(one) && !isAbstract(one));
    const kinOf = kinship(concrete, ({ declared }) => lineageOf(declared));
    this.#others = {
      kinOf: ({ declared }) => kinOf(this.#classes.get(declared) as ClassSubject),
      entryOf: (declared) => this.#classes.get(declared)?.entry || undefined,
      classNames: new Set(subjects.filter(isClass).map(({ declared }) => declared.name)),
    };
    this.#importer = new Importer(options.load, this.#others);
    for (const heir of concrete) {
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

  /** Why a subject is skipped, if that shows without an import. A lifted subject is checked to find out. */
  skipReason(subject: ProjectSubject): string | undefined {
    const plans = [subject, ...this.heirsOf(subject)].map((one) => this.#planOf(one));
    return plans.every(isOutcome) && isSkipped(plans) ? this.#reasonOf(subject, plans) : undefined;
  }

  async verdictOn(subject: ProjectSubject): Promise<SubjectVerdict> {
    const outcome = await this.#outcomeOf(subject);
    const all = [outcome];
    const shared: [string, Report][] = [];
    for (const heir of this.heirsOf(subject)) {
      const theirs = await this.#outcomeOf(heir);
      all.push(theirs);
      for (const report of theirs.kind === 'checked' ? theirs.reports : [])
        if (this.#ownerOf(heir, report) === subject && !this.#isExcused(subject, report))
          shared.push([heir.name, report]);
    }
    // A base class that cannot be built is checked through its subclasses.
    if (!all.some(({ kind }) => kind === 'checked')) {
      const cure = outcome.kind === 'unchecked' && !isSkipped(all) ? outcome.cure : undefined;
      return { kind: isSkipped(all) ? 'skipped' : 'unchecked', reason: this.#reasonOf(subject, all), cure };
    }
    const { reports = [], uncalled = [] } = outcome.kind === 'checked' ? outcome : {};
    const ownerOf = (report: Report): ProjectSubject => this.#ownerOf(subject, report);
    return {
      kind: 'checked',
      own: [
        ...gathered(shared),
        ...reports.filter((report) => ownerOf(report) === subject),
        ...(await this.#needlessExcusesOf(subject)),
      ],
      inherited: reports
        .filter((report) => ownerOf(report) !== subject && !this.#isExcused(ownerOf(report), report))
        .map((report) => [ownerOf(report).name, report]),
      uncalled,
      isExcused:
        (this.#needed.get(subject) ?? []).length > 0 || (outcome.kind !== 'checked' && subject.excuses.length > 0),
    };
  }

  /** A comment is judged once, where it stands, and only if all that it holds for could be checked. */
  async #needlessExcusesOf(subject: ProjectSubject): Promise<Report[]> {
    const reports: Report[] = [];
    for (const excuse of subject.excuses) {
      const isIt = (other: typeof excuse): boolean => keyOfExcuse(other) === keyOfExcuse(excuse);
      const sharers = this.wanted.filter(({ excuses }) => excuses.some(isIt));
      const owner = sharers.find(({ classes, node }) => excusesAt(classes, node).some(isIt)) ?? sharers[0];
      if (owner !== subject || !this.findings.excuses.some(isIt)) continue;
      for (const one of sharers) await this.#outcomeOf(one);
      const needed = sharers.filter((one) => !isAbstract(one)).map((one) => this.#needed.get(one));
      if (needed.every((some) => some !== undefined)) reports.push(...needlessParts(excuse, needed.flat()));
    }
    return reports;
  }

  /** The first outcome is the subject's own, and the others are those of its subclasses. */
  #reasonOf(subject: ProjectSubject, [own, ...heirs]: readonly Outcome[]): string {
    const [heir] = heirs;
    if (heirs.some(isUnchecked))
      return 'It is checked through its subclasses, whose tests say why none could be built.';
    if (own?.kind === 'unchecked') return own.reason;
    const { cause } = own as Outcome & { kind: 'skipped' };
    if (cause.kind !== 'abstract' || heir === undefined)
      return describeSkip(cause, this.#audience, {
        name: subject.name,
        isExported: subject.home.exportedAs !== undefined,
      });
    return `None of its subclasses could be built.${heir.kind === 'skipped' ? ` Of the first: ${describeSkip(heir.cause, this.#audience)}` : ''}`;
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

  #planOf(subject: ProjectSubject): Plan {
    if (!this.#plans.has(subject)) this.#plans.set(subject, this.#plan(subject));
    return this.#plans.get(subject) as Plan;
  }

  #plan(subject: ProjectSubject): Plan {
    const { home, entry } = subject;
    const syntaxError = this.findings.syntaxErrors.get(home.file);
    if (syntaxError) return { kind: 'unchecked', reason: syntaxError.reason };
    if (isAbstract(subject)) return { kind: 'skipped', cause: { kind: 'abstract' } };
    if (this.#audience === 'command') {
      const lifted = this.#lift(subject);
      return lifted.kind === 'unchecked'
        ? { kind: 'skipped', cause: { kind: 'unbuilt', reason: lifted.reason } }
        : lifted;
    }
    const canImport = subject.kind !== 'used' && home.exportedAs !== undefined;
    const isAsked = (this.#options.load !== undefined || Boolean(entry)) && !goesByUse(subject);
    const lifted = canImport && (isAsked || /\.d\.[cm]?ts$/.test(home.file)) ? undefined : this.#lift(subject);
    const lacked = lifted?.kind === 'skipped' && CURED_BY_IMPORT.includes(lifted.cause.kind) ? lifted.cause : undefined;
    if (lifted && !(lacked && canImport && !goesByUse(subject))) return lifted;
    const effect = predictedHarmOf(subject as NamedSubject);
    if (effect === undefined) return { kind: 'import', ...(lacked && lacked.kind !== 'named' && { lacked }) };
    const isLackToBlame = lacked && lacked.kind !== 'named' && effect.grade !== 'acts';
    return { kind: 'skipped', cause: isLackToBlame ? lacked : { kind: 'may-act', effect } };
  }

  #lift(subject: ProjectSubject): Outcome {
    try {
      return onLiftedCode(() => checkLifted(subject, this.#others, this.#options.trust ?? []));
    } catch (error) {
      return { kind: 'unchecked', reason: `Checking it threw ${describeError(error)}.` };
    }
  }

  #outcomeOf(subject: ProjectSubject): Promise<Outcome> {
    const check = async (): Promise<Outcome> => {
      const plan = this.#planOf(subject);
      const outcome = plan.kind === 'import' ? await this.#importer.check(subject as NamedSubject) : plan;
      const recheck: Recheck = async (settings) => {
        const variant = { ...subject, settings };
        const again =
          plan.kind === 'import' ? await this.#importer.check(variant as NamedSubject) : this.#lift(variant);
        return again.kind === 'checked' ? again.reports : undefined;
      };
      if (outcome.kind === 'checked') {
        const { reports, needed } = await excused(subject, outcome.reports, recheck);
        this.#needed.set(subject, needed);
        return { ...outcome, reports: applySettings(reports, subject.settings) };
      }
      // Nobody has asked for a file that turns out not to load.
      const lacked = plan.kind === 'import' ? plan.lacked : undefined;
      if (lacked && !this.#importer.hasLoaded(subject as NamedSubject)) return { kind: 'skipped', cause: lacked };
      return lacked?.kind === 'untrusted' && outcome.kind === 'unchecked'
        ? { ...outcome, reason: `${describeSkip(lacked, 'test')} ${outcome.reason}` }
        : outcome;
    };
    if (!this.#outcomes.has(subject)) this.#outcomes.set(subject, check());
    return this.#outcomes.get(subject) as Promise<Outcome>;
  }
}
