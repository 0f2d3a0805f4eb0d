import { combineHashes, enforce, Equatable, refuse, type HashRecur } from '../index.js';
import { decode, MISUSE, toBytes, toByteText, type ByteText } from './byte-text.js';
import {
  fileName,
  joinedText,
  namesDirectory,
  parse,
  relativeText,
  simplifiedText,
  type Convention,
  type Syntax,
} from './path-syntax.js';
import { wayBetween } from './relative-path.js';

export type PathSource = string | Uint8Array | CrossPath;

const INSPECT = Symbol.for('nodejs.util.inspect.custom');

/** By its face, so that a path from another copy of the package counts too. */
function isCrossPath(source: unknown): source is CrossPath {
  return Object.prototype.toString.call(source) === '[object CrossPath]';
}

/**
 * An immutable path of bytes with a convention, whatever the host. It never touches the file system.
 *
 * @example
 * CrossPath.windows('C:/a/../b').simplify().toString(); // 'C:\\b', on Linux too
 */
export class CrossPath implements Equatable {
  readonly #convention: Convention;
  readonly #text: ByteText;
  readonly #syntax: Syntax;

  private constructor(text: ByteText, convention: Convention) {
    enforce(convention === 'unix' || convention === 'windows', "The convention must be 'unix' or 'windows'.", MISUSE);
    refuse(text === '', 'A path cannot be empty. Use "." for the current directory.', MISUSE);
    refuse(text.includes('\0'), 'A path cannot hold a NUL character.', MISUSE);
    this.#convention = convention;
    this.#text = text;
    this.#syntax = parse(text, convention);
    Object.freeze(this);
  }

  /** The host's convention. In a browser it is Unix. */
  static currentConvention(this: void): Convention {
    return (globalThis as { process?: { platform?: string } }).process?.platform === 'win32' ? 'windows' : 'unix';
  }

  /** A `CrossPath` is returned as it is. A string is encoded as UTF-8. */
  static from(this: void, source: PathSource, convention: Convention = CrossPath.currentConvention()): CrossPath {
    return isCrossPath(source) ? source : new CrossPath(toByteText(source), convention);
  }

  static unix(this: void, source: PathSource): CrossPath {
    return CrossPath.from(source, 'unix');
  }

  static windows(this: void, source: PathSource): CrossPath {
    return CrossPath.from(source, 'windows');
  }

  /** Unix before Windows, then by bytes. */
  static compare(this: void, a: CrossPath, b: CrossPath): number {
    enforce(isCrossPath(a) && isCrossPath(b), 'Only a CrossPath can be ordered. Make one with CrossPath.from.', MISUSE);
    if (a.convention !== b.convention) return a.convention === 'unix' ? -1 : 1;
    const [first, second] = [CrossPath.#textOf(a), CrossPath.#textOf(b)];
    return first === second ? 0 : first < second ? -1 : 1;
  }

  static #textOf(path: CrossPath): ByteText {
    return #text in path ? path.#text : toByteText((path as CrossPath).bytes);
  }

  get convention(): Convention {
    return this.#convention;
  }

