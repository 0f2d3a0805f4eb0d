// One equality function or comparator, with values from its declared type or from the user.
import { escapeText } from '../../errors/escape-text.js';
import { saysAspect, saysHash, wordsBeyond, wordsOf } from '../subject/method-names.js';
import type { Settings } from '../subject/options.js';
import { build } from '../search/recipes/build.js';
import type { Catalogue } from '../search/recipes/declared/catalogue.js';
import { branchesOf, type DeclaredFunction, type DeclaredType } from '../subject/declared.js';
import { admits } from '../search/recipes/declared/admits.js';
import { functionSeeds } from '../search/recipes/declared/function-seeds.js';
import { ReadFields } from '../search/recipes/declared/read-fields.js';
import { codeOf } from '../search/recipes/print.js';
import { isLack, lack, type Lack, type Seeds } from '../search/recipes/seeds.js';
import { everywhere, type Contract, type Hash, type Operation, type Subject } from '../subject/contract.js';
import { equalitySubject, orderSubject } from '../subject/function-subject.js';
import { stopIn } from '../subject/meter.js';
import { ask, describeError, isRefusal, valueOf } from '../subject/watchdog.js';
import type { Verification } from './verify-class.js';
import { rowsIn } from './verify-generated.js';
import { verify, watched } from './verify.js';

/** A function at run time, with the object or class that it is a member of. */
export interface RunningFunction {
  readonly declared: DeclaredFunction;
  readonly code: (...args: unknown[]) => unknown;
  readonly holder: unknown;
}

const ownName = ({ home }: DeclaredFunction): string => home.name.split('.').at(-1) as string;

/** An equality must not overlook a field, so it is given this many of each record beside those that it names. */
const UNREAD_FIELDS = 40;
const MOST_WIDENINGS = 4;

function operationOf({ declared, code, holder }: RunningFunction, count: number, fields?: ReadFields): Operation {
  const plain = (...args: unknown[]): unknown => Reflect.apply(code, holder, args.slice(0, count));
  const run = fields?.watching(plain) ?? plain;
  return {
    name: `${escapeText(declared.home.name)}()`,
    code,
    appliesTo: everywhere,
    run: declared.isLoose ? (a, b) => Boolean(run(a, b)) : run,
  };
}

export function hashOf(running: RunningFunction, fields?: ReadFields): Hash {
  // An equality may take null where its hash does not.
  const appliesTo = (value: unknown): boolean => (value ?? null) !== null || admits(running.declared.takes, value);
  return { ...operationOf(running, 1, fields), appliesTo, gives: saysHash(ownName(running.declared)) ?? 'hash' };
}

function fieldNamesOf(type: DeclaredType, depth = 0): string[] {
  return (depth < 2 ? branchesOf(type) : []).flatMap((branch) => {
    if (branch.kind === 'list') return fieldNamesOf(branch.element, depth + 1);
    if (branch.kind === 'instance')
      return (
        branch
          .classes()[0]
          ?.makers()[0]
          ?.parameters.map(({ name }) => name) ?? []
      );
    return branch.kind === 'record'
      ? branch.fields().flatMap((field) => [field.name, ...fieldNamesOf(field.type, depth + 1)])
      : [];
  });
}

function scopeOf(declared: DeclaredFunction, equals: Operation): Contract['scope'] {
  const name = ownName(declared);
  const words = wordsOf(name);
  if (words.includes('identity')) return 'identity';
  if (
    saysAspect(name, [...declared.typeNames, declared.home.name.slice(0, -name.length)], fieldNamesOf(declared.takes))
  )
    return 'aspect';
  // A class names its own values, so whatever its static function adds is an aspect.
  const holder = declared.home.name.slice(0, -name.length - 1);
  if (declared.typeNames.includes(holder) && wordsBeyond(name, holder, 'array list').length > 0) return 'aspect';
  if (words.includes('deep')) return undefined;
  // One that takes anything, and does not say that it goes deep, shows by its answer whether it does.
  const takesAnything = branchesOf(declared.takes).some(({ kind }) => kind === 'unknown' || kind === 'object');
  const isFlat = takesAnything && valueOf(ask('equals', () => equals.run({ a: 1 }, { a: 1 }), undefined)) === false;
  return isFlat || words.some((word) => /^(?:shallow|shallowly|strict|strictly|identical|reference)$/.test(word))
    ? 'references'
    : undefined;
}

