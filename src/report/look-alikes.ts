import { isObject } from '../errors/misuse.js';
import type { Difference } from '../equality/difference.js';
import { ownValue, sourceOf } from '../equality/hidden-state.js';
import { haveSameType, prototypesOf, shapeOf } from '../equality/shape.js';
import { siteOf } from '../equality/walk/findings.js';
import { differOnlyInClosures, ONLY_FUNCTIONS } from '../checkers/rules/only-functions.js';
import { isPattern } from '../patterns/recognise.js';
import { classNameOf } from './class-name.js';

/** Leaving functions out is no advice for a value that is nothing else. */
export function adviceOnFunctions(difference: Difference): string {
  const site = siteOf(difference);
  const { actual, expected, reader } = site?.parent ?? {};
  const isAll =
    site !== undefined &&
    (!isObject(actual) || !isObject(expected) || !reader
      ? difference.path.length === 0
      : differOnlyInClosures(reader.read(actual), reader.read(expected), site.parent?.parent === undefined));
  return isAll
    ? `A function equals only itself. ${ONLY_FUNCTIONS}`
    : 'A function equals only itself. If these close over no data, leave them out with the rule ignoring(Function).';
}

/** Whether a prototype is that of a class, rather than any object that was given to `Object.create`. */
function isOfClass(value: object): boolean {
  const { classId } = shapeOf(value);
  return typeof classId === 'object' && Object.getOwnPropertyDescriptor(classId, 'constructor')?.value !== undefined;
}

/** Two copies of one class have the same source, and so have their bases. */
function sourcesOf(value: object): string {
  return prototypesOf(value)
    .map((prototype) => sourceOf(ownValue(prototype, 'constructor')))
    .join();
}

function explainSameName(actual: object, expected: object, name: string): string {
  if (isOfClass(actual) && isOfClass(expected)) {
    const hint = sourcesOf(actual) === sourcesOf(expected) ? ' Is a module loaded twice?' : '';
    return `These are two different classes, both named ${name}.${hint}`;
  }
  const isBuiltIn = (value: object): boolean => typeof shapeOf(value).classId === 'string';
  if (!isBuiltIn(actual) && !isBuiltIn(expected)) return 'The prototypes differ.';
  return `The prototypes differ: the ${isBuiltIn(actual) ? 'expected' : 'received'} ${name} inherits from one of its own.`;
}

/** Why two values are unequal, where their printed forms do not make it plain. */
export function explainLookAlikes(difference: Difference, printAlike: boolean): string | undefined {
  const { actual, expected, reason, components, note } = difference;
  if (typeof actual === 'function' && typeof expected === 'function') {
    return `These are two different functions. ${adviceOnFunctions(difference)}`;
  }
  if (actual === 0 && expected === 0)
    return '0 and -0 are different values. To accept both, compare with numericEquals.';
  if (typeof actual === 'string' && typeof expected === 'string' && actual !== expected) {
    return actual.normalize() === expected.normalize()
      ? 'The same text in two Unicode forms. Call normalize() on it.'
      : undefined;
  }
  if (
    isObject(actual) &&
    isObject(expected) &&
    !isPattern(expected) &&
    !haveSameType(actual, expected) &&
    reason === 'type'
  ) {
    const name = classNameOf(actual);
    if (name === classNameOf(expected)) return explainSameName(actual, expected, name);
    return note === undefined && !name.startsWith('<')
      ? `The classes differ: expected ${classNameOf(expected)}, received ${name}.`
      : undefined;
  }
  if (note !== undefined || components !== undefined) return undefined;
  if (reason === 'protocol')
    return `The type's own equality method says that they differ${printAlike ? ', in something that does not print' : ''}.`;
  if (reason === 'identity') return 'These are two objects, where one and the same was expected.';
  if (!printAlike) return undefined;
  if (typeof actual === 'symbol') return 'These are two different symbols with the same description.';
  return reason === 'type' ? 'They do not share one equality method.' : 'They differ in something that does not print.';
}
