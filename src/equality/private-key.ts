const PREFIX = 'lawful.private#';

/** The key of a private field among fields and in paths. A symbol, as the string '#id' may be a public key. */
export function privateKey(name: string): symbol {
  return Symbol.for(PREFIX + name);
}

/** The name behind such a key, without its #. */
export function privateNameOf(key: unknown): string | undefined {
  return typeof key === 'symbol' && key.description?.startsWith(PREFIX)
    ? key.description.slice(PREFIX.length)
    : undefined;
}
