/** Private state, and no equality of its own. */
export class Sealed {
  #n;
  constructor(n) {
    this.#n = n;
  }
  get n() {
    return this.#n;
  }
}
