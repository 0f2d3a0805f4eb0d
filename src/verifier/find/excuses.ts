// Which comments are about a subject.
import type { ts } from 'ts-morph';
import { ORDER_NAMES, saysEqual, saysHash } from '../subject/method-names.js';
import { LAW_NAMES } from '../subject/verdict.js';
import type { Classes } from './declarations/classes.js';
import { excusesIn, headOf, type Excuse } from './declarations/excuse-comments.js';
import type { Candidate } from './declarations/subjects.js';
import { functionOf, hasModifier } from './declarations/symbols.js';
import { textOfPlace } from '../subject/place.js';
import { placeAt } from './names.js';
import type { Flaw } from './read-programs.js';

/** Two programs may each have read its file. */
export const keyOfExcuse = ({ file, position }: Excuse): string => `${file.fileName}@${position}`;

export const leavesOut = ({ kind }: Excuse): boolean => kind === 'leave-out';

function above({ compiler }: Classes, node: ts.Node | undefined): Excuse[] {
  const all = node ? excusesIn(compiler, node.getSourceFile()) : [];
  const lines = node && all.length > 0 ? headOf(compiler, node) : [];
  return all.filter(({ line, kind }) => lines.includes(line) && kind !== 'malformed');
}

export function excusesOfHash(classes: Classes, { home }: Candidate['hashes'][number]): Excuse[] {
  return above(classes, functionOf(classes.compiler, classes.exports.symbolAt(home)));
}

/** Those above a function or a class, and above a class's methods that compare or hash. */
export function excusesAt(classes: Classes, node: ts.Node | undefined): Excuse[] {
  const { ts } = classes.compiler;
  const nameOf = (member: ts.ClassElement): string => member.name?.getText() ?? '';
  const isOfContract = (member: ts.ClassElement): boolean => {
    const name = nameOf(member);
    const takesTwo = ((member as Partial<ts.MethodDeclaration>).parameters?.length ?? 0) > 1 && !name.startsWith('[');
    const isInstances = !hasModifier(classes.compiler, member, ts.ModifierFlags.Static);
    return isInstances && !takesTwo && (saysEqual(name) || saysHash(name) === 'hash' || ORDER_NAMES.includes(name));
  };
  if (!node?.getSourceFile().text.includes('lawful-')) return [];
  const methods = ts.isClassLike(node) ? node.members.filter(isOfContract) : [];
  const hasEquality =
    methods.some((method) => saysEqual(nameOf(method))) ||
    (node as ts.ClassLikeDeclaration).heritageClauses?.[0]?.token === ts.SyntaxKind.ExtendsKeyword;
  // To leave out a hash or an order leaves the equality in.
  const narrowed = (name: string, excuse: Excuse): Excuse => {
    const laws = LAW_NAMES.filter((law) => (ORDER_NAMES.includes(name) ? law === 'ordering' : law.includes('hash')));
    return leavesOut(excuse) && hasEquality && !saysEqual(name)
      ? { ...excuse, kind: 'skip', laws, isWhole: true }
      : excuse;
  };
  return [
    ...new Set([
      ...above(classes, node),
      ...methods.flatMap((method) => above(classes, method).map((excuse) => narrowed(nameOf(method), excuse))),
    ]),
  ];
}

/** Its own, those of its base classes, and those of its hash functions. To leave out a hash function leaves out no more. */
export function excusesOf(classes: Classes, one: Candidate): Excuse[] {
  const nodes: (ts.Node | undefined)[] = [one.node];
  for (let base = one.kind === 'class' ? one.declared.base() : undefined; base; base = base.base())
    nodes.push(classes.symbolsOf(base).symbol.valueDeclaration);
  const ofHashes = one.hashes.flatMap((hash) => excusesOfHash(classes, hash));
  return [...nodes.flatMap((node) => excusesAt(classes, node)), ...ofHashes.filter((excuse) => !leavesOut(excuse))];
}

/** The comments that cannot be read, or that are about no subject. */
export function flawsOfComments(all: readonly Excuse[], attached: readonly Excuse[]): (Flaw & { name: string })[] {
  const keys = new Set(attached.map(keyOfExcuse));
  const astray = all.filter((excuse) => !keys.has(keyOfExcuse(excuse)));
  return astray.map((excuse) => {
    const place = placeAt(excuse.file, excuse.position);
    const fault =
      excuse.kind === 'malformed'
        ? excuse.fault
        : 'This excuse is about no equality or order. Put it right above the declaration, the method or the line on which the function starts, or remove it.';
    return { name: textOfPlace(place), place, reason: `${textOfPlace(place)} ${fault}` };
  });
}
