import { avalanche } from '../../hashing/mix.js';

/** Choices that one seed repeats on any machine. */
export class Random {
  #state: number;

  constructor(seed: number) {
    this.#state = avalanche(seed | 0);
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
