import { hash } from 'lawful';

/** A class with two private fields and a public equals that tests the type. The options give it its faults. */
export function valueType({
  store = (x, y) => [x, y],
  equals = ([x, y], [otherX, otherY]) => x === otherX && y === otherY,
  hashCode = (fields) => hash(fields),
  compareTo,
} = {}) {
  class Value {
    #fields;
    constructor(...args) {
      this.#fields = store(...args);
    }
    equals(other) {
      return other instanceof Value && equals(this.#fields, other.#fields);
    }
    hashCode() {
      return hashCode(this.#fields, this);
    }
    static {
      if (compareTo) {
        this.prototype.compareTo = function (other) {
          return compareTo(this.#fields, other.#fields);
        };
      }
    }
  }
  return Value;
}
