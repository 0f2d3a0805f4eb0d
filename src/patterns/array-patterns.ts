import { isObject } from '../errors/misuse.js';
import type { Walk } from '../equality/rule.js';
import type { PatternReader } from './pattern-reader.js';

function arrayIn(value: unknown, walk: Walk): unknown[] | undefined {
  const contents = isObject(value) ? walk.reader.read(value).contents : undefined;
  return Array.isArray(contents) ? contents : undefined;
}

export const arrayContaining: PatternReader = (pattern, { relation }) => {
  if (!Array.isArray(pattern.sample) || pattern.sample.length === 0) return undefined;
  const wanted = [...(pattern.sample as unknown[])];
  return (actual, walk) => {
    const elements = arrayIn(actual, walk);
    if (elements === undefined) return walk.differ(actual, pattern, 'type');
    const candidates = [...elements];
    // Wanted elements mostly come in the array's order, so each search starts after the last find.
    let start = 0;
    const isHeld = (expected: unknown): boolean =>
      candidates.some((_, offset) => {
        const index = (start + offset) % candidates.length;
        const isMatch = walk.decide(candidates[index], expected, relation.at(index));
        if (isMatch) start = index + 1;
        return isMatch;
      });
    return wanted.every(
      (expected) => isHeld(expected) || walk.lacks(expected, candidates, relation.at(undefined), 'arrayContaining'),
    );
  };
};

export const arrayOf: PatternReader =
  (pattern, { relation }) =>
  (actual, walk) => {
    const elements = arrayIn(actual, walk);
    if (elements === undefined) return walk.differ(actual, pattern, 'type');
    return [...elements].every((element, index) =>
      walk.select(element, pattern.sample, relation.at(index), [index], 'arrayOf'),
    );
  };

export const oneOf: PatternReader = (pattern, { rule }) => {
  const [choices] = pattern.sample as unknown[];
  const list = Array.isArray(choices) || choices instanceof Set ? [...(choices as Iterable<unknown>)] : [];
  if (list.length === 0) return undefined;
  return (actual, walk) =>
    list.some((choice) => Object.is(actual, choice) || walk.decide(actual, choice, rule)) ||
    walk.differ(actual, pattern, 'value');
};
