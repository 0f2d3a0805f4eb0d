import { isMisuse, isObject, wrongArgument } from '../../errors/misuse.js';
import { identityHash } from '../../hashing/identity-hash.js';
import { toInt32 } from '../../hashing/primitive-hash.js';
import { CORE_READER } from '../reader.js';
import type { Hashing, Method, Reader, Rule, WalkOptions } from '../rule.js';
import { RECURSION_LIMIT, callUser, initialDepth } from './user-call.js';

/** Cheaper values are hashed again rather than remembered. */
const COSTLY_WORK = 128;

/** How far a value that reaches a cycle is unfolded. */
const UNFOLDED_LEVELS = 8;
const MAX_UNFOLDED_LEVELS = 256;

/** The wasted work that one more level is worth. */
const WORK_PER_LEVEL = 500;

/** A finished hash, or the hashes by level of a value that is under way or reaches a cycle. */
type Known = number | number[];

interface Frame {
  readonly value: unknown;
  readonly rule: Rule;
  readonly parts: (readonly [value: unknown, rule: Rule])[];
  readonly hashes: number[];
  /** The hash, if the value turned out to have no parts. */
  leafHash: number;
  self?: object;
  method?: Method;
  components?: Rule | undefined;
}

function hashFromAnswer(answer: unknown): number {
  if (typeof answer === 'number') return toInt32(answer);
  if (typeof answer === 'string' || typeof answer === 'bigint') return identityHash(answer);
  throw wrongArgument('The result of a hash method', 'an integer', answer);
}

/**
 * Hashes values for the length of one call. A value without cycles is hashed in full. One that reaches a cycle
 * is hashed by the first levels of what it unfolds to, which do not depend on where the cycle closes.
 */
export class Hasher implements Hashing {
  work = 0;
  /** Whether some hash says nothing about what its value matches. */
  isLoose: boolean;
  readonly reader: Reader;
  #levels = UNFOLDED_LEVELS;
  #wasted = 0;
  #metUserHash = false;
  #metCycle = false;
  /** Set while the hashes under way are void, because they reach a cycle. */
  #endless = false;
  #depth = initialDepth();
  #known: Map<Rule, Map<unknown, Known>> | undefined;
  readonly #options: WalkOptions | undefined;
  readonly #isForPairing: boolean;

  constructor(options?: WalkOptions, isForPairing = false) {
    this.#options = options;
    this.#isForPairing = isForPairing;
    this.reader = options?.reader ?? CORE_READER;
    this.isLoose = options?.overlooks !== undefined;
  }

  /** Whether to rely on unequal hashes. Among cycles a second opinion would cost too much. */
  get isSure(): boolean {
    return !this.#metUserHash || this.#metCycle;
  }

