import { isObject } from '../../../errors/misuse.js';
import type { Settings } from '../../options.js';
import { requireKnownIgnored } from '../ignored.js';
import type { Input, Table } from '../input.js';
import { foreignTest, type DeclaredClass } from './declared-class.js';

/** The ways of making one class share the budget. An ignored argument has its index in the first of them. */
export function declaredInput(all: readonly Table[]): Input {
  return (examine, settings) => {
    const tables = settings.ignored.length > 0 ? all.slice(0, 1) : all;
    return tables.flatMap((table) => {
      requireKnownIgnored(table, settings.ignored);
      return examine(table, { ...settings, budget: settings.budget / tables.length });
    });
  };
}

/** What a class's declaration and its neighbours say about the laws that it is held to. */
export function inContext(settings: Settings, declared: DeclaredClass | undefined, othersHaveHash: boolean): Settings {
  const laws =
    othersHaveHash && declared?.equality !== 'order'
      ? settings.laws
      : settings.laws.filter((law) => law !== 'has-hash');
  return { ...settings, laws, admitsForeign: foreignTest(declared?.accepts) };
}

export function classOf(value: unknown): unknown {
  return isObject(value) ? value.constructor : undefined;
}
