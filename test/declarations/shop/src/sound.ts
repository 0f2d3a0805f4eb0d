import type { Category, Json, Sku } from '@shared/types.js';
import { demand, PLANETS, TICKET, Value } from './shared/value.js';

export { Value };

export enum Size {
  Small = 'S',
  Large = 'L',
}

export interface Shape {
  area(): number;
}

export class Primitives extends Value {
  constructor(text: string, count: number, isOn: boolean, big: bigint) {
    super(text, count, isOn, big);
  }
}
export class Choices extends Value {
  constructor(side: 'left' | 'right', size: Size, level: 1 | 2 | 3, width: `${number}px`) {
    super(side, size, level, width);
  }
}
export class Absences extends Value {
  constructor(note: string | null, limit?: number, ...tags: string[]) {
    super(note, limit, tags);
  }
}
export class Triple extends Value {
  constructor(rgb: readonly [number, number, number]) {
    super(rgb);
  }
}
export class Containers extends Value {
  constructor(ids: ReadonlySet<number>, prices: Map<string, Date>, bytes: Uint8Array, buffer: ArrayBuffer, link: URL) {
    super(ids, prices, bytes, buffer, link);
  }
}
export class Recursive extends Value {
  constructor(category: Category, data: Json, next?: Recursive) {
    super(category, data, next);
  }
}
export class Product extends Value {
  constructor(sku: Sku) {
    super(sku);
  }
}
export class Box<T> extends Value {
  constructor(readonly content: T) {
    super(content);
  }
}
export class Square extends Value implements Shape {
  constructor(readonly side: number) {
    super(side);
  }
  area(): number {
    return this.side ** 2;
  }
}
export class Drawing extends Value {
  constructor(shape: Shape, any: Value, boxed: Box<Date>) {
    super(shape.area(), any, boxed.content.getTime());
  }
}
export class Contact extends Value {
  private constructor(...parts: string[]) {
    super(...parts);
  }
  static of(
    email: string,
    id: string,
    homepage: string,
    currency: string,
    country: string,
    birthDate: string,
  ): Contact {
    demand(email.includes('@') && id.length === 36 && URL.canParse(homepage) && !Number.isNaN(Date.parse(birthDate)));
    demand(Intl.supportedValuesOf('currency').includes(currency) && country.length === 2);
    return new Contact(email, id, homepage, currency, country, birthDate);
  }
}
export class Ticket extends Value {
  constructor(a: string, b: string, c: number) {
    demand(TICKET.test(a), `${a} is no ticket`);
    demand(PLANETS.includes(b), `${b} is no planet`);
    demand(c > 1900 && c < 1950, 'out of range');
    super(a, b, c);
  }
}
/**
 * @example
 * new Checked('7-49', { salt: 7 });
 * new Checked('9-81', { salt: 9 });
 */
export class Checked extends Value {
  constructor(text: string, { salt }: { salt: number }) {
    demand(text === `${salt}-${salt ** 2}`);
    super(text);
  }
}
export class Span extends Value {
  constructor(from: Date, to: Date) {
    demand(from < to);
    super(from, to);
  }
}
export class Weekday extends Value {
  static readonly MONDAY = new Weekday(1);
  static readonly FRIDAY = new Weekday(5);
  private constructor(day: number) {
    super(day);
  }
}
export class Typed {
  constructor(readonly text: string) {}
  equals(other: Typed): boolean {
    return other.text === this.text;
  }
  hashCode(): number {
    return this.text.length + (this.text.codePointAt(0) ?? 0);
  }
}
export class Service {
  constructor() {
    throw new Error('This must not be built.');
  }
}
export class Query {
  eq(_column: string, _value: unknown): this {
    return this;
  }
}

type Outcome<T> = { ok: true; value: T } | { ok: false; error: string };
export class Mailbox extends Value {
  private constructor(text: string) {
    super(text);
  }
  static create(a: string, b: string): Outcome<Mailbox> {
    if (!a.includes('@')) return { ok: false, error: 'no address' };
    return PLANETS.includes(b) ? { ok: true, value: new Mailbox(a + b) } : { ok: false, error: 'no planet' };
  }
}
class Result<T> {
  constructor(private readonly content: T | Error) {}
  getValue(): T {
    if (this.content instanceof Error) throw this.content;
    return this.content;
  }
}
export class Inbox extends Value {
  private constructor(owner: Mailbox) {
    super(owner);
  }
  static create(owner: Mailbox): Result<Inbox> {
    return new Result(new Inbox(owner));
  }
}
