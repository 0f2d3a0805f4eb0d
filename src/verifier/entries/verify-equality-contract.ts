import { escapeText, quoteText } from '../../errors/escape-text.js';
import { isObject, misuse } from '../../errors/misuse.js';
import type { Report } from '../judge/judge.js';
import { catalogueOf } from './module.js';
import { settingsOf, type ContractOptions, type Settings, type ValueOf } from '../subject/options.js';
import { build } from '../search/recipes/build.js';
import { declarationOf, type DeclaredClass, type DeclaredTypes } from '../subject/declared.js';
import { seedsOfGroups } from '../search/recipes/groups.js';
import type { Call } from '../search/recipes/recipe.js';
import { makerForRows, wayOfRows } from '../search/recipes/rows.js';
import { applySettings, resultOf } from '../judge/result.js';
import type { Callable } from '../subject/callables.js';
import { classSubject } from '../subject/class-subject.js';
import { valueOf } from '../subject/watchdog.js';
import type { ContractResult } from '../subject/verdict.js';
import { verifyClass, withDeclaration, type Verification } from './verify-class.js';
import { isGenerated, rowsIn } from './verify-generated.js';
import { verify, watched } from './verify.js';

function verifyAlone(subject: unknown, args: unknown, settings: Settings): Verification {
  if (typeof subject === 'function') {
    if (args !== undefined) return verifyClass({ type: subject as Callable, declared: undefined }, args, settings);
    throw misuse('There are no rows. Pass { args } with two rows of arguments that differ in every one, or { types }.');
  }
  const seeds = seedsOfGroups(subject);
  if (args === undefined && settings.ignored.length === 0)
    return { kind: 'checked', reports: verify(classSubject(settings), seeds, settings) };
  throw misuse('args and ignored need a class or a factory. Groups already say which values are equal.');
}

/** One of the values that a factory or groups give. */
function exampleOf(subject: unknown, args: unknown): unknown {
  if (typeof subject !== 'function') return (subject as unknown[][] | undefined)?.[0]?.[0];
  const first = (): Call =>
    wayOfRows(makerForRows(subject as Callable), rowsIn(args), classSubject()).recipes[0] as Call;
  return args === undefined ? undefined : watched(() => valueOf(build(first())));
}

function verifyDeclared(subject: unknown, args: unknown, types: DeclaredTypes, given: Settings): Verification {
  const find = (type: unknown): DeclaredClass | undefined =>
    typeof type === 'function' ? declarationOf(types, type.name, type) : undefined;
  const own = find(subject);
  const example = own ? undefined : exampleOf(subject, args);
  const declared = own ?? find(isObject(example) && example.constructor);
  if (declared === undefined)
    throw misuse(
      `${quoteText(types.file)} does not export the class of ${subjectName(subject)}. Give declaredIn the file that does.`,
    );

  const othersHaveHash = [...types.classes.values()].some((other) => other !== declared && other.hasHash);
  const settings = { ...given, laws: given.laws.filter((law) => othersHaveHash || law !== 'has-hash') };
  if (own === undefined) return verifyAlone(subject, args, withDeclaration(settings, declared));
  const type = subject as Callable;
  return verifyClass({ type, declared }, args, settings, {
    catalogue: catalogueOf(types, new Map([[own.name, type]]), (other) =>
      other === type && args !== undefined ? {} : undefined,
    ),
  });
}

function subjectName(subject: unknown): string {
  return escapeText(typeof subject === 'function' ? subject.name : '') || 'the subject';
}

function reportsIn(outcome: Verification, subject: unknown): Report[] {
  if (outcome.kind === 'checked') return outcome.reports;
  throw misuse(
    `${subjectName(subject)} cannot be built from its types. ${outcome.reason} Pass { args }, or check its module with toSatisfyEqualityContracts, which takes rows for the other classes.`,
  );
}

/**
 * Checks that a type's equality, hash and order keep their laws. It takes a class or a factory with rows of
 * arguments, or groups of values that are equal within a group and unequal between groups.
 *
 * @example
 * verifyEqualityContract(Money, { args: [[100, 'USD'], [250, 'EUR']] }).ok;
 */
export function verifyEqualityContract<Subject>(
  subject: Subject,
  options?: ContractOptions<ValueOf<Subject>>,
): ContractResult {
  const settings = settingsOf(options as ContractOptions | undefined);
  const { args, types } = options ?? {};
  const outcome = types ? verifyDeclared(subject, args, types, settings) : verifyAlone(subject, args, settings);
  return resultOf(applySettings(reportsIn(outcome, subject), settings), isGenerated(args) ? args.seed : options?.seed);
}
