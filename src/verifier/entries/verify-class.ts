// One class, with the user's rows or its declared types, and in the company of the classes around it.
import { escapeText } from '../../errors/escape-text.js';
import { isMisuse } from '../../errors/misuse.js';
import type { Report } from '../judge/judge.js';
import type { Settings } from '../subject/options.js';
import { subjectOf, type Catalogue } from '../search/recipes/declared/catalogue.js';
import { admitsForeign, type DeclaredClass } from '../subject/declared.js';
import { makerOf } from '../search/recipes/maker.js';
import { makerForRows, wayOfRows } from '../search/recipes/rows.js';
import { isLack, lack, type Lack, type Seeds, type Way } from '../search/recipes/seeds.js';
import { constantWays } from '../search/recipes/undeclared.js';
import { isClass, parametersOf, type Callable } from '../subject/callables.js';
import { keySource } from '../../report/source-text.js';
import { classSubject, type Choices } from '../subject/class-subject.js';
import { unlessStopped } from '../subject/meter.js';
import { isGenerated, rowsIn, verifyGenerated } from './verify-generated.js';
import { verify, watched } from './verify.js';

/** A class or a factory at run time, with its declaration if there is one. */
export interface RunningClass {
  readonly type: Callable;
  readonly declared: DeclaredClass | undefined;
}

export interface Company extends Pick<Choices, 'furtherKeys' | 'hashes'> {
  readonly catalogue: Catalogue;
  /** The classes that it should meet, with the rows that the user has given for them. */
  readonly kin?: readonly (RunningClass & { readonly args: unknown })[];
}

/** The reports on a subject, or why no value of it could be built. */
export type Verification = { readonly kind: 'checked'; readonly reports: Report[] } | Lack;

/** Among many subjects, the bad rows of one fail that one alone. */
export function orItsTrouble<T>(action: () => T): T | Lack {
  try {
    return action();
  } catch (error) {
    if (isMisuse(error)) return lack(error.message);
    throw error;
  }
}

/** What the declared parameter of the equality says about the values that it is handed. */
export function withDeclaration(settings: Settings, declared: DeclaredClass | undefined): Settings {
  const { equality } = declared ?? {};
  if (equality === undefined) return settings;
  if (equality.kind === 'order') return { ...settings, laws: settings.laws.filter((law) => law !== 'has-hash') };
  return { ...settings, admitsForeign: (value) => admitsForeign(equality, value) };
}

/** `names` are those of the parameters. Without any, rows cannot help. */
export function lineToAdd(name: string, names: readonly (string | undefined)[]): string {
  if (names.length === 0) return `Add each: { ${keySource(name)}: false } to leave it out.`;
  const row = (number: number): string =>
    `[${names.map((one) => escapeText(`${one ?? 'value'}${number}`)).join(', ')}]`;
  return `Add each: { ${keySource(name)}: { args: [${row(1)}, ${row(2)}] } }, or ${keySource(name)}: false to leave it out.`;
}

export function parameterNames({ type, declared }: Partial<RunningClass>): (string | undefined)[] {
  return (declared?.makers()[0]?.parameters ?? parametersOf(type)).map(({ name }) => name);
}

/** Whether the types let an instance of `other` into the equality of a class. */
function mayBeHanded(other: DeclaredClass | undefined, declared: DeclaredClass): boolean {
  const accepted = declared.equality?.acceptsOnly;
  if (accepted === undefined) return true;
  const descends = (link: DeclaredClass | undefined): boolean =>
    link !== undefined && (accepted.includes(link) || descends(link.base()));
  return other ? descends(other) : !accepted.includes(declared);
}

function kinWays({ type, declared }: RunningClass, { catalogue, kin = [] }: Company): NonNullable<Seeds['kin']> {
  return kin.flatMap((other) => {
    const isSibling = !(type.prototype instanceof other.type);
    if (isSibling && declared && !mayBeHanded(other.declared, declared)) return [];
    const ofRows = (): Way[] =>
      other.args === undefined ? [] : [wayOfRows(makerOf(other.type), rowsIn(other.args), classSubject())];
    // Another class's trouble is reported on that class.
    const ways = unlessStopped(() =>
      orItsTrouble(() => (other.declared ? catalogue.waysTo(other.declared).ways : ofRows())),
    );
    const [way] = Array.isArray(ways) ? (ways as Way[]) : [];
    return way ? [{ ...way, isSibling }] : [];
  });
}

export function verifyClass(one: RunningClass, args: unknown, settings: Settings, company?: Company): Verification {
  const { type, declared } = one;
  const subject = declared ? subjectOf(declared, { ...settings, ...company }) : classSubject(settings);
  const rows = rowsIn(args);
  const prepare = (): Seeds | Lack => {
    const kin = company && settings.by === undefined ? kinWays(one, company) : [];
    const context = declared &&
      company && {
        clues: declared.clues(),
        guess: company.catalogue.guessFor(declared),
      };
    if (rows !== undefined) {
      const way =
        declared && company
          ? company.catalogue.wayOfRows(declared, rows, subject)
          : wayOfRows(makerForRows(type, settings), rows, subject);
      return {
        origin: 'rows',
        ways: [way, ...(isClass(type) && settings.by === undefined ? constantWays(type) : [])],
        kin,
        ...context,
      };
    }
    if (!declared || !company) return lack('It has no rows, and no types declare it.');
    const { ways, lack: lacking = lack('It can only be built from itself.') } = company.catalogue.waysTo(declared);
    return ways.length > 0 ? { origin: 'declared', ways, kin, ...context } : lacking;
  };
  const seeds = watched(prepare, (reason) => company?.catalogue.abandon(reason));
  if (isLack(seeds)) return seeds;
  const own = withDeclaration(settings, declared);
  return {
    kind: 'checked',
    reports: isGenerated(args)
      ? verifyGenerated(subject, (seeds.ways[0] as Way).maker, args, own)
      : verify(subject, seeds, own),
  };
}
