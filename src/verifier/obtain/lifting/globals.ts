// The global names of lifted code: the language and the pure parts of the platform.
import { effectOfGlobal, INERT } from '../../subject/effect.js';
import { seededRandom, stop } from '../../subject/meter.js';

/** Where the clock stands. */
export const NOW = Date.UTC(2026, 0, 15, 12);

const host = globalThis as unknown as Record<string, unknown>;
const RealDate = Date;

const GLOBAL_OBJECTS = ['globalThis', 'global'];
const HARMLESS = ['Event', 'EventTarget', 'DOMException', 'AbortController', 'Blob', 'Headers'];
const OF_BROWSERS = ['window', 'self', 'location', 'history', 'navigator'];

/** How often lifted code has drawn a random number, and has given a parser a text that it could make nothing of. */
export const tally = { randomNumbers: 0, unparsedTexts: 0 };

function noticing<T>(input: unknown, result: T): T {
  if (typeof input === 'string' && input !== '' && Number.isNaN(Number(result))) tally.unparsedTexts++;
  return result;
}

const parseInteger = (text: string, radix?: number): number => noticing(text, parseInt(text, radix));
const parseFraction = (text: string): number => noticing(text, parseFloat(text));

/** The same object with some other members, and perhaps another way to be called. */
function overriding<T extends object>(target: T, members: object, handler: ProxyHandler<T> = {}): T {
  const get = (_target: T, key: PropertyKey): unknown =>
    Reflect.get(Object.hasOwn(members, key) ? members : target, key);
  return new Proxy(target, { get, ...handler });
}

/** An object that has only these members. Any other stops the code. */
export function only(name: string, members: object): object {
  const isAsked = (key: PropertyKey): boolean => typeof key === 'symbol' || key === '__esModule' || key in members;
  return new Proxy(members, {
    get: (target, key): unknown =>
      isAsked(key) ? Reflect.get(target, key) : stop({ kind: 'acts', what: `${name}.${String(key)}` }),
  });
}

export const SEEDED_CRYPTO = {
  getRandomValues<T extends ArrayBufferView>(view: T): T {
    const bytes = new Uint8Array(view.buffer, view.byteOffset, view.byteLength);
    bytes.forEach((_, index) => (bytes[index] = 256 * seededRandom()));
    return view;
  },
  randomUUID: (): string =>
    'xxxxxxxx-xxxx-4xxx-8xxx-xxxxxxxxxxxx'.replace(/x/g, () => Math.floor(16 * seededRandom()).toString(16)),
};

const zeroed = (size: number): Buffer => Buffer.alloc(size);
const refuseCode = (): never => stop({ kind: 'acts', what: 'Function()' });

export const REPLACED = {
  console: new Proxy({}, { get: () => () => undefined }),
  Math: Object.create(Math, { random: { value: () => (tally.randomNumbers++, seededRandom()) } }) as object,
  Date: overriding(
    RealDate,
    { now: () => NOW, parse: (text: string) => noticing(text, RealDate.parse(text)) },
    {
      apply: () => new RealDate(NOW).toString(),
      construct: (target, args, type) =>
        noticing(args[0], Reflect.construct(target, args.length > 0 ? args : [NOW], type) as Date),
    },
  ),
  Number: overriding(
    Number,
    { parseInt: parseInteger, parseFloat: parseFraction },
    { apply: (target, _self, args: unknown[]) => noticing(args[0], target(...args)) },
  ),
  parseInt: parseInteger,
  parseFloat: parseFraction,
  // What unsafe memory holds differs from run to run.
  Buffer: overriding(Buffer, { allocUnsafe: zeroed, allocUnsafeSlow: zeroed }),
  performance: only('performance', { now: () => 0, timeOrigin: NOW }),
  crypto: only('crypto', SEEDED_CRYPTO),
  Function: overriding(Function, {}, { apply: refuseCode, construct: refuseCode }),
};

function isGiven(name: string): boolean {
  return HARMLESS.includes(name) || (effectOfGlobal(name) === INERT && name in host);
}

/** The globals of one sandbox. What its code assigns to them stays there. */
export class Globals {
  readonly #assigned: Record<PropertyKey, unknown> = Object.create(null) as never;

  /** Code may look on it for what another platform has, and finds nothing. */
  readonly #object = new Proxy(this.#assigned, {
    get: (target, key) => (typeof key === 'string' && key in host ? this.get(key) : target[key]),
  });

  get(name: string): unknown {
    if (name in this.#assigned) return this.#assigned[name];
    if (Object.hasOwn(REPLACED, name)) return (this.#assigned[name] = REPLACED[name as keyof typeof REPLACED]);
    if (GLOBAL_OBJECTS.includes(name)) return this.#object;
    if (isGiven(name)) return (this.#assigned[name] = host[name]);
    // A name that no platform has may be one that a bundler defines.
    const acts = name in host || OF_BROWSERS.includes(name) || effectOfGlobal(name).grade === 'acts';
    return stop({ kind: acts ? 'acts' : 'unreadable', what: name });
  }

  set(name: string, value: unknown): void {
    this.#assigned[name] = value;
  }
}