  /** A copy of the bytes, with nothing lost. */
  get bytes(): Uint8Array {
    return toBytes(this.#text);
  }

  get isAbsolute(): boolean {
    return this.#syntax.anchor === 'absolute';
  }

  get isRelative(): boolean {
    return this.#syntax.anchor === 'relative';
  }

  /** Neither absolute nor relative: `\a` depends on the current drive, and `C:a` on that drive's directory. */
  get isDriveRelative(): boolean {
    return this.#syntax.anchor === 'drive-relative';
  }

  /** Whether the form alone says so: a root, or an end in a separator, `.` or `..`. */
  get isDirectory(): boolean {
    return namesDirectory(this.#syntax);
  }

  /** Whether it is a single name. */
  get isElement(): boolean {
    return this.isRelative && this.#syntax.elements.length === 1 && fileName(this.#syntax) !== undefined;
  }

  get isHost(): boolean {
    return this.#convention === CrossPath.currentConvention();
  }

  /** The last element. A root has none. */
  get name(): CrossPath | undefined {
    const last = this.#syntax.elements.at(-1);
    return last === undefined ? undefined : this.#with(relativeText([last], this.#syntax));
  }

  /** All before the last element, its separator included. A root and a single element have none. */
  get parent(): CrossPath | undefined {
    const last = this.#syntax.elements.at(-1);
    const end = last === undefined ? 0 : this.#text.lastIndexOf(last);
    return end === 0 ? undefined : this.#with(this.#text.slice(0, end));
  }

  /** The name from its last dot on, or `''`. A dot at the start makes no suffix. */
  get suffix(): string {
    return decode(this.#suffix);
  }

  get #suffix(): ByteText {
    return /(?<=[^])\.[^.]*$/.exec(fileName(this.#syntax) ?? '')?.[0] ?? '';
  }

  /** The root, if there is one, and then each element. */
  split(): CrossPath[] {
    const { root, elements } = this.#syntax;
    const names = elements.map((element) => relativeText([element], this.#syntax));
    return (root === '' ? names : [root, ...names]).map((text) => this.#with(text));
  }

  /** Resolves `.` and `..`, and writes single separators of the convention. */
  simplify(): CrossPath {
    return this.#syntax.isVerbatim ? this : this.#with(simplifiedText(this.#syntax));
  }

  /** Appends relative paths. */
  add(...parts: PathSource[]): CrossPath {
    return parts.reduce<CrossPath>((path, source) => {
      const part = this.#adopt(source);
      enforce(
        part.isRelative,
        () => `Only a relative path can be added, and ${part.#quoted} is absolute or has a drive.`,
        MISUSE,
      );
      return this.#with(joinedText(path.#text, path.#syntax, part.#text));
    }, this);
  }

  /** The suffix starts with a dot. An empty one removes the present suffix. */
  replaceSuffix(suffix: string | Uint8Array): CrossPath {
    const name = fileName(this.#syntax);
    const text = toByteText(suffix);
    enforce(name !== undefined, () => `${this.#quoted} does not end in a name, so it cannot have a suffix.`, MISUSE);
    const isWellFormed =
      text === '' || (text.startsWith('.') && !text.includes('/') && !text.includes(this.#syntax.separator));
    enforce(isWellFormed, 'A suffix must start with a dot and hold no separator, or be empty.', MISUSE);

    const end = this.#text.lastIndexOf(name) + name.length;
    const path = this.#with(this.#text.slice(0, end - this.#suffix.length) + text + this.#text.slice(end));
    enforce(
      fileName(path.#syntax) !== undefined,
      () => `That suffix would leave ${this.#quoted} without a name.`,
      MISUSE,
    );
    return path;
  }

  /** The way from the directory `base` to this path. From another drive or share, that is this path. */
  relativeTo(base: PathSource): CrossPath {
    const way = wayBetween(this.#adopt(base).#syntax, this.#syntax);
    return way === undefined ? this.simplify() : this.#with(way);
  }

  compareTo(other: CrossPath): number {
    return CrossPath.compare(this, other);
  }

  /** The path as text. A byte that is not UTF-8 shows as U+FFFD. */
  toString(): string {
    return decode(this.#text);
  }

  toJSON(): string {
    return this.toString();
  }

  /** `<` and `>` ask for a number. They get a text that sorts as `compareTo` does, and all else gets the path's own. */
  [Symbol.toPrimitive](hint: string): string {
    return hint === 'number' ? `${this.#convention}:${this.#text}` : this.toString();
  }

  get [Symbol.toStringTag](): string {
    return 'CrossPath';
  }

  [Equatable.equals](other: CrossPath): boolean {
    return this.#convention === other.#convention && this.#text === other.#text;
  }

  [Equatable.hashCode](recur: HashRecur): number {
    return combineHashes(recur(this.#convention), recur(this.#text));
  }

  /** @internal */
  [INSPECT](): string {
    const isText = toByteText(this.toString()) === this.#text;
    return `CrossPath.${this.#convention}(${isText ? this.#quoted : `Uint8Array.of(${this.bytes.join(', ')})`})`;
  }

  get #quoted(): string {
    return JSON.stringify(this.toString());
  }

  #with(text: ByteText): CrossPath {
    return new CrossPath(text, this.#convention);
  }

  #adopt(source: PathSource): CrossPath {
    const path = CrossPath.from(source, this.#convention);
    enforce(
      path.convention === this.#convention,
      'Unix and Windows paths cannot be mixed. Give both the same convention.',
      MISUSE,
    );
    return this.#with(CrossPath.#textOf(path));
  }
}
