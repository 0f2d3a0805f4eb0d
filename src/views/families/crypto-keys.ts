import type * as Crypto from 'node:crypto';
import type { Family } from '../../equality/family.js';
import { pickFields } from '../../equality/kinds/fields.js';
import { nodeModule } from '../node-module.js';
import { secret, Unread } from '../stand-ins.js';
import { opaque } from '../view.js';

function materialOf(key: Crypto.KeyObject | undefined): object {
  if (key === undefined) return new Unread('The key cannot be read at once. Compare what await exportKey() gives.');
  return secret(key, (other) => key.equals(other));
}

/** Node's KeyObject and the web's CryptoKey. The key itself is compared, and never printed. */
export const cryptoKeys: Family = {
  view(value) {
    const tag = 'type' in value && Symbol.toStringTag in value && value[Symbol.toStringTag];
    if (tag !== 'KeyObject' && tag !== 'CryptoKey') return undefined;
    const isWebKey = tag === 'CryptoKey';
    const key = isWebKey
      ? nodeModule<typeof Crypto>('node:crypto')?.KeyObject.from(value as Crypto.webcrypto.CryptoKey)
      : (value as Crypto.KeyObject);
    const contents = {
      ...pickFields(value, isWebKey ? ['type', 'algorithm', 'extractable'] : ['type']),
      ...(isWebKey && { usages: new Set((value as Crypto.webcrypto.CryptoKey).usages) }),
      key: materialOf(key),
    };
    return { ...opaque(tag, contents), isOwnClass: () => true };
  },
};
