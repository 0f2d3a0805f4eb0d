// The project's files at run time. Each is loaded when a subject first needs something from it.
import { escapeText } from '../../errors/escape-text.js';
import type { Home } from '../subject/declared.js';
import { foundInClosures, valueUnder } from './reach.js';
import { describeError } from '../subject/watchdog.js';
import { packageOf } from '../find/declarations/packages.js';
import { shortPath } from '../find/files.js';
import type { Load } from '../find/options.js';

/** The verifier cannot wait, so it stops with this, and starts again when the file is there. */
class NotLoaded extends Error {
  readonly file: string;

  constructor(file: string) {
    super(`${file} is not loaded yet.`);
    this.file = file;
  }
}

export class Modules {
  readonly #load: Load;
  readonly #loaded = new Map<string, { readonly exports?: unknown; readonly trouble?: string }>();
  readonly #values = new Map<Home, unknown>();

  constructor(load: Load) {
    this.#load = load;
  }

  /** Runs an action that asks for values, as often as it takes to load their files. */
  async loading<T>(action: () => T): Promise<T> {
    for (;;) {
      try {
        return action();
      } catch (error) {
        if (!(error instanceof NotLoaded)) throw error;
        await this.#open(error.file);
      }
    }
  }

  /** Whether the runner has dropped its modules since, as Jest's `resetModules` does before each test. */
  async areDropped(): Promise<boolean> {
    const [file, before] = [...this.#loaded].find(([, { trouble }]) => trouble === undefined) ?? [];
    if (file === undefined) return false;
    await this.#open(file);
    return this.#loaded.get(file)?.exports !== before?.exports;
  }

  /** Why its file did not load, if that was tried. */
  loadFailure({ file }: Home): string | undefined {
    return this.#loaded.get(file)?.trouble;
  }

  has(home: Home): boolean {
    return this.#values.get(home) !== undefined;
  }

  /** Why a value is not there, though its file was asked for. */
  troubleWith({ file, name }: Home): string {
    const path = escapeText(shortPath(file));
    return (
      this.#loaded.get(file)?.trouble ??
      `${path} has no export for ${escapeText(name)} at run time. Pass a load that gives the file's exports.`
    );
  }

  /** `evaluate` loads a package. What is not exported is looked for where the values so far use it. */
  valueAt(home: Home, evaluate: (file: string) => object | undefined): unknown {
    if (this.#values.has(home)) return this.#values.get(home);
    const { file, exportedAs } = home;
    const isLoadable = exportedAs !== undefined && !(packageOf(file) && /\.d\.[cm]?ts$/.test(file));
    if (isLoadable && !this.#loaded.has(file)) throw new NotLoaded(file);
    const users = (): object[] =>
      [...this.#values]
        .filter(([other]) => exportedAs ?? other.file === file)
        .map(([, value]) => value)
        .filter((value) => typeof value === 'function')
        .slice(-8);
    const exported = (module: unknown): unknown =>
      valueUnder(module, exportedAs) ??
      (exportedAs?.[0] === 'default' ? valueUnder(module, exportedAs.slice(1)) : undefined);
    const value = isLoadable
      ? exported(this.#loaded.get(file)?.exports)
      : (foundInClosures(home, users()) ?? (exportedAs && exported(evaluate(file))));
    if (isLoadable || value !== undefined) this.#values.set(home, value);
    return value;
  }

  /** The object or class that a function is a member of. */
  holderOf({ file, exportedAs }: Home): unknown {
    return valueUnder(this.#loaded.get(file)?.exports, exportedAs?.slice(0, -1));
  }

  async #open(file: string): Promise<void> {
    try {
      // A declaration file stands for the code beside it.
      this.#loaded.set(file, { exports: await this.#load(file.replace(/\.d\.([cm]?)ts$/, '.$1js')) });
    } catch (error) {
      this.#loaded.set(file, {
        trouble: `${escapeText(shortPath(file))} does not load: ${describeError(error)}. Mend or mock what it needs.`,
      });
    }
  }
}
