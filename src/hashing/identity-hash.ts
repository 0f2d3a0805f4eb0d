import { avalanche } from './mix.js';
import { hashNumber, hashString } from './primitive-hash.js';

const identities = /* @__PURE__ */ new WeakMap<object, number>();
let issued = 0;

/**
 * The hash that agrees with `Object.is`. It neither changes an object nor keeps it alive.
 *
 * @example
 * identityHash(cart) === identityHash(cart); // true, however the cart changes
 */
export function identityHash(value: unknown): number {
  if (typeof value === 'string') return hashString(value);
  if (typeof value === 'number') return hashNumber(value);
  if (typeof value === 'boolean') return value ? 0x428a2f98 : 0x71374491;
  if (typeof value === 'bigint') return ~hashString(value.toString(32));
  if (typeof value === 'symbol') return hashString(value.description ?? '') ^ 0x59f111f1;
  if (value === null) return 0x3956c25b;
  if (value === undefined) return 0x12835b01;

  let hash = identities.get(value);
  if (hash === undefined) identities.set(value, (hash = avalanche(++issued)));
  return hash;
}