/** A function that refuses every value on purpose has not been given what it needs. */
function refusalOfAll(subject: Subject, { ways }: Seeds): Lack | undefined {
  const [{ equals }] = subject.contractsOf(undefined) as [Contract];
  const recipes = ways.flatMap((way) => way.recipes);
  const answers = recipes.map((recipe) => {
    const [a, b] = [build(recipe), build(recipe)].map(valueOf);
    return ask('equals', () => equals.run(a, b), { recipe });
  });
  const [first] = answers;
  const isRefused = first && 'error' in first && answers.every((answer) => isRefusal(answer) && !stopIn(answer));
  return isRefused
    ? lack(`It refused every value that was tried, ${codeOf(recipes[0])} with ${describeError(first.error)}.`)
    : undefined;
}

/** An order of versions may give up on a text that is none, by tying it with all others or not even with itself. */
function withinVersions(order: Operation, { ways }: Seeds): Operation {
  const signOf = (a: unknown, b: unknown): unknown => valueOf(ask('order', () => order.run(a, b), undefined));
  const versions = ways[0]?.recipes
    .map(({ args }) => args[0])
    .filter((text) => typeof text === 'string' && /^\d+\.\d/.test(text));
  const [first, second] = versions ?? [];
  if (second === undefined || signOf(first, first) !== 0 || signOf(first, second) === 0) return order;
  const givesUp = (text: unknown): boolean =>
    typeof text === 'string' &&
    (signOf(text, text) !== 0 || [first, second].every((version) => !signOf(text, version)));
  return { ...order, appliesTo: (value) => !givesUp(value) };
}

export interface FunctionContract {
  readonly role: 'equality' | 'order';
  readonly subject: RunningFunction;
  readonly hashes: readonly RunningFunction[];
}

export function verifyFunction(
  { role, subject: running, hashes }: FunctionContract,
  args: unknown,
  settings: Settings,
  catalogue: Catalogue,
): Verification {
  const { declared } = running;
  const prepare = (fields: ReadFields): [Subject, Seeds | Lack] => {
    const operation = operationOf(running, 2, fields);
    const scope = role === 'order' ? role : scopeOf(declared, operation);
    const hashing = hashes.map((hash) => hashOf(hash, fields));
    const subject = role === 'order' ? orderSubject(operation) : equalitySubject(operation, hashing, scope);
    const takes = fields.narrow(declared.takes, scope === 'order' || scope === 'aspect' ? 0 : UNREAD_FIELDS);
    const clues = { ...declared.clues(), names: fields.names ?? declared.clues().names };
    const seeds = functionSeeds({ ...declared, takes, clues: () => clues }, subject, rowsIn(args), catalogue);
    if (isLack(seeds) || args !== undefined) return [subject, seeds];
    const believesVersions = role === 'order' && !settings.thorough;
    return [
      believesVersions ? orderSubject(withinVersions(operation, seeds)) : subject,
      refusalOfAll(subject, seeds) ?? { ...seeds, trim: fields.trim.bind(fields) },
    ];
  };
  const search = (fields: ReadFields, widenings: number): Verification => {
    const [subject, seeds] = watched(
      () => prepare(fields),
      (reason) => catalogue.abandon(reason),
    );
    const reports = isLack(seeds) || fields.wider() ? [] : verify(subject, seeds, settings);
    const wider = fields.wider();
    if (wider) return search(widenings < MOST_WIDENINGS ? wider : new ReadFields(undefined), widenings + 1);
    return isLack(seeds) ? seeds : { kind: 'checked', reports };
  };
  const named = [running, ...hashes].flatMap((one) => [...one.declared.clues().names]);
  const ignored = settings.ignored.flatMap((entry) => String(entry).split(/[.[\]"']/));
  return search(new ReadFields(args === undefined ? [...named, ...ignored] : undefined), 0);
}
