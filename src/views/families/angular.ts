import type { Family, View } from '../../equality/family.js';
import { ownValue } from '../../equality/hidden-state.js';
import type { Fields } from '../../equality/keys.js';
import { constructorName, hasMethods, named, opaque, underSymbol } from '../view-parts.js';

/** Stands for a signal, which is a function. */
class Cell {
  readonly read: () => unknown;

  constructor(read: () => unknown) {
    this.read = read;
  }
}

const cells = new WeakMap<object, Cell>();

export function angularCellOf(callable: unknown): object | undefined {
  const node = typeof callable === 'function' ? (underSymbol(callable, 'SIGNAL') as Fields | undefined) : undefined;
  if (node === undefined || !('version' in node)) return undefined;
  const signal = callable as () => unknown;
  if (!cells.has(signal)) cells.set(signal, new Cell('computation' in node ? signal : () => node['value']));
  return cells.get(signal);
}

interface LazyTable {
  keys(): string[];
  getAll(key: string): string[];
}

/** A copy waits with its changes until it is read, and has its original under this key. */
function withOriginals(table: object, key: string): object[] {
  const chain: object[] = [];
  for (let link: unknown = table; link && typeof link === 'object'; link = ownValue(link, key)) chain.push(link);
  return chain;
}

/** Reading applies the changes that wait, so it is done on copies of the Maps, and all fields are then put back. */
function entriesOf(chain: readonly object[]): [string, string[]][] {
  const saved = chain.map((link) => ({ ...link }));
  try {
    for (const link of chain as Fields[]) {
      for (const [key, part] of Object.entries(link))
        if (part instanceof Map) link[key] = new Map(Array.from(part, ([name, all]) => [name, (all as []).slice()]));
    }
    const table = chain[0] as LazyTable;
    return table.keys().map((key) => [key, table.getAll(key)]);
  } finally {
    chain.forEach((link, index) => {
      for (const key of Object.keys(link)) if (!(key in (saved[index] as object))) delete (link as Fields)[key];
      Object.assign(link, saved[index]);
    });
  }
}

function httpView(value: object): View | undefined {
  const isHeaders = 'normalizedNames' in value && 'lazyUpdate' in value;
  if ((!isHeaders && !('cloneFrom' in value && 'encoder' in value)) || !hasMethods(value, 'keys', 'getAll', 'init'))
    return undefined;
  const chain = withOriginals(value, isHeaders ? 'lazyInit' : 'cloneFrom');
  const entries = entriesOf(chain).map(([key, all]) => [isHeaders ? key.toLowerCase() : key, all] as const);
  const { encoder } = value as Fields;
  const isUsual = isHeaders || /HttpUrlEncodingCodec/.test(constructorName(encoder as object));
  return {
    ...named(constructorName(value).replace(/^_/, ''), Object.assign(new Map(entries), isUsual ? {} : { encoder })),
    showsInFields: chain.every((link) => typeof ownValue(link, 'lazyInit') !== 'function'),
  };
}

/** Angular's signals by their values, and HttpHeaders and HttpParams by their entries. */
export const angular: Family = {
  view: (value) => (value instanceof Cell ? opaque('Signal', { value: value.read() }) : httpView(value)),
};
