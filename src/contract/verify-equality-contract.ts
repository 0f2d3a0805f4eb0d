import { misuse } from '../errors/misuse.js';
import { examine } from './examine.js';
import { generatedInput, isGenerated } from './inputs/generated.js';
import { groupsInput } from './inputs/groups.js';
import type { Input } from './inputs/input.js';
import { makerOf, type Type } from './inputs/maker.js';
import { rowsInput, tableOf } from './inputs/rows.js';
import { settingsOf, type ContractOptions, type ValueOf } from './options.js';
import { resultOf } from './result.js';
import type { ContractResult } from './verdict.js';

function inputOf(subject: unknown, args: unknown): Input {
  if (typeof subject !== 'function') return groupsInput(subject, args);
  if (args === undefined)
    throw misuse('There are no rows. Pass { args } with two rows of arguments that differ in every one.');
  const maker = makerOf(subject as Type);
  return isGenerated(args) ? generatedInput(maker, args) : rowsInput(tableOf(maker, args));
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
  const args = options?.args;
  const result = resultOf(inputOf(subject, args)(examine, settings), settings);
  const seed = isGenerated(args) ? args.seed : options?.seed;
  return seed === undefined ? result : { ...result, seed };
}
