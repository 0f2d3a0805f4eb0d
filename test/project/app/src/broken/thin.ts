interface Handle {
  close(): void;
}

export class Only {
  constructor(readonly kind: 'only') {}
  equals(other: Only) {
    return other.kind === this.kind;
  }
}

export const handlesEqual = (a: Handle[] | null, b: Handle[] | null) => a?.length === b?.length;
export const countsEqual = (a: number, b: number) => a === b;
