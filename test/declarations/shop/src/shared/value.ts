import { equals, hash } from 'lawful';

export const TICKET = /^(?:REQ|INC)-\d{4}[A-F]$/;
export const PLANETS = ['Mercury', 'Venus'];

export function demand(fact: boolean, message = 'invalid'): void {
  if (!fact) throw new RangeError(message);
}

/** The parts that each class was made from, for the test to look at. */
export const made = new Map<string, unknown[][]>();

export abstract class Value {
  readonly parts: unknown[];

  constructor(...parts: unknown[]) {
    this.parts = parts;
    if (!made.get(new.target.name)?.push(parts)) made.set(new.target.name, [parts]);
  }

  equals(other: unknown): boolean {
    return other instanceof Value && other.constructor === this.constructor && equals(this.parts, other.parts);
  }

  hashCode(): number {
    return hash(this.parts);
  }
}
