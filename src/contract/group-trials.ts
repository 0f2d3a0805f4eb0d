import { misuse, wrongArgument } from '../errors/misuse.js';
import type { Sample, Trials } from './sample.js';

export function trialsOfGroups(groups: readonly (readonly Sample[])[]): Trials {
  return {
    families: [groups.flat()],
    copies: groups.map((samples) => ({ samples })),
    apart: groups,
    variations: undefined,
    primitives: [],
  };
}

export function samplesOfGroups(groups: readonly unknown[]): Sample[][] {
  if (groups.length === 0)
    throw misuse('There are no groups. Give groups of equal values, such as [[a, sameAsA], [b]].');
  return Array.from(groups, (group, at) => {
    if (!Array.isArray(group))
      throw wrongArgument(`Group ${at}`, 'an array of equal values, as in [[a, sameAsA], [b]]', group);
    if (group.length === 0) throw misuse(`Group ${at} is empty. Give it at least one value.`);
    return Array.from(group, (value: unknown, index) => ({ value, source: () => `groups[${at}][${index}]` }));
  });
}
