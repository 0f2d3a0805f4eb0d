import { escapeText, quoteText } from '../errors/escape-text.js';
import { misuse } from '../errors/misuse.js';
import { examine } from './examine.js';
import { attempt } from './inputs/build.js';
import { declarationOf, type DeclaredTypes } from './inputs/declared/declared-class.js';
import { classOf, declaredInput, inContext } from './inputs/declared/declared.js';
import { Workshop } from './inputs/declared/workshop.js';
import { generatedInput, isGenerated } from './inputs/generated.js';
import { groupsInput } from './inputs/groups.js';
import type { Input } from './inputs/input.js';
import { makerOf, type Type } from './inputs/maker.js';
import { rowsInput, tableOf } from './inputs/rows.js';
import { settingsOf, type ContractOptions, type Settings, type ValueOf } from './options.js';
import { resultOf } from './result.js';
import type { ContractResult } from './verdict.js';

function inputOf(subject: unknown, args: unknown): Input {
  if (typeof subject !== 'function') return groupsInput(subject, args);
  if (args === undefined)
    throw misuse('There are no rows. Pass { args } with two rows of arguments that differ in every one, or { types }.');
  const maker = makerOf(subject as Type);
  return isGenerated(args) ? generatedInput(maker, args) : rowsInput(tableOf(maker, args));
}

/** The class of the values that a factory or groups give. */
function classBehind(subject: unknown, args: unknown): unknown {
  if (typeof subject !== 'function') return classOf((subject as unknown[][] | undefined)?.[0]?.[0]);
  if (args === undefined) return undefined;
  const answer = attempt(tableOf(makerOf(subject as Type), isGenerated(args) ? args.sample()[0] : args), {
    row: 0,
    edits: [],
  });
  return 'value' in answer ? classOf(answer.value) : undefined;
}

function withTypes(subject: unknown, args: unknown, types: DeclaredTypes, settings: Settings): [Input, Settings] {
  const find = (type: unknown): ReturnType<typeof declarationOf> =>
    typeof type === 'function' ? declarationOf(types, type.name, type as Type) : undefined;
  const own = find(subject);
  const declared = own ?? find(classBehind(subject, args));
  const name = escapeText(typeof subject === 'function' ? subject.name : '') || 'the subject';
  if (declared === undefined)
    throw misuse(`${quoteText(types.file)} does not export the class of ${name}. Give declaredIn the file that does.`);
  const inModule = inContext(
    settings,
    declared,
    [...types.classes.values()].some((other) => other !== declared && other.hasHash),
  );
  if (own === undefined) return [inputOf(subject, args), inModule];

  const type = subject as Type;
  const workshop = new Workshop(types, new Map([[own.name, type]]), () => undefined);
  if (args !== undefined) return [workshop.inputFor(own.name, type, args), inModule];
  const { tables, reason = '' } = workshop.build(own.name, type);
  if (tables.length > 0) return [declaredInput(tables), inModule];
  throw misuse(
    `${name} cannot be built from its types. ${reason} Pass { args }, or check its module with toSatisfyEqualityContracts, which can build the other classes.`,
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
  const given = settingsOf(options as ContractOptions | undefined);
  const { args, types } = options ?? {};
  const [input, settings] = types ? withTypes(subject, args, types, given) : [inputOf(subject, args), given];
  return resultOf(input(examine, settings), settings, isGenerated(args) ? args.seed : options?.seed);
}
