// Values of another kind than the recipe's: null, nothing at all, another branch of a union, or another way to a class.
import { admits } from '../../recipes/declared/admits.js';
import { ANY_PRESENT, branchesOf, type DeclaredType, type Member } from '../../../subject/declared.js';
import { givenMaker } from '../../recipes/maker.js';
import { ABSENT, Call, isPlainRecord, type Recipe } from '../../recipes/recipe.js';
import type { Guess } from '../../recipes/seeds.js';
import type { Parameter } from '../../../subject/callables.js';
import type { Place } from '../places.js';
import { as, marked, type Variation } from './variation.js';

export const BRANCHES = 8;
export const ABSENCE = 'the absence';
export const KIND = 'the kind';

const PRIMITIVES: readonly Recipe[] = [0, 1, '', '1', true, false];
const PLAIN: readonly Recipe[] = [[], {}, [1], { 0: 1 }, [[1]], { a: 1 }, { a: null }, { a: {} }];
const BUILT_IN: readonly Recipe[] = [
  new Date(0),
  new Date(1e12),
  new Set([1]),
  new Set([2]),
  new Map([[1, 1]]),
  new Map([[1, 2]]),
];

/** Code that compares anything often asks a value object for its own opinion. */
const VALUE_OBJECT = {
  equals(other: unknown): boolean {
    return other === this;
  },
};
const WITH_EQUALS = new Call(
  givenMaker(
    () => VALUE_OBJECT,
    () => '{ equals(other) { return other === this; } }',
  ),
);

/** What a function's `unknown` gets. Deep inside a value, a few of them do. */
export function mixedValues({ path, declared }: Place): Variation[] {
  const isGeneric = path.length === 1 && declared?.type === ANY_PRESENT;
  const isShallow = path.length <= 2;
  return [
    ...as('neighbour', KIND, [null, undefined], isGeneric ? marked('undeclared') : { isMild: true }),
    ...as('neighbour', KIND, isShallow ? PRIMITIVES : PRIMITIVES.slice(0, 1), { isMild: true }),
    ...as('neighbour', KIND, isShallow ? [...PLAIN, ...BUILT_IN] : PLAIN.slice(0, 2), marked('object-for-unknown')),
    ...as('neighbour', KIND, path.length === 2 ? [WITH_EQUALS] : [], { isMild: true }),
    ...as('neighbour', KIND, isShallow ? [new Date(NaN)] : [], marked('undeclared')),
  ];
}

export function declaredAlternatives(place: Place, { type, name, isOptional }: Member, guess: Guess): Variation[] {
  const { part } = place;
  // A text of the first values has the format that the subject parses, which a guess may lack.
  const oneOf = (type: DeclaredType, name: string, known: readonly Recipe[]): Recipe[] =>
    [
      ...known.filter((value) => typeof value === 'string' && admits(type, value)),
      ...guess(type, name).slice(0, 1),
    ].slice(0, 1);
  const peersAt = (key: string): Recipe[] =>
    place
      .peers()
      .filter(isPlainRecord)
      .map((peer) => peer[key]);
  const branches = branchesOf(type);
  const isNothing = (value: Recipe): boolean => value === null || value === undefined;
  const literals = branches.flatMap((branch) => (branch.kind === 'literal' ? [branch.value] : []));
  const others = branches.filter((branch) => branch.kind !== 'literal' && (part === ABSENT || !admits(branch, part)));
  const instances =
    part instanceof Call ? branches.flatMap((branch) => (branch.kind === 'instance' ? guess(branch, name) : [])) : [];
  // An optional key that the record lacks is no place of its own.
  const withKeys = branches.flatMap((branch) =>
    branch.kind === 'record' && isPlainRecord(part) && admits(branch, part)
      ? branch
          .fields()
          .filter((field) => !Object.hasOwn(part, field.name))
          .slice(0, BRANCHES)
          .flatMap((field) =>
            oneOf(field.type, field.name, peersAt(field.name)).map((value) => ({ ...part, [field.name]: value })),
          )
      : [],
  );
  const mild = { isMild: true };
  // One object may stand twice in a list, which a guard against cycles takes for one that it has compared.
  const [x, y] = branches.flatMap((branch) =>
    branch.kind === 'list' && branch.name === 'Array' && Array.isArray(part)
      ? guess(branch.element, name).filter(isPlainRecord)
      : [],
  );
  return [
    ...as('neighbour', ABSENCE, [...(isOptional ? [ABSENT] : []), ...literals.filter(isNothing)], mild),
    ...as(
      'neighbour',
      ABSENCE,
      branches.some(({ kind }) => kind === 'unknown') ? [null] : [],
      marked(type.kind === 'generic' ? 'null-for-generic' : 'undeclared'),
    ),
    ...as('contents', 'the value', literals.filter((value) => !isNothing(value)).slice(0, 2 * BRANCHES), mild),
    ...as(
      'neighbour',
      KIND,
      others.slice(0, BRANCHES).flatMap((branch) => oneOf(branch, name, place.peers())),
      mild,
    ),
    ...as('contents', 'the value', instances.slice(0, BRANCHES), mild),
    ...as('contents', 'the keys', withKeys, mild),
    ...as(
      'neighbour',
      'a repeated element',
      x && y
        ? [
            [x, x],
            [x, y],
          ]
        : [],
    ),
  ];
}

function hasDefault([index, key, deeper]: Place['path'], parameters: readonly Parameter[]): boolean {
  const parameter = parameters[index as number];
  if (parameter === undefined || deeper !== undefined) return false;
  return key === undefined ? parameter.hasDefault : parameter.keysWithDefaults.includes(key as string);
}

/** Without declared types, only a default in the source says that a value may be left out. */
export function undeclaredAbsences({ path, part, isMember }: Place, parameters: readonly Parameter[]): Variation[] {
  if (!isMember) return [];
  // Few types let their first argument be absent, and arithmetic on an absent number is NaN whatever the type does.
  const mayFail = (path.length === 1 && path[0] === 0) || typeof part === 'number';
  return [
    ...as('neighbour', ABSENCE, hasDefault(path, parameters) ? [ABSENT] : [], { isMild: true }),
    ...as('neighbour', ABSENCE, [ABSENT, null], marked('undeclared', mayFail ? 'absent-operand' : 'unorderable')),
  ];
}
