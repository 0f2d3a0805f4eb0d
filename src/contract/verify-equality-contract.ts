import { misuse, wrongArgument } from '../errors/misuse.js';
import { examineGenerated, isGenerated } from './examine-generated.js';
import { examineRows } from './examine-rows.js';
import { examine } from './examine.js';
import { samplesOfGroups, trialsOfGroups } from './group-trials.js';
import type { Finding } from './judge.js';
import type { Type } from './maker.js';
import { settingsOf, type ContractOptions, type Settings, type ValueOf } from './options.js';
import { LAW_NAMES, type ContractResult, type Violation } from './verdict.js';

export function resultOf(findings: readonly Finding[], strict: boolean): ContractResult {
  const violations: Violation[] = [];
  const warnings: Violation[] = [];
  const inOrder = [...findings].sort((a, b) => LAW_NAMES.indexOf(a.law) - LAW_NAMES.indexOf(b.law));
  for (const { isWarning, ...violation } of inOrder) (isWarning && !strict ? warnings : violations).push(violation);
  return { ok: violations.length === 0, violations, warnings };
}

function examineGroups(subject: unknown, args: unknown, settings: Settings): Finding[] {
  if (!Array.isArray(subject))
    throw wrongArgument('The subject', 'a class, a factory or groups of equal values', subject);
  if (args !== undefined || settings.ignored.length > 0) {
    throw misuse('args and ignored need a class or a factory. Groups already say which values are equal.');
  }
  const groups = samplesOfGroups(subject);
  return examine(groups.flat(), () => trialsOfGroups(groups), settings);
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
  const settings = settingsOf(options);
  const args = options?.args;
  if (typeof subject !== 'function') return resultOf(examineGroups(subject, args, settings), settings.strict);
  if (args === undefined)
    throw misuse('There are no rows. Pass { args } with two rows of arguments that differ in every one.');
  if (!isGenerated(args)) return resultOf(examineRows(subject as Type, args, settings), settings.strict);
  return { ...resultOf(examineGenerated(subject as Type, args, settings), settings.strict), seed: args.seed };
}
