// Values of another kind than the row's: null, nothing at all, or another branch of a declared union.
import { admits, branchesOf, type Member } from '../../inputs/declared/declared-type.js';
import type { ExampleOf } from '../../inputs/input.js';
import { ABSENT, isPlainObject } from '../../inputs/structure.js';
import type { Parameter } from '../../methods/type-source.js';
import type { Place } from '../places.js';
import { as, DOUBTFUL, type Variation } from './variation.js';

const BRANCHES = 8;
const ASPECT = 'the absence';

export function declaredAlternatives({ part }: Place, declared: Member, exampleOf: ExampleOf | undefined): Variation[] {
  const { type, name, isOptional } = declared;
  const branches = branchesOf(type);
  const isNothing = (value: unknown): boolean => value === null || value === undefined;
  const literals = branches.flatMap((branch) => (branch.kind === 'literal' ? [branch.value] : []));
  const others = branches.filter((branch) => branch.kind !== 'literal' && !admits(branch, part)).slice(0, BRANCHES);
  const isUnknown = branches.some(({ kind }) => kind === 'unknown');
  // An optional key that the record lacks is no place of its own.
  const withKeys = branches.flatMap((branch) =>
    branch.kind === 'record' && isPlainObject(part) && admits(branch, part)
      ? branch.fields
          .filter((field) => !Object.hasOwn(part, field.name))
          .flatMap((field) =>
            (exampleOf?.(field.type, field.name) ?? []).slice(0, 1).map((value) => ({ ...part, [field.name]: value })),
          )
      : [],
  );
  return [
    ...as('neighbour', ASPECT, [...(isOptional ? [ABSENT] : []), ...literals.filter(isNothing)], {
      absence: 'allowed',
    }),
    ...as('neighbour', ASPECT, isUnknown ? [null] : [], { ...DOUBTFUL, absence: 'doubtful' }),
    ...as('contents', 'the value', literals.filter((value) => !isNothing(value)).slice(0, BRANCHES), { isMild: true }),
    ...as(
      'neighbour',
      'the kind',
      others.flatMap((branch) => exampleOf?.(branch, name).slice(0, 1) ?? []),
      { isMild: true },
    ),
    ...as('neighbour', 'the keys', withKeys.slice(0, BRANCHES), { isMild: true }),
  ];
}

function hasDefault([index, key, deeper]: Place['steps'], parameters: readonly Parameter[]): boolean {
  const parameter = parameters[index as number];
  if (parameter === undefined || deeper !== undefined) return false;
  return key === undefined ? parameter.hasDefault : parameter.keysWithDefaults.includes(key as string);
}

/** Without declared types, only a default in the source says that a value may be left out. */
export function undeclaredAbsences(place: Place, parameters: readonly Parameter[]): Variation[] {
  const { steps, part, isMember } = place;
  if (!isMember) return [];
  // Few types let their first argument be absent, and arithmetic on an absent number is NaN whatever the type does.
  const mayFail = (steps.length === 1 && steps[0] === 0) || typeof part === 'number';
  const exempt = mayFail ? (['ordering', 'integer-hash', 'consistent'] as const) : (['ordering'] as const);
  return [
    ...as('neighbour', ASPECT, hasDefault(steps, parameters) ? [ABSENT] : [], { absence: 'allowed' }),
    ...as('neighbour', ASPECT, [ABSENT, null], { ...DOUBTFUL, absence: 'doubtful', exempt }),
  ];
}
