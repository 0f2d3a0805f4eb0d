import { misuse, wrongArgument } from '../../../errors/misuse.js';
import { givenMaker } from './maker.js';
import { Call } from './recipe.js';
import type { Seeds, Way } from './seeds.js';

/** A value, and the code by which a message names it. */
export type Named = readonly [value: unknown, code: string];

export function seedsOfValues(groups: readonly (readonly Named[])[]): Seeds {
  const ways = groups.map((group): Way => {
    const recipes = group.map(
      ([value, code]) =>
        new Call(
          givenMaker(
            () => value,
            () => code,
          ),
        ),
    );
    return { maker: (recipes[0] as Call).maker, recipes };
  });
  return { origin: 'groups', ways };
}

export function seedsOfGroups(groups: unknown): Seeds {
  if (!Array.isArray(groups))
    throw wrongArgument('The subject', 'a class, a factory or groups of equal values', groups);
  if (groups.length === 0)
    throw misuse('There are no groups. Give groups of equal values, such as [[a, sameAsA], [b]].');
  return seedsOfValues(
    Array.from(groups, (group: unknown, at) => {
      if (!Array.isArray(group))
        throw wrongArgument(`Group ${at}`, 'an array of equal values, as in [[a, sameAsA], [b]]', group);
      if (group.length === 0) throw misuse(`Group ${at} is empty. Give it at least one value.`);
      return Array.from(group, (value: unknown, index): Named => [value, `groups[${at}][${index}]`]);
    }),
  );
}
