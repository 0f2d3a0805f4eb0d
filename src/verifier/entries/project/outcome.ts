// What checking one subject comes to, and the search by recipes on running code, be that lifted or imported.
import { constructorName } from '../../../views/view-parts.js';
import type { Report } from '../../judge/judge.js';
import type { Catalogue } from '../../search/recipes/declared/catalogue.js';
import type { DeclaredClass, DeclaredFunction, Home } from '../../subject/declared.js';
import { lack } from '../../search/recipes/seeds.js';
import type { Callable } from '../../subject/callables.js';
import { orItsTrouble, verifyClass, type Verification } from '../verify-class.js';
import { hashOf, verifyFunction, type RunningFunction } from '../verify-function.js';
import type { SkipCause } from '../../show/skip-reasons.js';
import type { ProjectSubject } from '../../find/find.js';

export type ClassSubject = ProjectSubject & { readonly kind: 'class' };
/** One that is found by its name or its methods. */
export type NamedSubject = Exclude<ProjectSubject, { readonly kind: 'used' }>;

export type Outcome =
  /** `uncalled` names the factories, steps and hash functions that were left alone. */
  | { readonly kind: 'checked'; readonly reports: readonly Report[]; readonly uncalled: readonly string[] }
  | { readonly kind: 'skipped'; readonly cause: SkipCause }
  /** The user can have it checked, by mending a file or giving rows, and its test fails until then. `cure` is the entry to add. */
  | { readonly kind: 'unchecked'; readonly reason: string; readonly cure?: string };

/** What checking a subject needs to know of the others. */
export interface Others {
  readonly kinOf: (one: ClassSubject) => ClassSubject[];
  readonly entryOf: (declared: DeclaredClass) => Exclude<ProjectSubject['entry'], false>;
  readonly classNames: ReadonlySet<string>;
}

/** A subject's code at run time. */
export interface Running {
  readonly catalogue: Catalogue;
  readonly kin: readonly ClassSubject[];
  readonly hashes: readonly DeclaredFunction[];
  valueAt(home: Home): unknown;
  /** The object or class that a function is a member of. */
  holderOf(home: Home): unknown;
}

function search(subject: NamedSubject, running: Running, { classNames }: Others): Verification {
  const { catalogue } = running;
  const isCheckedAlone = (value: object): boolean => classNames.has(constructorName(value));
  const settings = { ...subject.settings, isCheckedAlone };
  const args = subject.entry ? subject.entry.args : undefined;
  const functionOf = (declared: DeclaredFunction): RunningFunction => ({
    declared,
    code: running.valueAt(declared.home) as RunningFunction['code'],
    holder: running.holderOf(declared.home),
  });
  const hashes = running.hashes.map(functionOf);
  if (subject.kind !== 'class')
    return verifyFunction(
      { role: subject.kind, subject: functionOf(subject.declared), hashes },
      args,
      settings,
      catalogue,
    );
  const { declared } = subject;
  const kin = running.kin.flatMap((other) => {
    const type = running.valueAt(other.home);
    return typeof type === 'function' ? { type: type as Callable, declared: other.declared, args: undefined } : [];
  });
  const company = {
    catalogue,
    kin,
    hashes: hashes.map((hash) => hashOf(hash)),
    furtherKeys: declared.equality?.furtherKeys,
  };
  return verifyClass({ type: running.valueAt(subject.home) as Callable, declared }, args, settings, company);
}

/** One value, or only empty ones, show nothing, and so count as none. */
export function verifyRunning(subject: NamedSubject, running: Running, others: Others): Verification {
  const verification = orItsTrouble(() => search(subject, running, others));
  if (verification.kind === 'unbuilt') return verification;
  const { reports } = verification;
  const trivial = reports.find(({ kind }) => kind === 'one-value' || kind === 'trivial-values');
  const isBroken = reports.some(({ severity, law }) => severity === 'fail' && law !== 'distinct');
  return trivial && !isBroken
    ? lack(trivial.message)
    : { kind: 'checked', reports: reports.filter((report) => report !== trivial) };
}
