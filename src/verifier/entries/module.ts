// The classes that a module exports, and the way from their declarations to them.
import { isObject } from '../../errors/misuse.js';
import { unlessItThrows } from '../../errors/unless-it-throws.js';
import { Catalogue } from '../search/recipes/declared/catalogue.js';
import { declarationOf, type DeclaredClass, type DeclaredTypes, type Home } from '../subject/declared.js';
import { prototypeChainOf } from '../search/recipes/declared/declared-makers.js';
import { foundInClosures, valueUnder } from '../obtain/reach.js';
import { classIdOf } from '../search/recipes/recipe.js';
import { hasFieldNamed, type Callable } from '../subject/callables.js';
import { syntaxOf } from '../../syntax/syntax.js';
import { EQUALITY_NAMES } from '../subject/method-names.js';
import { equalityMethodOf } from '../subject/own-methods.js';
import { rowsIn } from './verify-generated.js';

/** The exported functions, also those one namespace down. A class's plainest name comes first. */
export function exportsOf(module: object): Map<string, Callable> {
  const entriesOf = (holder: object): [string, unknown][] =>
    Object.keys(holder).map((name) => [name, valueUnder(holder, [name])]);
  const own = entriesOf(module).toSorted(([a], [b]) => Number(a === 'default') - Number(b === 'default'));
  const nested = own.flatMap(([name, value]) => {
    const isNamespace = isObject(value) && (classIdOf(value) === 'Object' || Symbol.toStringTag in value);
    // The default export of a CommonJS module is the module again.
    const prefix = name === 'default' ? '' : `${name}.`;
    return isNamespace ? entriesOf(value).map(([key, part]): [string, unknown] => [prefix + key, part]) : [];
  });
  const found = new Map<string, Callable>();
  for (const [name, value] of [...own, ...nested])
    if (typeof value === 'function' && !found.has(name)) found.set(name, value as Callable);
  return found;
}

/** Whether a class has an equality by one of the usual names, or by its declaration only a `compare`. */
export function hasEqualityMethod(type: Callable, declared: DeclaredClass | undefined): boolean {
  const prototype: unknown = type.prototype;
  const { kind, key } = declared?.equality ?? {};
  // A query builder's `equals` adds a condition.
  if (!isObject(prototype) || 'then' in prototype || kind === 'something-else') return false;
  if (unlessItThrows(() => equalityMethodOf(prototype)) || (kind === 'order' && key === 'compare')) return true;
  return declared
    ? kind === 'method' && syntaxOf(type)?.type === 'ClassExpression'
    : hasFieldNamed(type, EQUALITY_NAMES);
}

/** The prototypes of a class and of its ancestors, as far as they have an equality. */
export function runningLineageOf(type: Callable): object[] {
  return prototypeChainOf(type).filter((link) => unlessItThrows(() => equalityMethodOf(link)));
}

/** A class that the module does not export is looked for where its own classes use it, or else loaded anew. */
export function catalogueOf(
  types: DeclaredTypes | undefined,
  exported: ReadonlyMap<string, Callable>,
  entryOf: (type: Callable) => { readonly args?: unknown } | undefined,
): Catalogue {
  const values = new Map<Home | undefined, unknown>();
  for (const [name, type] of exported)
    values.set(types?.homes.get(name), type).set(declarationOf(types, name, type)?.home, type);
  const valueAt = (home: Home): unknown => {
    if (!values.has(home)) {
      const users = [...values.values()].filter((value) => typeof value === 'function');
      values.set(
        home,
        foundInClosures(home, users) ?? (home.exportedAs && valueUnder(types?.evaluate(home.file), home.exportedAs)),
      );
    }
    return values.get(home);
  };
  const entryAt = ({ home }: DeclaredClass): ReturnType<typeof entryOf> => entryOf(values.get(home) as Callable);
  return new Catalogue({
    valueAt,
    rowsFor: (declared) => rowsIn(entryAt(declared)?.args),
    isNamed: (declared) => entryAt(declared) !== undefined,
  });
}