  /** Told of work that went into members which only looked alike, it looks further into cycles from now on. */
  noteWaste(work: number): void {
    this.#wasted += work;
    if (this.#levels < MAX_UNFOLDED_LEVELS && this.#wasted > this.#levels * WORK_PER_LEVEL) this.#levels *= 2;
  }

  of(value: unknown, rule: Rule, levels = this.#levels): number {
    const hash = this.part(value, rule);
    return this.#endless ? this.#unfold(value, rule, levels) : hash;
  }

  /** For a member of a pairing, where a hash only saves time. One that throws must not decide the comparison. */
  ofMember(value: unknown, rule: Rule): number {
    const depth = this.#depth;
    try {
      return this.of(value, rule);
    } catch (error) {
      if (isMisuse(error)) throw error;
      this.#depth = depth;
      this.#known = undefined;
      this.#endless = false;
      return this.guess(() => 0);
    }
  }

  guess(hash: () => number): number {
    this.isLoose = true;
    return this.#isForPairing ? hash() : 0;
  }

  part(value: unknown, rule: Rule): number {
    if (!isObject(value)) return rule.hash(value, this);
    const settled = this.#settled(value, rule);
    if (settled !== undefined) return settled;
    if (this.#depth >= RECURSION_LIMIT) return this.#hashOnHeap(value, rule);

    const before = this.work++;
    this.#depth++;
    const hash = rule.hash(value, this);
    this.#depth--;
    if (this.#endless || this.work - before > COSTLY_WORK) this.#tableOf(rule).set(value, this.#endless ? [] : hash);
    return hash;
  }

  ask(value: object, method: Method, components?: Rule, hashing: Hashing = this): number {
    this.#metUserHash = true;
    return hashFromAnswer(callUser(method, value, components && ((part: unknown) => hashing.part(part, components))));
  }

  hidden(value: object): number {
    return this.#options?.overlookHidden ? 0 : identityHash(value);
  }

  #tableOf(rule: Rule): Map<unknown, Known> {
    let table = (this.#known ??= new Map<Rule, Map<unknown, Known>>()).get(rule);
    if (table === undefined) this.#known.set(rule, (table = new Map<unknown, Known>()));
    return table;
  }

  /** The hash of an object that need not be entered. */
  #settled(value: object, rule: Rule): number | undefined {
    if (this.#endless) return 0;
    if (this.#options?.isPattern?.(value)) {
      this.isLoose = true;
      return 0;
    }
    const known = this.#known?.get(rule)?.get(value);
    if (typeof known !== 'object') return known;
    this.#endless = this.#metCycle = true;
    return 0;
  }

  /** A view of this hasher that gets the hashes of parts elsewhere. */
  #through(part: Hashing['part'], ask?: Hashing['ask']): Hashing {
    const view: Hashing = {
      work: 0,
      reader: this.reader,
      part,
      ask: ask ?? ((value, method, components) => this.ask(value, method, components, view)),
      hidden: (value) => this.hidden(value),
      guess: (hash) => this.guess(hash),
    };
    return view;
  }

  #unfold(value: unknown, rule: Rule, levels: number): number {
    this.#endless = false;
    if (levels === 0) return 0;
    const byLevel = (this.#tableOf(rule).get(value) ?? []) as number[];
    return (byLevel[levels] ??= rule.hash(
      value,
      this.#through((part, partRule) => this.of(part, partRule, levels - 1)),
    ));
  }

  /** Lists the parts of a value by running its rule without their hashes. */
  #open(value: unknown, rule: Rule): Frame {
    this.#tableOf(rule).set(value, []);
    const frame: Frame = { value, rule, parts: [], hashes: [], leafHash: 0 };
    // A user's method waits for real hashes, since it may cache its result.
    const postpone: Hashing['ask'] = (self, method, components) => {
      Object.assign(frame, { self, method, components });
      return 0;
    };
    frame.leafHash = rule.hash(
      value,
      this.#through((part, partRule) => frame.parts.push([part, partRule]), postpone),
    );
    this.work += 1 + frame.parts.length;
    return frame;
  }

  /** Opens the next part that needs a frame of its own, if there is one. */
  #advance({ parts, hashes }: Frame): Frame | undefined {
    for (let next = parts[hashes.length]; next && !this.#endless; next = parts[hashes.length]) {
      const [part, rule] = next;
      const hash = isObject(part) ? this.#settled(part, rule) : rule.hash(part, this);
      if (hash === undefined) return this.#open(part, rule);
      hashes.push(hash);
    }
    return undefined;
  }

  #close({ value, rule, hashes, leafHash }: Frame): number {
    let next = 0;
    return hashes.length === 0
      ? leafHash
      : rule.hash(
          value,
          this.#through(() => hashes[next++] ?? 0),
        );
  }

  /** Calls users' methods from here, to keep few frames between one level and the next. */
  #hashOnHeap(value: object, rule: Rule): number {
    const frames = [this.#open(value, rule)];
    let hash = 0;
    for (let frame = frames[0]; frame; frame = frames.at(-1)) {
      const inner = this.#advance(frame);
      if (inner) {
        frames.push(inner);
        continue;
      }
      if (frame.method) hash = this.ask(frame.self as object, frame.method, frame.components);
      else if (!this.#endless) hash = this.#close(frame);
      // The open frames stay marked: each of them reaches the cycle.
      if (this.#endless) return 0;
      this.#tableOf(frame.rule).set(frame.value, hash);
      frames.pop();
      frames.at(-1)?.hashes.push(hash);
    }
    return hash;
  }
}
