// Only type-checked. Each @ts-expect-error would itself be an error if a type fell back to any.
import {
  check,
  closeTo,
  deepChecker,
  enforce,
  equalityChecker,
  HashMap,
  HashSet,
  inAnyOrder,
  stateChecker,
  type Checker,
  type DeepChecker,
  type Equatable,
} from 'lawful';
import { verifyEqualityContract } from 'lawful/contract';
import { declaredIn } from 'lawful/typescript';
import { CrossPath } from 'lawful/path';
import { Money, positive } from './domain.js';
import { expect } from './runner.js';

type Same<A, B> = (<T>() => T extends A ? 1 : 2) extends <T>() => T extends B ? 1 : 2 ? true : false;
declare function holds<_Fact extends true>(): void;

interface User {
  id: number;
  address?: { city: string };
  tags: string[];
  name(): string;
}
declare const user: User;

expect(user).toSatisfyAssertions((_asserter, _subject) => holds<Same<typeof _subject, User>>());
expect(user).not.toSatisfyAssertions((_asserter, _subject) => holds<Same<typeof _subject, User>>());
expect(1).toSatisfyAssertions(positive, { failFast: true });
// @ts-expect-error The rules are about numbers.
expect('a').toSatisfyAssertions(positive);
// @ts-expect-error A fact is a boolean.
expect(user).toSatisfyAssertions((asserter) => asserter.enforce(user.id, 'needs an id'));
// @ts-expect-error The expected value is missing.
expect(1).toEqualValue();
// @ts-expect-error There is no such law.
expect(Money).toSatisfyEqualityContract({ args: [[1], [2]], skip: ['symmetry'] });
// @ts-expect-error An unbound checker needs an expected value.
expect(user).toEqualBy(equalityChecker<User>());
expect(user).toEqualBy(equalityChecker(user).compare('id'));
expect(user).toEqualBy(deepChecker<User>().using('tags', inAnyOrder()).using(Number, closeTo(1)), user);
expect([1]).toEqual([expect.toEqualValue(1), expect.not.toEqualValue(1)]);

export async function promises(): Promise<void> {
  await expect(Promise.resolve(user)).resolves.toSatisfyAssertions((_asserter, _subject) =>
    holds<Same<typeof _subject, User>>(),
  );
  await expect(Promise.resolve(1)).resolves.toEqualValue(1).then();
  await expect(1)
    .toSatisfyAssertions(async () => {})
    .then();
}

equalityChecker<User>()
  .compareAll(['id', 'address.city', 'name', (value) => value.tags])
  .compare('id', closeTo(1));
// @ts-expect-error No such key.
equalityChecker<User>().compare('idd');
// @ts-expect-error No such path.
equalityChecker<User>().compareAll(['id', 'address.town']);
// @ts-expect-error Tags are not numbers.
equalityChecker<User>().compare('tags', closeTo(1));

export function narrows(text: string | undefined): string {
  enforce(text !== undefined, 'needs a text', { raising: RangeError });
  check((asserter) => asserter.each('tags', user.tags, (_asserter, _tag) => holds<Same<typeof _tag, string>>()));
  return text;
}

export const path: Equatable = CrossPath.unix('a');
export const map: Map<number[], string> = new HashMap<number[], string>();
export const set: ReadonlySet<number[]> = new HashSet<number[]>();
export const ok: boolean = verifyEqualityContract(Money, { args: [[1], [2]] }).ok;

expect(user).toHaveSameState(user, (same) => same.ignoring('address.city', '#secret', Date).using(Date, closeTo(5000)));
expect('a').toFailAssertions((_asserter, _subject) => holds<Same<typeof _subject, string>>(), 'a', /b/);
expect(() => 1).toFailAssertions(expect.arrayContaining(['a']));
// @ts-expect-error The checker must be returned.
expect(user).toHaveSameState(user, () => {});

declare const anyPaths: string[];
stateChecker<User>()
  .ignoring(...anyPaths, ['a.b', 0])
  .using('address.city', (_a, _b) => (holds<Same<typeof _a, string>>(), true))
  .using(Date, (a, b) => a.getTime() === b.getTime())
  .using('**.unknown', (a: string, b: string) => a === b)
  .using('tags', closeTo(1))
  .using(anyPaths[0] ?? ['a'], closeTo(1n))
  .ignoringUndefined()
  .anyType()
  .ignoringExtraKeys()
  .ignoringOrder();
