import type * as Crypto from 'node:crypto';
import type * as Util from 'node:util';
import type { Family } from '../../equality/family.js';
import { pickFields } from '../../equality/kinds/fields.js';
import { nodeModule } from '../node-module.js';
import { secret, Unread } from '../stand-ins.js';
import { opaque, underSymbol } from '../view-parts.js';

function materialOf(key: Crypto.KeyObject | undefined): object {
  if (key === undefined) return new Unread('The key cannot be read at once. Compare what await exportKey() gives.');
  return secret(key, (other) => 'equals' in other && key.equals(other));
}

function webMaterialOf(key: Crypto.webcrypto.CryptoKey): object {
  const util = 'Bun' in globalThis ? undefined : nodeModule<typeof Util>('node:util');
  // Node 24 warns when a key that is not extractable is made a KeyObject. Its own deep equality reads the key.
  if (!key.extractable && util?.types.isCryptoKey(key) && underSymbol(key, 'kKeyObject') === undefined)
    return secret(key, (other) => util.isDeepStrictEqual(key, other));
  return materialOf(nodeModule<typeof Crypto>('node:crypto')?.KeyObject.from(key));
}

/** Node's KeyObject and the web's CryptoKey. The key itself is compared, and never printed. */
export const cryptoKeys: Family = {
  view(value) {
    const tag = 'type' in value && Symbol.toStringTag in value && value[Symbol.toStringTag];
    if (tag !== 'KeyObject' && tag !== 'CryptoKey') return undefined;
    const isWebKey = tag === 'CryptoKey';

    const contents = {
      ...pickFields(value, isWebKey ? ['type', 'algorithm', 'extractable'] : ['type']),
      ...(isWebKey && { usages: new Set((value as Crypto.webcrypto.CryptoKey).usages) }),
      key: isWebKey ? webMaterialOf(value as Crypto.webcrypto.CryptoKey) : materialOf(value as Crypto.KeyObject),
    };
    return { ...opaque(tag, contents), isOwnClass: () => true };
  },
};
