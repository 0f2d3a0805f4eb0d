// The one place that says what a value holds. Comparing, hashing, printing, patterns and the guard all ask here.
import type { View } from './family.js';
import { HOST_OBJECT, NO_VISIBLE_DATA, PRIVATE_FIELDS, platformName } from './hidden-state.js';
import { fieldKeys, fieldsKind, hostKind, type Fields, type Keys } from './kinds/fields.js';
import type { Kind } from './kinds/kind.js';
import type { Walk } from './rule.js';
import { shapeOf, type Shape } from './shape.js';

export interface PrivateFields {
  /** Inherited ones first. See `privateKey`. */
  readonly keys: Keys;
  readonly values: Fields;
}

/** The core's reader has no families beyond the built-ins, and no inspector. The matchers hand theirs to a walk. */
export interface Reader {
  read(value: object): Reading;
  /** Why they cannot be read, if that is so. Only a `Reading` asks. */
  privateFieldsOf(reading: Reading): PrivateFields | string | undefined;
  /** A quick test for an object literal, of which very few have a view. */
  mayView?(record: object): boolean;
  /** Says that a value will be read. True if that is cheaper later, together with others. */
  announce?(value: object, shape?: Shape): boolean;
  /** Dates, decimals and ids of other libraries. They give no answer for any other value. */
  readonly scalars?: {
    compare(actual: object, expected: object, walk: Walk, byState: boolean): boolean | undefined;
    hash(value: object, byState: boolean): number | undefined;
  };
}

/** The built-ins that some matcher of some runner takes for objects without keys. */
const KEYLESS = /^(?:URL|URLSearchParams|Headers|(?:Shared)?ArrayBuffer|DataView)$/;

/** Whether an object is no more than a handle on what the platform keeps. */
function isHandle(contents: object, { kind, isHost, family }: Shape): boolean {
  try {
    kind.probe?.(contents);
  } catch {
    return true;
  }
  // Namespaces such as Math and JSON look like empty objects, but for their tag.
  return family === 'Object' ? platformName(contents) !== undefined && fieldKeys(contents).length === 0 : !!isHost;
}

/** What one object holds. Its private fields are read when they, or `hidden`, are first asked for. */
export class Reading {
  readonly value: object;
  readonly view: View | undefined;
  /** The value itself, or what its family has made of it. */
  readonly contents: object;
  /** That of the contents. */
  readonly shape: Shape;
  /** That of the value itself. */
  readonly ownShape: Shape;
  /** Identical for values of one type, in whatever realm. */
  readonly type: string | object;
  /** How the contents compare and hash. */
  readonly kind: Kind;
  readonly #reader: Reader;
  #hidden: string | undefined;
  #privateFields: PrivateFields | undefined;
  #isComplete = false;

  constructor(reader: Reader, value: object, ownShape: Shape, view?: View) {
    const given = view ? view.contents : value;
    const contents = Object(given) === given ? (given as object) : { value: given };
    const shape = view ? shapeOf(contents) : ownShape;
    const isClosed = isHandle(contents, shape);
    this.value = value;
    this.view = view;
    this.contents = contents;
    this.shape = shape;
    this.ownShape = ownShape;
    this.type = view?.type === undefined ? shape.family : `${view.type} as ${shape.builtIn}`;
    this.kind = isClosed ? hostKind(shape.ownClasses.length > 0) : shape.kind;
    this.#reader = reader;
    this.#hidden = view?.hidden ?? (isClosed ? HOST_OBJECT : undefined);
  }

  get privateFields(): PrivateFields | undefined {
    if (!this.#isComplete) this.#complete();
    return this.#privateFields;
  }

  /** Why the contents and the private fields may not be all of the state. */
  get hidden(): string | undefined {
    if (!this.#isComplete) this.#complete();
    return this.#hidden;
  }

  /** Whether the runners' own matchers see the contents. They never see private fields. */
  get seenByRunner(): boolean {
    return !this.view?.isOpaque && !KEYLESS.test(this.shape.builtIn);
  }

  /** Whether the view decides, although the value may have an equality of its own. */
  get isDecisive(): boolean {
    return this.view !== undefined && !this.view.defers;
  }

  #complete(): void {
    const { contents, shape } = this;
    const { hasPrivateState } = this.ownShape;
    const found = hasPrivateState ? this.#reader.privateFieldsOf(this) : undefined;
    this.#isComplete = true;
    if (typeof found === 'string') this.#hidden ??= found;
    else if (found) this.#privateFields = found;
    else if (this.kind === fieldsKind && shape.family !== 'Object' && fieldKeys(contents).length === 0) {
      const mayHoldMore = shape.gettersReachOut() || (!hasPrivateState && Reflect.ownKeys(contents).length > 0);
      if (mayHoldMore) this.#hidden ??= NO_VISIBLE_DATA;
    }
  }
}

/** `reason` says why they are not read, and what to do. */
export function readerWithoutPrivateFields(reason: string): Reader {
  const reader: Reader = { read: (value) => new Reading(reader, value, shapeOf(value)), privateFieldsOf: () => reason };
  return reader;
}

export const CORE_READER: Reader = /* @__PURE__ */ readerWithoutPrivateFields(PRIVATE_FIELDS);
