export class Price {
  constructor(readonly cents: number) {}
  equals(other: Price) {
    return other.cents === this.cents;
  }
}
