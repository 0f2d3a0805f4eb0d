// Trees of values that only the matchers' reader sees into. A recipe builds a fresh twin each time.
import { createSecretKey } from 'node:crypto';
import { MIMEType } from 'node:util';
import fc from 'fast-check';
import { List, OrderedMap, Seq } from 'immutable';
import { Sealed } from './sealed.js';

export function revoked() {
  const { proxy, revoke } = Proxy.revocable({}, {});
  revoke();
  return proxy;
}

function withPrivateField(Base) {
  return class extends Base {
    #held;
    holding(held) {
      this.#held = held;
      return this;
    }
    held() {
      return this.#held;
    }
  };
}
const [Reply, Registry, Refusal, Channel] = [Response, Map, Error, EventTarget].map(withPrivateField);

const LEAVES = {
  number: (n) => n,
  date: (n) => new Date(n),
  url: (n) => new URL(`https://example.test/${n}`),
  key: (n) => createSecretKey(Buffer.of(n)),
  format: (n) => new Intl.NumberFormat('en', { minimumFractionDigits: n }),
  mime: (n) => new MIMEType(`a/b${n}`),
};

const HOLDERS = {
  array: (part) => [part],
  record: (part) => ({ part }),
  set: (part) => new Set([part, new Sealed('other')]),
  map: (part) => new Map([['part', part]]),
  sealed: (part) => new Sealed(part),
  reply: (part) => new Reply().holding(part),
  registry: (part) => new Registry().holding(part),
  refusal: (part) => new Refusal('no').holding(part),
  error: (part) => Object.defineProperty(new Error('no'), 'part', { value: part }),
  signal: (part) => AbortSignal.abort(part),
  list: (part) => List([part]),
  ordered: (part) => OrderedMap({ part }),
};

/** What throws, or is changed, when it is read. */
const HAZARDS = {
  revoked,
  getter: (n) => ({
    n,
    get boom() {
      throw new Error('boom');
    },
  }),
  equals: () =>
    new (class {
      equals() {
        throw new Error('boom');
      }
      toJSON() {
        return 'a';
      }
    })(),
  lazy: () =>
    Seq([1]).map(() => {
      throw new Error('boom');
    }),
  channel: (n) => new Channel().holding(n),
  weak: () => new WeakMap(),
};

const recipeOf = (leaves) =>
  fc.record({
    holders: fc.array(fc.constantFrom(...Object.keys(HOLDERS)), { maxLength: 3 }),
    leaf: fc.constantFrom(...Object.keys(leaves)),
    n: fc.nat(2),
  });

export const heldRecipe = recipeOf(LEAVES);
export const hazardousRecipe = recipeOf({ ...LEAVES, ...HAZARDS });

export const buildHeld = ({ holders, leaf, n }) =>
  holders.reduce((part, holder) => HOLDERS[holder](part), (LEAVES[leaf] ?? HAZARDS[leaf])(n));
