import { avalanche } from '../hashing/mix.js';

/** How many more values the search may build, and the seeded choices that it makes. */
export class Budget {
  #left: number;
  #state: number;

  constructor(values: number, seed: number) {
    this.#left = values;
    this.#state = avalanche(seed | 0);
  }

  get isSpent(): boolean {
    return this.#left <= 0;
  }

  spend(values: number): void {
    this.#left -= values;
  }

  /** Runs an action that is not charged. */
  free<T>(action: () => T): T {
    const left = this.#left;
    const result = action();
    this.#left = left;
    return result;
  }

  /** A whole number from 0 up to, but without, the limit. */
  below(limit: number): number {
    this.#state = (this.#state + 0x9e3779b9) | 0;
    return (avalanche(this.#state) >>> 0) % limit;
  }

  pick<T>(items: readonly T[]): T | undefined {
    return items[this.below(items.length)];
  }

  /** At most `count` of the items, in their order. */
  some<T>(items: readonly T[], count: number): T[] {
    let wanted = count;
    return items.filter((_, index) => this.below(items.length - index) < wanted && wanted-- > 0);
  }
}
