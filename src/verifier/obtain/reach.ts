// Finds a class that is not among the exports at hand.
import { unlessItThrows } from '../../errors/unless-it-throws.js';
import { prototypesOf } from '../../equality/shape.js';
import { closureOf } from './running-effect.js';
import type { Home } from '../subject/declared.js';

/** What the runners' transforms call an imported module. Any other variable may be a proxy, and is left alone. */
const MODULE_VARIABLE = /^(?:__vi(?:te_ssr)?_import_\d+__|import_\w+|_\w+|\w+_\d+)$/;

export function valueUnder(holder: unknown, keys: readonly string[] | undefined): unknown {
  return keys && unlessItThrows(() => keys.reduce((outer, key) => (outer as Record<string, unknown>)[key], holder));
}

/** The very class that some running code uses by that name, since a copy would fail its `instanceof`. */
export function foundInClosures({ name, exportedAs }: Home, users: Iterable<object>): unknown {
  const keys = name.split('.');
  const isWanted = (value: unknown): boolean =>
    typeof value === 'function' && value.name.replace(/^_/, '') === keys.at(-1);
  for (const user of users) {
    for (const scope of [user, ...prototypesOf(user).slice(0, -2)].flatMap(closureOf)) {
      const modules = Object.keys(scope).filter((variable) => MODULE_VARIABLE.test(variable));
      const found = [valueUnder(scope, keys), ...modules.map((key) => valueUnder(scope[key], exportedAs))].find(
        isWanted,
      );
      if (found) return found;
    }
  }
  return undefined;
}
