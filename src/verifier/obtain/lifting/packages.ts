// What lifted code gets from a module that has no source in the project.

import { createRequire } from 'node:module';
import { dirname } from 'node:path';
import { runInThisContext } from 'node:vm';

import * as lawful from './public-api.js';
import { INERT } from '../../subject/effect.js';
import { answerOf } from '../../../errors/answer-of.js';
import { type StopCause } from '../../subject/meter.js';
import { effectOfPackage, isErrorName, isTimed, packageOf, isNodeModule } from '../../find/declarations/packages.js';
import { isInstalled, isListed } from './manifests.js';
import { pureNodeModule } from './node-modules.js';
import { errorClassNamed, standInFor } from './stand-ins.js';

type Members = Record<string, unknown>;
type Loaded = { readonly exports: Members } | { readonly cause: StopCause };

/** A runner's own `require` keeps the package in the test's realm, but Jest's cannot load an ES module. Node's can. */
function requireReal(specifier: string, from: string): Members {
  try {
    return createRequire(from)(specifier) as Members;
  } catch (error) {
    const outer = (runInThisContext('process') as Partial<NodeJS.Process>).getBuiltinModule?.('node:module');
    if (outer === undefined) throw error;
    return outer.createRequire(from)(specifier) as Members;
  }
}

function isAsynchronous(name: string, value: unknown): boolean {
  return typeof value === 'function' && (isTimed(name) || Reflect.get(value, Symbol.toStringTag) === 'AsyncFunction');
}

/** A value of a package, without those of its members that start something. */
function guarded(name: string, value: unknown): unknown {
  if (isAsynchronous(name, value)) return standInFor({ kind: 'acts', what: `${name}()` });
  if (Object(value) !== value) return value;
  const refused = Object.entries(Object.getOwnPropertyDescriptors(value))
    .filter(([key, member]) => member.configurable && isAsynchronous(key, member.value))
    .map(([key]): PropertyKey => key);
  // A proxy is not the class that its instances name, so it is used only where it must be.
  if (refused.length === 0) return value;
  return new Proxy(value as Members, {
    get: (target, key): unknown =>
      refused.includes(key) ? guarded(String(key), target[key as string]) : Reflect.get(target, key),
  });
}

export class Packages {
  readonly #trusted: readonly string[];
  readonly #loaded = new Map<string, Loaded>();
  readonly #errorClasses = new Map<string, unknown>();

  constructor(trusted: readonly string[]) {
    this.#trusted = trusted;
  }

  /** One export of a module, or with `*` all of them. What lifted code may not have is a stand-in. */
  get(specifier: string, name: string, from: string): unknown {
    const loaded = this.#load(specifier, from);
    if ('cause' in loaded) return isErrorName(name) ? this.#errorClass(name) : standInFor(loaded.cause);
    const { exports } = loaded;
    if (name === '*') return guarded(specifier, exports);
    if (name !== 'default') return guarded(name, exports[name]);
    const isModule = exports['__esModule'] === true || Reflect.get(exports, Symbol.toStringTag) === 'Module';
    const ownName = specifier.replace(/\.js$/, '').split(/[/.]/).at(-1) as string;
    return guarded(ownName, isModule && 'default' in exports ? exports['default'] : exports);
  }

  #errorClass(name: string): unknown {
    if (!this.#errorClasses.has(name)) this.#errorClasses.set(name, errorClassNamed(name));
    return this.#errorClasses.get(name);
  }

  #load(specifier: string, from: string): Loaded {
    const key = `${dirname(from)} ${specifier}`;
    if (!this.#loaded.has(key)) this.#loaded.set(key, this.#open(specifier, from));
    return this.#loaded.get(key) as Loaded;
  }

  #open(specifier: string, from: string): Loaded {
    // The running copy is there even where the project has not installed one.
    if (specifier === 'lawful') return { exports: lawful };
    if (isNodeModule(specifier)) {
      const exports = pureNodeModule(specifier, from) as Members | undefined;
      return exports ? { exports } : { cause: { kind: 'acts', what: specifier } };
    }
    const name = /^(?:@\w|\w)/.test(specifier) ? packageOf(specifier) : undefined;
    if (name === undefined) return { cause: { kind: 'unreadable', what: specifier } };
    const effect = effectOfPackage(name, this.#trusted);
    const isTrusted = effect === INERT;
    if (!isTrusted && effect.grade === 'acts') return { cause: { kind: 'acts', what: name } };
    const answer = isTrusted ? answerOf(() => requireReal(specifier, from)) : undefined;
    if (answer && 'value' in answer) return { exports: answer.value as Members };
    if (!isInstalled(name, from) && (isTrusted || isListed(name, from)))
      return { cause: { kind: 'uninstalled', what: name } };
    return {
      cause: answer ? { kind: 'broken', what: specifier, error: answer.error } : { kind: 'untrusted', what: name },
    };
  }
}
