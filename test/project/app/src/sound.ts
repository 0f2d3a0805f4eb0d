export abstract class Entity<Props> {
  constructor(
    readonly id: string,
    readonly props: Props,
  ) {}
  equals(other: Entity<Props>) {
    return other.constructor === this.constructor && other.id === this.id;
  }
}
export class Customer extends Entity<{ name: string }> {}

export class Order {
  constructor(
    readonly number: number,
    readonly customer: Customer,
  ) {}
  equals(other: Order) {
    return other.number === this.number && other.customer.equals(this.customer);
  }
}

export class Word {
  #letters: string[] | undefined;
  readonly length: number;
  readonly text: string;
  constructor(readonly typed: string) {
    this.text = typed.trim().toLowerCase();
    this.length = this.text.length;
  }
  get letters(): readonly string[] {
    return (this.#letters ??= [...this.text]);
  }
  equals(other: Word) {
    return other.text === this.text;
  }
}

export class Sorted<T> {
  readonly items: readonly T[];
  constructor(items: readonly T[], compare: (a: T, b: T) => number) {
    this.items = items.toSorted(compare);
  }
  equals(other: this) {
    return (
      other instanceof this.constructor &&
      String(other.items.length) === String(this.items.length) &&
      other.items.every((item, index) => item === this.items[index])
    );
  }
}

export class Point {
  constructor(
    readonly x: number,
    readonly y: number,
  ) {}
  static equals(a: Point | null, b: Point | null) {
    return a?.x === b?.x && a?.y === b?.y;
  }
}

interface Person {
  id: string;
  name: string;
  nick?: string;
}
interface Span {
  from: number;
  to: number;
}

export const isSameDay = (a: Date, b: Date) => a.toDateString() === b.toDateString();
export const haveSameId = (a: Person, b: Person) => a.id === b.id;
export const compareByName = (a: Person, b: Person) => a.name.localeCompare(b.name);
export const overlaps = (a: Span, b: Span) => a.from < b.to && b.from < a.to;
export const orderTotal = (price: number, count: number) => price * count;
export const coincide = (a: Span, b: Span) => a.from <= b.from && a.to === b.to;
export const spanEquals = (a: Span | null, b: Span | null) => a?.from === b?.from && a?.to === b?.to;
export const spanKey = (span: Span) => JSON.stringify([span.from + 0, span.to + 0]);
export const setsEqual = <T>(a: Set<T>, b: Set<T>) => a.size === b.size && [...a].every((item) => b.has(item));
export const shallowEqual = (a: Record<string, unknown>, b: Record<string, unknown>, strict = true) =>
  strict &&
  Object.keys(a).length === Object.keys(b).length &&
  Object.keys(a).every((key) => key in b && Object.is(a[key], b[key]));

const namesEqual = (a: string, b: string) => a === b;

export function loudlyEqual(a: string, b: string): boolean {
  console.log(a, b);
  return namesEqual(a, b);
}
