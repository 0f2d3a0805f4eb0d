// The first values for a function, which takes them as they are.
import { isObject } from '../../../../errors/misuse.js';
import type { Subject } from '../../../subject/contract.js';
import { buildPart } from '../build.js';
import { givenMaker, VALUE_MAKER } from '../maker.js';
import { Call, childrenOf, withPartAt, type Maker, type Recipe } from '../recipe.js';
import { codeOf } from '../print.js';
import { requireRows, wayOfRows } from '../rows.js';
import { isLack, lack, type Lack, type Seeds, type Way } from '../seeds.js';
import { RowFinder } from './accepted-rows.js';
import type { Catalogue } from './catalogue.js';
import { branchesOf, UNKNOWN, type DeclaredFunction, type DeclaredType } from '../../../subject/declared.js';
import { admits } from './admits.js';
import type { Guesses } from './guesses.js';

const MOST_BRANCHES = 8;

/** For a function that takes anything: values with parts, which the search then varies in kind too. */
const ANYTHING: readonly (readonly Recipe[])[] = [
  [
    { a: 1, b: 'x', c: [1, 2], d: { e: true } },
    { a: 2, b: 'y', c: [3], d: { e: false } },
  ],
  [[{ a: 1 }, { a: 2 }, 'x'], [2]],
  [3, 'alpha'],
];

/** The value with its objects made once, for an equality that compares them by reference on purpose. */
function sharingParts(recipe: Call): Call {
  return childrenOf(recipe.args[0]).reduce((call, [key, part]) => {
    if (!isObject(part) || recipe.args[0] instanceof Map || recipe.args[0] instanceof Call) return call;
    let value: unknown;
    return withPartAt(
      call,
      [0, key],
      new Call(
        givenMaker(
          () => (value ??= buildPart(part)),
          () => codeOf(part),
        ),
      ),
    );
  }, recipe);
}

/** Each branch of a union is a way of its own, so that all are varied inside and all meet. */
function guessedWays(declared: DeclaredFunction, subject: Subject, guesses: Guesses): Way[] | Lack {
  const { takes, parameterName: name } = declared;
  const signatureOf = (type: DeclaredType): Maker['signature'] => ({ parameters: [{ name, type, isOptional: false }] });
  const wayOf = (values: readonly Recipe[]): Way => {
    const maker = { ...VALUE_MAKER, signature: signatureOf(takes) };
    return { maker, recipes: values.map((value) => new Call(maker, [value])) };
  };
  const isOrder = subject.contractsOf(undefined)[0]?.scope === 'order';
  const branches = branchesOf(takes).filter(({ kind }) => kind !== 'literal');
  if (!isOrder && branches.some(({ kind }) => kind === 'unknown' || kind === 'object'))
    return ANYTHING.map((values) => wayOf(values.filter((value) => admits(takes, value)))).filter(
      ({ recipes }) => recipes.length > 0,
    );

  const ways = (branches.length > 1 ? branches.slice(0, MOST_BRANCHES) : [takes]).flatMap((type) => {
    const finder = new RowFinder({ ...VALUE_MAKER, signature: signatureOf(type) }, guesses, subject);
    const values = finder.find([], 'first').map(({ args }) => args[0]);
    return values.length > 0 ? wayOf(values) : [];
  });
  const obstacle = (): Lack =>
    guesses.obstacle({ parameters: [{ name, type: takes, isOptional: false }] }) ??
    lack('No value of its type could be made.');
  return ways.length > 0 ? ways : obstacle();
}

/** Each value in the user's rows is one to try. Gives the reason if there is none. */
export function functionSeeds(
  declared: DeclaredFunction,
  subject: Subject,
  args: unknown,
  catalogue: Catalogue,
): Seeds | Lack {
  const { name } = declared.home;
  // A function that goes deep is handed values with parts wherever its type is open.
  const bindings = /deep/i.test(name) ? new Map(declared.typeNames.map((typeName) => [typeName, UNKNOWN])) : undefined;
  const guesses = catalogue.guessesFor(`${declared.typeNames[0] ?? ''} ${name}`, declared.clues(), [], bindings);
  const single = (rows: unknown): unknown[][] =>
    requireRows(rows)
      .flat()
      .map((value) => [value]);
  const maker = {
    ...VALUE_MAKER,
    signature: { parameters: [{ name: declared.parameterName, type: declared.takes, isOptional: false }] },
  };
  const given = typeof args === 'function' ? () => single((args as () => unknown)()) : args && single(args);
  const ways = args === undefined ? guessedWays(declared, subject, guesses) : [wayOfRows(maker, given, subject)];
  if (isLack(ways)) return ways;
  const isShallow = subject.contractsOf(undefined)[0]?.scope === 'references';
  return {
    origin: 'declared',
    ways: isShallow ? ways.map((way) => ({ ...way, recipes: way.recipes.map(sharingParts) })) : ways,
    clues: declared.clues(),
    guess: (type, member) => guesses.of(type, member, 1),
  };
}
