// The pure parts of Node's own modules.
import { createRequire } from 'node:module';
import { seededRandom } from '../../subject/meter.js';
import { only, REPLACED, SEEDED_CRYPTO } from './globals.js';

const WHOLE = /^(?:assert|buffer|events|path|punycode|querystring|string_decoder|url|util\/types)(?:\/|$)/;

const PARTS: Readonly<Record<string, string>> = {
  crypto: 'createHash createHmac hash timingSafeEqual',
  os: 'EOL',
  perf_hooks: '',
  util: 'format inherits inspect isDeepStrictEqual stripVTControlCharacters toUSVString types TextDecoder TextEncoder',
};

const REPLACEMENTS: Readonly<Record<string, object>> = {
  crypto: {
    ...SEEDED_CRYPTO,
    randomBytes: (size: number) => SEEDED_CRYPTO.getRandomValues(Buffer.alloc(size)),
    randomInt: (first: number, second?: number) =>
      second === undefined ? Math.floor(first * seededRandom()) : first + Math.floor((second - first) * seededRandom()),
    webcrypto: REPLACED.crypto,
  },
  perf_hooks: { performance: REPLACED.performance },
};

/** Nothing for a module that has no pure part. */
export function pureNodeModule(specifier: string, from: string): object | undefined {
  const name = specifier.replace(/^node:/, '');
  const load = (): Record<string, unknown> => createRequire(from)(`node:${name}`) as never;
  if (name === 'console') return REPLACED.console;
  if (WHOLE.test(name)) return load();
  if (!Object.hasOwn(PARTS, name)) return undefined;
  const parts = Object.entries(load()).filter(([key]) => PARTS[name]?.split(' ').includes(key));
  const members: Record<string, unknown> = { ...Object.fromEntries(parts), ...REPLACEMENTS[name] };
  return (members['default'] = only(name, members));
}
