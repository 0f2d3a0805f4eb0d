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

/** State that no one can read: a WeakMap, whatever it is given. */
export function unseen(n) {
  return { state: new WeakMap([[Sealed, n]]) };
}

/** An entity, equal to any other with its id. */
export class Account {
  constructor(id, balance) {
    Object.assign(this, { id, balance });
  }
  equals(other) {
    return other instanceof Account && other.id === this.id;
  }
}
