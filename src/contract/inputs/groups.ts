import { misuse, wrongArgument } from '../../errors/misuse.js';
import { trialsOf, type Sample, type Trials } from '../sample.js';
import type { Input } from './input.js';

export function trialsOfGroups(groups: readonly (readonly Sample[])[]): Trials {
  return { ...trialsOf('groups', groups.flat()), copies: groups.map((samples) => ({ samples })), apart: [...groups] };
}

function samplesOfGroups(groups: readonly unknown[]): Sample[][] {
  if (groups.length === 0)
    throw misuse('There are no groups. Give groups of equal values, such as [[a, sameAsA], [b]].');
  return Array.from(groups, (group, at) => {
    if (!Array.isArray(group))
      throw wrongArgument(`Group ${at}`, 'an array of equal values, as in [[a, sameAsA], [b]]', group);
    if (group.length === 0) throw misuse(`Group ${at} is empty. Give it at least one value.`);
    return Array.from(group, (value: unknown, index) => ({ value, source: () => `groups[${at}][${index}]` }));
  });
}

export function groupsInput(subject: unknown, args: unknown): Input {
  if (!Array.isArray(subject))
    throw wrongArgument('The subject', 'a class, a factory or groups of equal values', subject);
  return (examine, settings) => {
    if (args !== undefined || settings.ignored.length > 0) {
      throw misuse('args and ignored need a class or a factory. Groups already say which values are equal.');
    }
    return examine({ origin: 'groups', groups: samplesOfGroups(subject) }, settings);
  };
}
