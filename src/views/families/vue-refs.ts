import type { Family } from '../../equality/family.js';
import { named } from '../view-parts.js';

interface Ref {
  readonly value: unknown;
  readonly _rawValue?: unknown;
  readonly dep?: { track?(): void };
}

/** Reads it inside a computed ref of our own, which no effect is let to subscribe to. */
function computedValue(computed: Ref): unknown {
  if (computed.dep?.track === undefined) return computed.value;
  const reader = new (computed.constructor as new (read: () => unknown) => Required<Ref>)(() => computed.value);
  reader.dep.track = () => undefined;
  return reader.value;
}

/** Vue's refs, by their current values. */
export const vueRefs: Family = {
  view(value) {
    if (!('__v_isRef' in value) || value.__v_isRef !== true) return undefined;
    const ref = value as unknown as Ref;
    if ('_rawValue' in ref) return named('Ref', { value: ref._rawValue });
    return named('Ref', { value: 'effect' in ref ? computedValue(ref) : ref.value });
  },
};
