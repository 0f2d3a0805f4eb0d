// What the families make their views from.
import type { View } from '../equality/family.js';
import { methodAt } from '../equality/foreign-protocols.js';
import { ownValue } from '../equality/hidden-state.js';
import { pickFields } from '../equality/kinds/fields.js';
import type { Fields } from '../equality/keys.js';

export function named(type: string, contents: unknown): View {
  return { type, contents };
}

export function opaque(type: string, contents: unknown): View {
  return { type, contents, isOpaque: true };
}

/** A platform object, with the fields that a caller or a subclass has added. Some hosts keep `known` ones in fields too. */
export function withAddedFields(value: object, contents: Fields, known: readonly string[] = []): View {
  const added = Object.keys(value).filter((key) => !(key in contents) && !known.includes(key));
  return opaque(constructorName(value).replace(/^_/, ''), { ...contents, ...pickFields(value, added) });
}

export function hasMethods(value: object, ...names: PropertyKey[]): boolean {
  return names.every((name) => methodAt(value, name) !== undefined);
}

export function constructorName(value: object): string {
  const name: unknown = 'constructor' in value && (value.constructor as { name?: unknown } | undefined)?.name;
  return typeof name === 'string' ? name : '';
}

/** A test for the prototypes of the classes that have such a name. */
export function classesNamed(names: RegExp): (prototype: object) => boolean {
  return (prototype) => {
    const name = (ownValue(prototype, 'constructor') as { name?: unknown } | undefined)?.name;
    // A bundler renames a class that refers to itself, or that has a namesake.
    return typeof name === 'string' && names.test(name.replace(/^_|\$?\d+$/g, ''));
  };
}

/** What a library keeps under a symbol that it does not export. */
export function underSymbol(value: object, description: string): unknown {
  const key = Object.getOwnPropertySymbols(value).find((symbol) => symbol.description === description);
  return key && ownValue(value, key);
}
