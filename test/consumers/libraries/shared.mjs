export class Sealed {
  #held;
  constructor(held) {
    this.#held = held;
  }
  get held() {
    return this.#held;
  }
}

export function thrownBy(action) {
  try {
    action();
    return undefined;
  } catch (error) {
    return error;
  }
}

export const reportOn = (a, b) => thrownBy(() => expect(a).toHaveSameState(b))?.message;
