export class Price {
  constructor(
    readonly cents: number,
    readonly currency: string,
  ) {}
  equals(other: Price) {
    return other.cents === this.cents;
  }
}

export abstract class Id {
  constructor(readonly value: string) {}
  sameValueAs(other: Id) {
    return other.value === this.value;
  }
}
export class UserId extends Id {}
export class PostId extends Id {}

interface Span {
  from: number;
  to: number;
}
interface Route {
  from: string;
  to: string;
}
type Json = string | number | null | Json[] | { [key: string]: Json };

export const tagsEqual = (a: string[], b: string[]) => a.every((tag) => b.includes(tag));
export const byStart = (a: Span, b: Span) => (a.from > b.from ? 1 : -1);
export const routesEqual = (a: Route, b: Route) => a.from === b.from && a.to === b.to;
export const routeKey = (route: Route) => route.from + route.to;
export const spansEqual = (a: Span, b: Span) => a.from === b.from;
export const listsEqual = (a: number[], b: number[]) => String(a.sort()) === String(b.sort());
export const compareRanks = (a: { rank?: number }, b: { rank?: number }) => a.rank! - b.rank!;
export const compareRoughly = (a: number, b: number) => (Math.abs(a - b) < 0.001 ? 0 : a - b);

export function jsonEqual(a: Json, b: Json): boolean {
  if (typeof a !== 'object' || typeof b !== 'object' || a === null || b === null) return a === b;
  const keys = Object.keys(a);
  return keys.length === Object.keys(b).length && keys.every((key) => key in b && jsonEqual(a[key], b[key]));
}

export function deepEqual(a: unknown, b: unknown): boolean {
  if (typeof a !== 'object' || typeof b !== 'object') return a === b;
  return Object.keys(a).length === Object.keys(b).length && Object.keys(a).every((key) => deepEqual(a[key], b[key]));
}

// eslint-disable-next-line @typescript-eslint/no-namespace
export namespace Shapes {
  export class Circle {
    constructor(readonly radius: number) {}
    isEquivalentTo(other: Circle) {
      return other.radius <= this.radius;
    }
  }
}

export class Account {
  constructor(
    readonly id: string,
    readonly name: string,
  ) {}
  sameIdentityAs(other: Account) {
    return other.name === this.name;
  }
}

export const isSameStretch = (a: Span, b: Span) => a.to === b.to;

const covers = (a: Span, b: Span) => a.from <= b.from && a.to === b.to;
export { covers as extentsEqual };

export const Frozen = Object.freeze({
  compare: (a: number, b: number) => Number(a !== b),
  Rank: class {
    constructor(readonly level: number) {}
    compareTo(other: this) {
      return Math.abs(this.level - other.level);
    }
  },
});
