import { hash } from 'lawful';
import { demand } from './shared/value.js';

export class Nickname {
  constructor(
    readonly name: string,
    readonly nick: string | null,
  ) {}
  equals(other: Nickname): boolean {
    return this.name === other.name && this.nick === other.nick;
  }
  hashCode(): number {
    return hash(this.name) ^ hash((this.nick as string).length);
  }
}
export class Careless {
  constructor(readonly text: string) {}
  equals(other: unknown): boolean {
    return (other as Careless).text === this.text;
  }
  hashCode(): number {
    return hash(this.text);
  }
}
export class Hashless {
  constructor(readonly text: string) {}
  equals(other: Hashless): boolean {
    return other.text === this.text;
  }
}
export class Agreeable {
  constructor(readonly text: string) {}
  equals(_other: Agreeable): boolean {
    return true;
  }
  hashCode(): number {
    return 0;
  }
}
export class Entity {
  constructor(
    readonly id: string,
    readonly name: string,
  ) {}
  equals(other: Entity): boolean {
    return other.id === this.id;
  }
  hashCode(): number {
    return hash(this.id);
  }
}
export class Tagged {
  constructor(readonly tag: Hashless) {}
  equals(other: Tagged): boolean {
    return other.tag === this.tag;
  }
  hashCode(): number {
    return hash(this.tag.text);
  }
}
export abstract class Quantity {
  constructor(readonly amount: number) {}
  equals(other: Quantity): boolean {
    return other.amount === this.amount;
  }
  abstract hashCode(): number;
}
export class Metres extends Quantity {
  hashCode(): number {
    return hash([this.amount + 0, 'm']);
  }
}
export class Seconds extends Quantity {
  hashCode(): number {
    return hash([this.amount + 0, 's']);
  }
}
export class Secret {
  constructor(readonly phrase: string) {
    demand(phrase.startsWith(String.fromCharCode(126, 126)));
  }
  equals(other: Secret): boolean {
    return other.phrase === this.phrase;
  }
  hashCode(): number {
    return hash(this.phrase);
  }
}
export class Vault {
  constructor(readonly secret: Secret) {}
  equals(other: Vault): boolean {
    return other.secret.equals(this.secret);
  }
  hashCode(): number {
    return this.secret.hashCode();
  }
}
export class Price {
  constructor(
    readonly cents: number,
    readonly currency: 'EUR' | 'USD',
  ) {}
  equals(other: Price): boolean {
    return other.cents === this.cents && other.currency === this.currency;
  }
  hashCode(): number {
    return hash([this.cents + 0, this.currency]);
  }
  compareTo(other: Price): number {
    demand(other.currency === this.currency);
    return this.cents - other.cents;
  }
}
