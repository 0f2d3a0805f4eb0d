// Checks a subject on the project's real modules. Nothing contains their effects, so those are predicted from the source.
import { Catalogue } from '../../search/recipes/declared/catalogue.js';
import type { Home } from '../../subject/declared.js';
import { lack } from '../../search/recipes/seeds.js';
import { isAtMost, type Effect } from '../../subject/effect.js';
import { runningEffectOf } from '../../obtain/running-effect.js';
import { describeError } from '../../subject/watchdog.js';
import { lineToAdd, parameterNames, type Verification } from '../verify-class.js';
import { rowsIn } from '../verify-generated.js';
import { describeSkip } from '../../show/skip-reasons.js';
import { Modules } from '../../obtain/modules.js';
import type { Load } from '../../find/options.js';
import { verifyRunning, type NamedSubject, type Others, type Outcome } from './outcome.js';
import { runnersLoad } from '../../obtain/runner.js';
import { programOf } from './source-program.js';

/** What keeps it from being called, as far as its source shows. What the user names is always run. */
export function predictedHarmOf({ kind, declared, entry }: NamedSubject): Effect | undefined {
  const effect = entry ? undefined : declared.effect();
  return effect && !isAtMost(effect, kind === 'class' ? 'writes' : 'inert') ? effect : undefined;
}

/** Ends the reason why a subject could not be built. */
export function rowsToAdd(subject: NamedSubject): string {
  return lineToAdd(subject.name, subject.kind === 'class' ? parameterNames(subject) : [subject.declared.parameterName]);
}

export class Importer {
  readonly #load: Load | undefined;
  readonly #others: Others;
  #modules: Modules;
  #catalogue: Catalogue;
  /** The subject whose values are being made. */
  #current: NamedSubject | undefined;

  constructor(load: Load | undefined, others: Others) {
    this.#load = load;
    this.#others = others;
    [this.#modules, this.#catalogue] = this.#afresh();
  }

  #afresh(): [Modules, Catalogue] {
    const others = this.#others;
    const catalogue = new Catalogue({
      valueAt: (home) => this.#valueAt(home),
      rowsFor: (declared) => rowsIn(others.entryOf(declared)?.args),
      isNamed: (declared) => others.entryOf(declared) !== undefined,
    });
    return [new Modules(this.#load ?? runnersLoad), catalogue];
  }

  async check(subject: NamedSubject): Promise<Outcome> {
    // A class that is loaded anew does not know the instances of the old one.
    if (!this.#load && (await this.#modules.areDropped())) [this.#modules, this.#catalogue] = this.#afresh();
    const modules = this.#modules;
    const isSafe = (hash: NamedSubject['hashes'][number]): boolean =>
      hash.home.exportedAs !== undefined && (Boolean(subject.entry) || hash.effect()?.grade === 'inert');
    const verification = await modules
      .loading(() => this.#verify(subject, subject.hashes.filter(isSafe)))
      .catch((error: unknown) => lack(`Checking it threw ${describeError(error)}.`));
    if (verification.kind === 'checked') {
      const hashes = subject.hashes.filter((hash) => !isSafe(hash)).map(({ home }) => home.name);
      return { kind: 'checked', reports: verification.reports, uncalled: [...this.#catalogue.uncalled, ...hashes] };
    }
    const { reason, needs } = verification;
    // Rows do not help a file that does not load, but it may be that of an argument's class.
    const cure = modules.has(subject.home) ? rowsToAdd(subject) : lineToAdd(subject.name, []);
    return {
      kind: 'unchecked',
      reason: [reason, ...needs.flatMap(({ home }) => modules.loadFailure(home) ?? [])].join(' '),
      cure,
    };
  }

  hasLoaded({ home }: NamedSubject): boolean {
    return this.#modules.has(home);
  }

  #valueAt(home: Home): unknown {
    return this.#modules.valueAt(home, programOf(this.#current as NamedSubject).evaluate);
  }

  #verify(subject: NamedSubject, hashes: NamedSubject['hashes']): Verification {
    this.#current = subject;
    const value = this.#valueAt(subject.home);
    if (typeof value !== 'function') return lack(this.#modules.troubleWith(subject.home));
    // A declaration file has no source, so the running function must show that it is inert.
    const isRead = subject.kind === 'class' || subject.entry || subject.declared.effect();
    const effect = isRead ? undefined : runningEffectOf(value, value);
    if (effect && effect.grade !== 'inert') return lack(describeSkip({ kind: 'may-act', effect }, 'test'));
    const kin = subject.kind === 'class' ? this.#others.kinOf(subject) : [];
    const running = {
      ...{ catalogue: this.#catalogue, hashes },
      kin: kin.filter((other) => other.home.exportedAs && !predictedHarmOf(other)),
      valueAt: (home: Home) => this.#valueAt(home),
      holderOf: (home: Home) => this.#modules.holderOf(home),
    };
    return verifyRunning(subject, running, this.#others);
  }
}
