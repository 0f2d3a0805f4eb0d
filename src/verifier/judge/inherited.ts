// A fault in an inherited method belongs to the class that declares the method.
import { escapeText } from '../../errors/escape-text.js';
import type { Report } from './judge.js';
import type { DeclaredClass } from '../subject/declared.js';
import { ORDER_NAMES } from '../subject/method-names.js';
import { packageOf } from '../find/declarations/packages.js';
import { lineageOf } from '../find/find.js';

const MOST_NAMED = 12;

/** An equality that adds to its base's leaves the base's fields to that. */
function firstOverlooker(declared: DeclaredClass, key: string): DeclaredClass | undefined {
  const owner = declared.ownerOf(key);
  const base = owner?.equality?.callsSuper ? owner.base() : undefined;
  return (base && !packageOf(base.home.file) && firstOverlooker(base, key)) || owner;
}

/** The class whose code is to blame: the nearest that declares one of the methods or fields that the report is about. */
export function ownerOfFault(
  declared: DeclaredClass,
  { law, kind, ignorable = [], equalityKey }: Report,
): DeclaredClass {
  // These are about how one class could be built.
  if (
    ['one-value', 'trivial-values', 'unvaried', 'untried', 'limit', 'own-identity'].includes(kind) ||
    law === 'ignored'
  )
    return declared;
  const equality = equalityKey ?? declared.equality?.key ?? '';
  const hashing =
    law === 'has-hash' || law === 'equal-hashes'
      ? [equality, 'hashCode']
      : law.includes('hash')
        ? ['hashCode']
        : [equality];
  const methods = law === 'ordering' ? [equality, ...ORDER_NAMES] : hashing;
  const owners = [
    ...methods.flatMap((key) => (ignorable.length > 0 ? firstOverlooker(declared, key) : declared.ownerOf(key)) ?? []),
    ...ignorable.map((path) => declared.ownerOf(path.split('.')[0] as string) ?? declared),
  ];
  return lineageOf(declared).find((link) => owners.includes(link)) ?? declared;
}

/** Each fault once, with the subclasses that share it. */
export function gathered(shared: readonly (readonly [heir: string, report: Report])[]): Report[] {
  const keyOf = ({ law, kind }: Report): string => `${law} ${kind}`;
  return [...new Set(shared.map(([, report]) => keyOf(report)))].map((key) => {
    const same = shared.filter(([, report]) => keyOf(report) === key);
    const heirs = [...new Set(same.map(([name]) => escapeText(name)))];
    const names =
      heirs.slice(0, MOST_NAMED).join(', ') +
      (heirs.length > MOST_NAMED ? ` and ${heirs.length - MOST_NAMED} more` : '');
    const reports = same.map(([, report]) => report);
    const [first] = [...reports.filter(({ severity }) => severity === 'fail'), ...reports] as [Report];
    const ignorable = first.ignorable && [...new Set(reports.flatMap((report) => report.ignorable ?? []))];
    return { ...first, ignorable, message: `${first.message} It is inherited by ${names}.` };
  });
}
