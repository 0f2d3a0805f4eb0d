// Classes of which the types alone cannot show whether they are sound.
import { hash } from 'lawful';

let issued = 0;

export class Ticket {
  readonly serial = ++issued;
  constructor(readonly title: string) {}
  equals(other: Ticket): boolean {
    return other.serial === this.serial;
  }
  hashCode(): number {
    return this.serial;
  }
}
export class Only {
  constructor(readonly kind: 'only') {}
  equals(other: Only): boolean {
    return other.kind === this.kind;
  }
  hashCode(): number {
    return hash(this.kind);
  }
}
export class Side {
  static readonly #left = new Side('left');
  static readonly #right = new Side('right');
  private constructor(readonly name: string) {}
  static of(name: 'left' | 'right'): Side {
    return name === 'left' ? Side.#left : Side.#right;
  }
  equals(other: Side): boolean {
    return other === this;
  }
}
