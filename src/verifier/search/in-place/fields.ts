// What has been learnt of each field from the subject's own use of it: the formats of a text, and the sort of an open type.
import type { Place } from './choices.js';
import { WORDS, type Format } from './formats.js';

/** Thrown through the subject's code for values that it is believed never to meet. */
export const DROPPED = new Error('The code is believed never to meet this value.');

export type OpenUse = 'record' | 'function' | 'list' | 'map';

const PRIMITIVE_MEMBERS = [String, Number, Date].map(({ prototype }) => prototype as object);

/** Nothing for a member that a primitive or a date has. */
function useShownBy(key: PropertyKey): OpenUse | undefined {
  if (key === Symbol.iterator || (typeof key === 'string' && /^\d+$/.test(key))) return 'list';
  if (
    typeof key === 'symbol' ||
    (key !== 'link' && key !== 'anchor' && key !== 'at' && PRIMITIVE_MEMBERS.some((prototype) => key in prototype))
  )
    return undefined;
  if (key === 'get' || key === 'has') return 'map';
  return key in Array.prototype && !/^(?:keys|values|entries|at)$/.test(key as string) ? 'list' : 'record';
}

export class Fields {
  /** Each field that was met, with its name. Those of an open type are here once they are known to hold a primitive. */
  readonly texts = new Map<string, string>();
  readonly primitives = new Map<string, string>();
  readonly formats = new Map<string, readonly Format[]>();
  /** The open fields that have been handed a probe, of which nothing is known yet. */
  readonly probed = new Map<string, string>();
  readonly #uses = new Map<string, OpenUse>();
  #usualFormats: readonly Format[] = [WORDS];
  #isSettled = false;

  ofText({ field, name }: Place): readonly Format[] {
    this.texts.set(field, name);
    return this.formats.get(field) ?? this.#usualFormats;
  }

  ofOpen({ field, name }: Place): OpenUse | readonly Format[] | { readonly probe: object } {
    const known =
      this.#uses.get(field) ?? (this.primitives.has(field) ? (this.formats.get(field) ?? [WORDS]) : undefined);
    if (known) return known;
    if (this.#isSettled) return [WORDS];
    this.probed.set(field, name);
    const learn = (use: OpenUse | undefined): never => {
      if (use) this.#uses.set(field, use);
      throw DROPPED;
    };
    const probe = new Proxy(() => undefined, {
      // Arithmetic and loops go on, since what they lead to may show more.
      get: (_target, key) => (key === Symbol.toPrimitive ? () => 1 : key === 'length' ? 1 : learn(useShownBy(key))),
      apply: () => learn('function'),
      has: () => learn('record'),
      ownKeys: () => learn('record'),
    });
    return { probe };
  }

  /** A field whose probe was not looked into holds a primitive. Says whether anything was probed. */
  concludeProbes(): boolean {
    const isLearnt = [...this.probed.keys()].some((field) => this.#uses.has(field));
    // The code may not have come to the others yet.
    if (!isLearnt) for (const [field, name] of this.probed) this.primitives.set(field, name);
    const isAny = this.probed.size > 0;
    this.probed.clear();
    return isAny;
  }

  /** From now on, a new text gets the usual formats, and a new field of an open type is taken for a text. */
  settle(usualFormats: readonly Format[]): void {
    this.#usualFormats = usualFormats;
    this.#isSettled = true;
  }
}
