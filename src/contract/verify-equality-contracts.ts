import { escapeText, quoteText } from '../errors/escape-text.js';
import { requireKnownOptions } from '../errors/known-options.js';
import { isMisuse, isObject, isThenable, misuse, wrongArgument } from '../errors/misuse.js';
import { nearestSpelling } from '../checkers/spelling.js';
import { examine } from './examine.js';
import { declarationOf, type DeclaredClass } from './inputs/declared/declared-class.js';
import { declaredInput, inContext } from './inputs/declared/declared.js';
import { Workshop } from './inputs/declared/workshop.js';
import type { Table } from './inputs/input.js';
import type { Type } from './inputs/maker.js';
import { exportsOf, hasEquality, hasHash, kinship } from './inputs/module.js';
import { parametersOf } from './methods/type-source.js';
import { settingsOf, type ContractOptions, type ValueOf } from './options.js';
import { resultOf } from './result.js';
import { keySource } from './source-text.js';
import type { ContractResult } from './verdict.js';

const SHARED = ['types', 'skip', 'strict', 'thorough', 'budget', 'seed'] as const;

/** The options beside `each` hold for every class. */
export interface ContractsOptions<Module = unknown> extends Pick<ContractOptions, (typeof SHARED)[number]> {
  /** The options for single classes, by the names of their exports. `false` leaves a class out. */
  readonly each?: {
    readonly [Name in keyof Module]?: Omit<ContractOptions<ValueOf<Module[Name]>>, 'types'> | false;
  } & {
    readonly [name: string]: object | false | undefined;
  };
}

export interface ContractsResult {
  /** Whether every class was checked, and none breaks a law. */
  readonly ok: boolean;
  readonly results: Readonly<Record<string, ContractResult>>;
  /** The classes that could not be built. `reason` ends with the line to add. */
  readonly unchecked: readonly { readonly name: string; readonly reason: string }[];
}

type Entry = ContractOptions | false;

function entriesOf(each: unknown, exported: ReadonlyMap<string, Type>): Map<Type, Entry> {
  if (!isObject(each) || Array.isArray(each)) throw wrongArgument('each', 'an object, such as { Legacy: false }', each);
  const entries = new Map<Type, Entry>();
  for (const [name, entry] of Object.entries(each) as [string, unknown][]) {
    const type = exported.get(name);
    if (type === undefined) {
      const meant = nearestSpelling(name, exported.keys())?.key;
      throw misuse(
        `each names ${quoteText(name)}, but the module exports no such class. ${meant ? `Did you mean ${quoteText(meant)}?` : 'Remove the entry, or export the class.'}`,
      );
    }
    if (entry !== false && (!isObject(entry) || Array.isArray(entry)))
      throw wrongArgument(`each.${escapeText(name)}`, 'options such as { args }, or false', entry);
    entries.set(type, entry);
  }
  return entries;
}

function lineToAdd(name: string, type: Type, declared: DeclaredClass | undefined): string {
  const parameters = declared?.makers()[0]?.parameters ?? parametersOf(type);
  const row = (number: number): string =>
    `[${parameters.map((parameter) => escapeText(`${parameter.name ?? 'value'}${number}`)).join(', ')}]`;
  return `Add each: { ${keySource(name)}: { args: [${row(1)}, ${row(2)}] } }, or ${keySource(name)}: false to leave it out.`;
}

function naming<T>(name: string, action: () => T): T {
  try {
    return action();
  } catch (error) {
    throw isMisuse(error)
      ? Object.assign(misuse(`${escapeText(name)}: ${error.message}`), { cause: error.cause })
      : error;
  }
}

/**
 * Checks every class of a module that has an equality method, with rows from its declared types or from `each`.
 *
 * @example
 * verifyEqualityContracts(domain, { types: declaredIn('src/domain/index.ts') }).ok;
 */
export function verifyEqualityContracts<Module extends object>(
  module: Module,
  options?: ContractsOptions<Module>,
): ContractsResult {
  if (!isObject(module) || Array.isArray(module) || isThenable(module))
    throw wrongArgument('The subject', "a module, as import * as domain from './domain.js' gives", module);
  requireKnownOptions(options, [...SHARED, 'each']);
  const { each = {}, skip = [], ...shared } = options ?? {};
  settingsOf({ ...shared, skip });
  const exported = exportsOf(module);
  const entries = entriesOf(each, exported);
  const optionsOf = (type: Type): ContractOptions => entries.get(type) || {};
  const workshop = new Workshop(shared.types, exported, (type) => optionsOf(type).args);

  const names = new Map([...exported].reverse().map(([name, type]) => [type, name]));
  const classes = [...new Set(exported.values())].map((type) => {
    const name = names.get(type) as string;
    const declared = declarationOf(shared.types, name, type);
    return { name, type, declared, isValue: hasEquality(type, declared) };
  });
  const build = ({ name, type }: (typeof classes)[number]): ReturnType<Workshop['build']> =>
    naming(name, () => workshop.build(name, type));
  // A base class that nothing can make is checked through its subclasses.
  const isAbstract = ({ type, declared }: (typeof classes)[number]): boolean =>
    declared !== undefined &&
    (declared.isAbstract ||
      (declared.makers().length === 0 && classes.some((other) => other.type.prototype instanceof type)));
  const values = classes.filter(
    (one) =>
      one.isValue && entries.get(one.type) !== false && (optionsOf(one.type).args !== undefined || !isAbstract(one)),
  );
  const built = new Map(values.map((one) => [one, build(one)]));
  // Rows for a class without an equality are there to build it as an argument. If nothing needed them, it is to be checked.
  for (const one of classes) {
    const { by, args } = optionsOf(one.type);
    if (
      !built.has(one) &&
      entries.get(one.type) &&
      (by !== undefined || args === undefined || !workshop.used.has(one.type))
    )
      built.set(one, build(one));
  }
  if (built.size === 0)
    throw misuse('The module has no class with an equality method to check. Pass the module that exports them.');

  const kinOf = kinship([...built.values()].flatMap(({ tables }) => tables.slice(0, 1)));
  const withHash = classes.filter(({ type }) => hasHash(type));
  const results: [string, ContractResult][] = [];
  const unchecked: { name: string; reason: string }[] = [];
  for (const [{ name, type, declared }, { tables, reason }] of built) {
    const [first, ...others] = tables;
    if (first === undefined) {
      unchecked.push({
        name,
        reason: `${reason ?? 'It can only be built from itself.'} ${lineToAdd(name, type, declared)}`,
      });
      continue;
    }
    const own = { ...shared, ...optionsOf(type) };
    const check = (): ContractResult => {
      const given = settingsOf(own);
      const laws = given.laws.filter((law) => !skip.includes(law));
      const settings = inContext(
        { ...given, laws },
        declared,
        withHash.some((other) => other.type !== type),
      );
      const kin: Table[] = own.by === undefined ? kinOf(first) : [];
      const input =
        own.args === undefined
          ? declaredInput([{ ...first, kin }, ...others])
          : workshop.inputFor(name, type, own.args, kin);
      return resultOf(input(examine, settings), settings, own.seed);
    };
    results.push([name, naming(name, check)]);
  }
  return {
    ok: unchecked.length === 0 && results.every(([, { ok }]) => ok),
    results: Object.fromEntries(results),
    unchecked,
  };
}
