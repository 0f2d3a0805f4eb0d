// Parts of a view's contents that stand for what cannot be read, or must not be shown.
import type { Family } from '../equality/family.js';

/** A part that cannot be read at once. It is equal to nothing. */
export class Unread {
  readonly note: string;

  constructor(note: string) {
    this.note = note;
  }
}

export const unreadParts: Family = {
  view: (value) => (value instanceof Unread ? { type: 'Unread', contents: {}, hidden: value.note } : undefined),
};

const secrets = new WeakMap<object, { readonly held: unknown; readonly isSame: (other: never) => boolean }>();

function holdSame(a: object, b: object): boolean {
  return secrets.get(a)?.isSame(secrets.get(b)?.held as never) === true;
}

/** A scalar with no field, so that nothing can print what it holds. */
class Secret {
  equals(other: object): boolean {
    return holdSame(this, other);
  }

  toJSON(): string {
    return 'not shown';
  }
}

/** A part that is compared by `isSame`, and never printed. */
export function secret<T>(held: T, isSame: (other: T) => boolean): object {
  const made = new Secret();
  secrets.set(made, { held, isSame });
  return made;
}
