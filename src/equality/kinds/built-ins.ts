import { CORE_FAMILIES } from '../families/core-families.js';
import { arrayKind } from './array.js';
import { bytesKind, floatsKind } from './binary.js';
import { errorKind } from './error.js';
import type { Kind } from '../rule.js';
import { mapKind } from './map.js';
import { setKind } from './set.js';
import { viewedKind } from './viewed.js';

/** The kind of a platform class, if its contents can be read. Names hold in every realm, where prototypes do not. */
export function builtInKind(name: string, prototype: object): Kind | undefined {
  if (name === 'Array') return arrayKind;
  if (name === 'Map') return mapKind;
  if (name === 'Set') return setKind;
  if (/^(?:(?:Eval|Range|Reference|Syntax|Type|URI|Aggregate|Suppressed)?Error|DOMException)$/.test(name))
    return errorKind;
  if (/^Float\d+Array$/.test(name)) return floatsKind;
  if (/^(?:\w+nt\d+(?:Clamped)?Array|(?:Shared)?ArrayBuffer|DataView)$/.test(name)) return bytesKind;
  const family = CORE_FAMILIES.find(({ classes }) => classes?.test(name));
  return family && viewedKind(family, prototype);
}
