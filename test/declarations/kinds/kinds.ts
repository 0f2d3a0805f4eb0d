// Each class is sound, or with `isFaulty` set, has one kind of fault that rows of one constructor do not show.
import { hash } from 'lawful';
import { Currency } from './currency.js';
import type { Region } from './region.js';

let isFaulty = false;

export function setFaulty(value: boolean): void {
  isFaulty = value;
}

const sameList = (a: readonly unknown[], b: readonly unknown[]) =>
  a.length === b.length && a.every((item, index) => item === b[index]);

export class BySetter {
  #note = '';
  constructor(readonly name: string) {}
  set note(note: string) {
    this.#note = note;
  }
  equals(other: BySetter): boolean {
    return other.name === this.name && (isFaulty || other.#note === this.#note);
  }
}
export class ByAdd {
  private readonly tags: string[] = [];
  constructor(readonly name: string) {}
  add(tag: string): void {
    this.tags.push(tag);
  }
  equals(other: ByAdd): boolean {
    return other.name === this.name && (isFaulty || sameList(other.tags, this.tags));
  }
}
export class ByWith {
  private constructor(
    readonly net: number,
    readonly tax: number,
  ) {}
  static of(net: number): ByWith {
    return new ByWith(net, 0);
  }
  withTax(tax: number): ByWith {
    return new ByWith(this.net, tax);
  }
  equals(other: ByWith): boolean {
    return other.net === this.net && (isFaulty || other.tax === this.tax);
  }
}
export class ByField {
  note?: string;
  constructor(readonly name: string) {}
  equals(other: ByField): boolean {
    return other.name === this.name && (isFaulty || other.note === this.note);
  }
}
export class ByBuilder {
  constructor(builder: ByBuilderBuilder) {
    this.host = builder.host;
    this.port = builder.port;
  }
  readonly host: string;
  readonly port: number;
  equals(other: ByBuilder): boolean {
    return other.host === this.host && (isFaulty || other.port === this.port);
  }
}
class ByBuilderBuilder {
  host = '';
  port = 0;
  static start(): ByBuilderBuilder {
    return new ByBuilderBuilder();
  }
}
export const startBuilding = (): ByBuilderBuilder => new ByBuilderBuilder();
export class StaleHash {
  #cached: number | undefined;
  constructor(private name: string) {}
  rename(name: string): void {
    this.name = name;
    if (!isFaulty) this.#cached = undefined;
  }
  equals(other: StaleHash): boolean {
    return other.name === this.name;
  }
  hashCode(): number {
    return (this.#cached ??= hash(this.name));
  }
}
export class ReadCounts {
  private upper: string | undefined;
  constructor(readonly name: string) {}
  get shouted(): string {
    return (this.upper ??= this.name.toUpperCase());
  }
  equals(other: ReadCounts): boolean {
    return other.name === this.name && (!isFaulty || other.upper === this.upper);
  }
}
export class Undone {
  private readonly words: number[] = [];
  add(bit: number): void {
    if (!(bit >= 0 && bit < 200)) throw new RangeError('out of range');
    while (this.words.length <= bit >> 5) this.words.push(0);
    this.words[bit >> 5] |= 1 << bit;
  }
  remove(bit: number): void {
    if (bit >= 0 && bit >> 5 < this.words.length) this.words[bit >> 5] &= ~(1 << bit);
    while (!isFaulty && this.words.at(-1) === 0) this.words.pop();
  }
  equals(other: Undone): boolean {
    return sameList(other.words, this.words);
  }
}
export class Limit {
  private constructor(private readonly bound: { most: number } | null) {}
  static of(most: number): Limit {
    return new Limit({ most });
  }
  static none(): Limit {
    return new Limit(null);
  }
  equals(other: Limit): boolean {
    if (this.bound === null) return other.bound === null;
    return this.bound.most === (isFaulty ? other.bound!.most : other.bound?.most);
  }
}
export class Wait {
  private constructor(
    private readonly count: number,
    private readonly factor: number,
  ) {}
  static seconds(count: number): Wait {
    return new Wait(count, 1);
  }
  static minutes(count: number): Wait {
    return isFaulty ? new Wait(count, 60) : new Wait(60 * count, 1);
  }
  equals(other: Wait): boolean {
    return other.count * other.factor === this.count * this.factor;
  }
  compareTo(other: Wait): number {
    return this.count - other.count || this.factor - other.factor;
  }
}
export class Split {
  readonly #user: string;
  readonly #domain: string;
  constructor(email: string) {
    if (!/^[^@]+@[^@]+$/.test(email)) throw new RangeError('no address');
    [this.#user, this.#domain] = email.split('@');
  }
  equals(other: Split): boolean {
    return other.#user === this.#user && (isFaulty || other.#domain === this.#domain);
  }
}
export class FirstOnly {
  constructor(readonly stops: readonly string[]) {}
  equals(other: FirstOnly): boolean {
    return isFaulty
      ? other.stops.length === this.stops.length && other.stops[0] === this.stops[0]
      : sameList(other.stops, this.stops);
  }
}
export class SetInJson {
  private readonly tags: Set<string>;
  constructor(
    readonly name: string,
    tags: readonly string[],
  ) {
    this.tags = new Set(tags);
  }
  equals(other: SetInJson): boolean {
    const text = ({ name, tags }: SetInJson) => JSON.stringify([name, isFaulty ? tags : [...tags].sort()]);
    return text(other) === text(this);
  }
}
export class Crossed {
  constructor(
    readonly from: string,
    readonly to: string,
  ) {}
  equals(other: Crossed): boolean {
    return other.from === this.from && other.to === (isFaulty ? this.from : this.to);
  }
}
export class Mass {
  constructor(
    readonly amount: number,
    readonly unit: 'g' | 'kg',
  ) {}
  private get grams(): number {
    return this.amount * (this.unit === 'kg' ? 1000 : 1);
  }
  equals(other: Mass): boolean {
    return isFaulty ? other.amount === this.amount && other.unit === this.unit : other.grams === this.grams;
  }
  compareTo(other: Mass): number {
    return this.grams - other.grams;
  }
}
export class ByHash {
  constructor(readonly name: string) {}
  equals(other: ByHash): boolean {
    return other.hashCode() === this.hashCode() && (isFaulty || other.name === this.name);
  }
  hashCode(): number {
    return [...this.name].reduce((sum, character) => (31 * sum + character.charCodeAt(0)) | 0, 0);
  }
}
export class Imported {
  constructor(readonly currency: Currency) {
    if (!(currency instanceof Currency)) throw new TypeError('no currency');
  }
  equals({ currency }: Imported): boolean {
    return currency.code === this.currency.code && (isFaulty || currency.digits === this.currency.digits);
  }
}
export class ImportedAsType {
  constructor(readonly region: Region) {}
  equals({ region }: ImportedAsType): boolean {
    return region.country === this.region.country && (isFaulty || region.city === this.region.city);
  }
}
export class Serial {
  constructor(readonly value: bigint) {}
  equals(other: Serial): boolean {
    return isFaulty ? Number(other.value) === Number(this.value) : other.value === this.value;
  }
}
export class Pattern {
  constructor(readonly pattern: RegExp) {}
  equals({ pattern }: Pattern): boolean {
    return pattern.source === this.pattern.source && (isFaulty || pattern.flags === this.pattern.flags);
  }
}
export class Bytes {
  constructor(readonly bytes: Uint8Array) {}
  equals(other: Bytes): boolean {
    const listOf = ({ bytes }: Bytes) => [...(isFaulty ? new Uint8Array(bytes.buffer) : bytes)];
    return sameList(listOf(other), listOf(this));
  }
}
export class Adult {
  constructor(
    readonly name: string,
    readonly born: Date,
  ) {
    if (new Date().getFullYear() - born.getFullYear() < 18) throw new RangeError('too young');
  }
  equals(other: Adult): boolean {
    return other.name === this.name && (isFaulty ? other.born === this.born : +other.born === +this.born);
  }
}
export class Key {
  constructor(readonly text: string) {
    if (!/^(?=.*[a-z])(?=.*[A-Z])(?=.*\d{2})(?=.*[%~])[\w%~]{14,}$/.test(text)) throw new RangeError('too weak');
  }
  equals(other: Key): boolean {
    return isFaulty ? this.text.startsWith(other.text) : this.text === other.text;
  }
}