export const ofNumbers: Checker<number> = closeTo(1);
export const numbers: HashSet<number> = ((set) => set)(new HashSet([1], { by: closeTo(1) }));
export const wider: DeepChecker<unknown> = deepChecker<User>();
export const narrower: DeepChecker<User> = deepChecker();
export function generic<T>(checker: DeepChecker<T>, path: string): DeepChecker<T> {
  return checker.ignoring('id', path).using('kg', closeTo(1)).using(path, inAnyOrder());
}

const domain = { Money };
expect(domain).toSatisfyEqualityContracts({
  types: declaredIn('domain.ts'),
  thorough: true,
  each: { Money: { args: [[1], [2]], by: (_a, _b) => (holds<Same<typeof _a, Money>>(), true) } },
});
expect(domain).toSatisfyEqualityContracts({ each: { Money: false } });
// @ts-expect-error The types come from declaredIn.
expect(domain).toSatisfyEqualityContracts({ types: 'domain.ts' });

expect(user).toSatisfyAssertions(({ expect, each }, { id, tags }) => {
  expect(id).not.toBe(1);
  expect(tags).toEqualValue([expect.any(String)]);
  each('tags', tags, ({ expect }, tag) => expect(tag).toHaveLength(3));
  // @ts-expect-error There is no such matcher.
  expect(id).toBeMisspelt();
});

expect(user).toHaveSameState<User>({ id: expect.any(Number), tags: ['a', expect.stringMatching(/b/)] });
expect(user).toHaveSameState<User>(user, stateChecker<User>().ignoring('id'));
expect(user).toHaveSameState<User>({ tags: ['a'] }, (same) => same.ignoring('id'));
// @ts-expect-error A rule does not excuse a wrong type.
expect(user).toHaveSameState<User>({ tags: [1] }, (same) => same.ignoring('id'));
expect(user).toSatisfyAssertions(({ expect }, { id }) => expect(id, 'the id').toBe(1));
expect(user).toEqualValue<User>(expect.objectContaining({ id: 1 }));
expect(1).toEqualValue<{ at: Date; price: Money; byId: Map<number, [string, boolean]> }>({
  at: new Date(),
  price: expect.toEqualValue(new Money(1)),
  byId: new Map([[1, ['a', true]]]),
});
// @ts-expect-error An id is a number.
expect(user).toHaveSameState<User>({ id: '1', tags: [] });
// @ts-expect-error The tags are missing.
expect(user).toEqualValue<User>({ id: 1 });
// @ts-expect-error An address has no such field.
expect(user).toHaveSameState<User>({ id: 1, tags: [], address: { city: 'Oslo', zip: 1 } });
// @ts-expect-error A text is no Date.
expect(user).toEqualValue<{ at: Date }>({ at: '2030-01-31' });
expect(user).toHaveSameState('anything, without a type argument');

expect(user).toEqualBy((_a, _b) => (holds<Same<typeof _a, User>>(), true), user);
expect(user.tags).toEqualBy(
  inAnyOrder((a: string, b: string) => a === b),
  [],
);
// @ts-expect-error A comparator gives no boolean.
expect(1).toEqualBy((a: number, b: number) => a - b, 1);

const _ofAsync = expect(async () => {}).toFailAssertions();
const _ofThrowing = expect((): never => {
  throw new Error();
}).toFailAssertions();
holds<Same<typeof _ofAsync, Promise<void>>>();
holds<Same<typeof _ofThrowing, void>>();

type Json = string | number | null | Json[] | { [key: string]: Json };
expect(user).toHaveSameState<{ column: Json }>({ column: { list: [1, expect.any(String)] } });
export function same<T>(a: T, b: T): void {
  expect(a).toHaveSameState<T>(b);
}
// @ts-expect-error Nothing but an instance stands for a class without public data.
expect(user).toEqualValue<Money>(new Date());
expect([user]).toEqualBy(
  inAnyOrder((a, b) => a.id === b.id),
  [user],
);
expect(() => 1).toThrow(expect.toHaveSameState(new Error('refused')));
