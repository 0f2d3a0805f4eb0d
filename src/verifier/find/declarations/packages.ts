// What is known of packages, whose source the compiler does not see.
import { builtinModules } from 'node:module';
import { INERT, type Effect } from '../../subject/effect.js';

const listOf = (names: string): readonly string[] => names.split(/\s+/);

/** Libraries of values and of pure functions. */
const INERT_PACKAGES =
  listOf(`lawful tslib reflect-metadata lodash lodash-es underscore ramda remeda es-toolkit immutable
  immer fast-deep-equal fast-equals deep-equal deep-eql dequal react-fast-compare shallow-equal shallow-equal-object
  shallowequal object-hash fast-json-stable-stringify json-stable-stringify uuid nanoid ulid validator uuid-validate
  class-validator class-transformer zod joi yup valibot superstruct io-ts fp-ts neverthrow oxide.ts ts-results
  ts-pattern date-fns dayjs luxon moment @js-joda/core temporal-polyfill @js-temporal/polyfill decimal.js big.js
  bignumber.js dinero.js currency.js bson semver slugify libphonenumber-js vscode-uri tiny-invariant invariant @sindresorhus/is natural-compare natural-orderby
  compare-versions upath types-ddd rich-domain true-myth purify-ts ts-results-es typescript-result @badrap/result
  @sweet-monads/either @sweet-monads/maybe http-errors @hapi/boom
  assert buffer crypto path punycode querystring string_decoder url util`);

const ACTING_PACKAGES = listOf(`axios got ky node-fetch undici superagent ws socket.io socket.io-client pg mysql mysql2
  sqlite3 better-sqlite3 redis ioredis mongodb mongoose sequelize sequelize-typescript typeorm objection knex amqplib kafkajs nodemailer winston pino bunyan debug fs-extra execa
  chokidar electron`);

const SETTINGS =
  /^(?:config(?:ure)?|locale|lang|mixin|use(?:Container)?|addMethod|(?:define|update)Locale|relativeTime\w+|set(?:Default|Global|ErrorMap|AutoFreeze|UseStrict|Locale)\w*)$/;

/** The package that a module's name or a file belongs to, if any. */
export function packageOf(specifierOrFile: string): string | undefined {
  const inner = specifierOrFile.split('/node_modules/').slice(1).at(-1);
  if (inner === undefined && /^(?:[./]|\w:\/)/.test(specifierOrFile)) return undefined;
  const path = (inner ?? specifierOrFile).replace(/^(?:node:|@types\/(?:node\/)?)/, '');
  return /^(?:@[^/]+\/)?[^/]+/.exec(path)?.[0].replace(/\.d\.ts$|(?<=^lodash)\..*/, '');
}

/** Whether a member of a pure package starts a timer. */
export function isTimed(member: string): boolean {
  return /^(?:debounce|throttle|delay|defer)$/.test(member);
}

export function isLoud(member: string): boolean {
  return /^(?:Logger|deprecate|debuglog)$/.test(member);
}

/** Whether a call of a package's own function changes the package for all its users. Without an argument, most only read. */
export function isSetting(name: string, member: string, argumentCount: number): boolean {
  if (member === 'set') return argumentCount === 1 && name !== 'ramda';
  if (member === 'extend') return !/^(?:lodash|underscore|es-toolkit)/.test(name);
  return /^enable[A-Z]/.test(member) || (SETTINGS.test(member) && argumentCount > 0);
}

/** A package's error class is only thrown, caught and extended. */
export function isErrorName(name: string): boolean {
  return /^(?:[A-Z]\w*)?(?:Error|Exception)$/.test(name);
}

export function effectOfPackage(name: string, trusted: readonly string[] = []): Effect {
  if (INERT_PACKAGES.includes(name) || trusted.includes(name)) return INERT;
  const isHarmless = ['events', 'stream', 'os', 'async_hooks'].includes(name);
  const acts = ACTING_PACKAGES.includes(name) || (builtinModules.includes(name) && !isHarmless);
  return { grade: acts ? 'acts' : 'unseen', cause: `uses ${name}` };
}

export function isNodeModule(specifier: string): boolean {
  return specifier.startsWith('node:') || builtinModules.includes(specifier);
}
