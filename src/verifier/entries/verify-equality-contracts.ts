import { requireKnownOptions } from '../../errors/known-options.js';
import { isObject, isThenable, misuse, wrongArgument } from '../../errors/misuse.js';
import { unlessItThrows } from '../../errors/unless-it-throws.js';
import { catalogueOf, exportsOf, hasEqualityMethod, runningLineageOf } from './module.js';
import { settingsOf, type ContractOptions, type ValueOf } from '../subject/options.js';
import { declarationOf } from '../subject/declared.js';
import { kinship } from '../search/recipes/declared/kin.js';
import { applySettings, resultOf } from '../judge/result.js';
import type { Callable } from '../subject/callables.js';
import { hashMethodFor } from '../subject/own-methods.js';
import { entriesOf, naming } from '../subject/each.js';
import type { ContractResult, ContractsResult, ModuleResult, Unchecked } from '../subject/verdict.js';
import { lineToAdd, orItsTrouble, parameterNames, verifyClass, type RunningClass } from './verify-class.js';

export const SHARED = ['types', 'skip', 'strict', 'thorough', 'budget', 'seed'] as const;

/** The options beside `each` hold for every class. */
export interface ContractsOptions<Module = unknown> extends Pick<ContractOptions, (typeof SHARED)[number]> {
  /** The options for single classes, by the names of their exports. `false` leaves a class out. */
  readonly each?: {
    readonly [Name in keyof Module]?: Omit<ContractOptions<ValueOf<Module[Name]>>, 'types'> | false;
  } & {
    readonly [name: string]: object | false | undefined;
  };
}

/** As a result has it. */
export function withCure({ name, reason, cure }: Unchecked): ContractsResult['unchecked'][number] {
  return { name, reason: cure === undefined ? reason : `${reason} ${cure}` };
}

export function verifyModule(module: object, options: ContractsOptions<object> | undefined): ModuleResult {
  if (!isObject(module) || Array.isArray(module) || isThenable(module))
    throw wrongArgument('The subject', "a module, as import * as domain from './domain.js' gives", module);
  requireKnownOptions(options, [...SHARED, 'each']);
  const { each = {}, skip = [], ...shared } = options ?? {};
  settingsOf({ ...shared, skip });
  const exported = exportsOf(module);
  const entries = entriesOf(each, exported, 'the module exports no such class', 'export the class');
  const optionsOf = (type: Callable): ContractOptions => entries.get(type) || {};
  const catalogue = catalogueOf(shared.types, exported, (type) => entries.get(type) || undefined);

  const names = new Map([...exported].reverse().map(([name, type]) => [type, name]));
  const classes = [...new Set(exported.values())].map((type) => {
    const name = names.get(type) as string;
    return { name, type, declared: declarationOf(shared.types, name, type) };
  });
  // A base class that nothing can make is checked through its subclasses.
  const isAbstract = ({ type, declared }: RunningClass): boolean =>
    declared !== undefined &&
    (classes.some((other) => other.type.prototype instanceof type)
      ? declared.isAbstract || declared.makers().length === 0
      : declared.isAbstract && declared.makers().length === 0);
  const values = classes.filter(
    (one) =>
      hasEqualityMethod(one.type, one.declared) &&
      entries.get(one.type) !== false &&
      (optionsOf(one.type).args !== undefined || !isAbstract(one)),
  );
  const kinOf = kinship(values, ({ type }) => runningLineageOf(type));
  const withHash = classes.filter(({ type }) => unlessItThrows(() => hashMethodFor(type.prototype)));
  const results: [string, ContractResult][] = [];
  const unchecked: Unchecked[] = [];

  const check = (one: (typeof classes)[number]): void => {
    const own = { ...shared, ...optionsOf(one.type) };
    const given = naming(one.name, () => settingsOf(own));
    const othersHaveHash = withHash.some(({ type }) => type !== one.type);
    const settings = {
      ...given,
      laws: given.laws.filter((law) => !skip.includes(law) && (othersHaveHash || law !== 'has-hash')),
    };
    const kin = kinOf(one).map((other) => ({ ...other, args: optionsOf(other.type).args }));
    const outcome = orItsTrouble(() => verifyClass(one, own.args, settings, { catalogue, kin }));
    if (outcome.kind === 'checked')
      results.push([one.name, resultOf(applySettings(outcome.reports, settings), own.seed)]);
    else unchecked.push({ name: one.name, reason: outcome.reason, cure: lineToAdd(one.name, parameterNames(one)) });
  };
  values.forEach(check);
  // Rows for a class without an equality are there to build it as an argument. If nothing needed them, it is to be checked.
  for (const one of classes.filter((other) => !values.includes(other) && entries.get(other.type))) {
    const { by, args } = optionsOf(one.type);
    if (by !== undefined || args === undefined || !(one.declared && catalogue.used.has(one.declared))) check(one);
  }
  if (results.length + unchecked.length === 0)
    throw misuse('The module has no class with an equality method to check. Pass the module that exports them.');
  return {
    ok: unchecked.length === 0 && results.every(([, { ok }]) => ok),
    results: Object.fromEntries(results),
    unchecked,
  };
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
  const result = verifyModule(module, options);
  return { ...result, unchecked: result.unchecked.map(withCure) };
}
