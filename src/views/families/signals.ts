import { isObject } from '../../errors/misuse.js';
import type { Family } from '../../equality/family.js';
import { shapeOf } from '../../equality/shape.js';
import { classesNamed, constructorName, hasMethods, named, underSymbol } from '../view-parts.js';

const PREACT = Symbol.for('preact-signals');
const isOfProposal = classesNamed(/^(?:State|Computed)$/);
const isBehaviorSubject = classesNamed(/^BehaviorSubject$/);

/** What a subclass has added to a cell, beside the keys of the library's own. */
function addedTo(cell: object, isInternal: RegExp): object {
  return Object.fromEntries(Object.entries(cell).filter(([key]) => !isInternal.test(key)));
}

/** Preact's signals, those of the TC39 proposal, and RxJS's BehaviorSubject: the value, and no version or subscriber. */
export const signals: Family = {
  view(value) {
    if ('peek' in value && 'brand' in value && value.brand === PREACT)
      return named('Signal', { value: (value.peek as () => unknown)(), ...addedTo(value, /^(?:.{1,2}|_.*|name)$/) });

    if ('_value' in value && 'observers' in value && shapeOf(value).classes.some(isBehaviorSubject))
      return named(constructorName(value), { value: value._value, ...addedTo(value, /^(?:_value|\w*observers)$/i) });

    const node = hasMethods(value, 'get') && shapeOf(value).classes.some(isOfProposal) && underSymbol(value, 'node');
    if (!isObject(node) || !('value' in node) || !('version' in node)) return undefined;
    const current = 'computation' in node ? (value as { get(): unknown }).get() : node.value;
    return { ...named('Signal', { value: current, ...addedTo(value, /^$/) }), isOwnClass: isOfProposal };
  },
};
