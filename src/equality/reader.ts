// The one place that says what a value holds. Comparing, hashing, printing, patterns and the guard all ask here.
import type { View } from './family.js';
import { HOST_OBJECT, NO_VISIBLE_DATA, PRIVATE_FIELDS, platformName } from './hidden-state.js';
import { fieldKeys, fieldsKind, hostKind } from './kinds/fields.js';
import type { Kind, PrivateFields, Reader, Reading, Shape } from './rule.js';
import { shapeOf } from './shape.js';

/** The built-ins that some matcher of some runner takes for objects without keys. */
const KEYLESS = /^(?:URL|URLSearchParams|Headers|(?:Shared)?ArrayBuffer|DataView)$/;

/** Whether an object is no more than a handle on what the platform keeps. */
function isHandle(contents: object, { kind, isHost, classId }: Shape): boolean {
  try {
    kind.probe?.(contents);
  } catch {
    return true;
  }
  // Namespaces such as Math and JSON look like empty objects, but for their tag.
  return classId === 'Object' ? platformName(contents) !== undefined && fieldKeys(contents).length === 0 : !!isHost;
}

/** Its private fields are read when they, or `hidden`, are first asked for. */
export class LazyReading implements Reading {
  readonly value: object;
  readonly view: View | undefined;
  readonly contents: object;
  readonly shape: Shape;
  readonly ownShape: Shape;
  readonly type: string | object;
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
    this.type = view?.type === undefined ? shape.classId : `${view.type} as ${shape.builtIn}`;
    this.kind = isClosed ? hostKind(shape.ownClasses.length > 0) : shape.kind;
    this.#reader = reader;
    this.#hidden = view?.hidden ?? (isClosed ? HOST_OBJECT : undefined);
  }

  get hasPrivateState(): boolean {
    return this.#reader.hasPrivateState(this.value, this.ownShape);
  }

  get privateFields(): PrivateFields | undefined {
    if (!this.#isComplete) this.#complete();
    return this.#privateFields;
  }

  get hidden(): string | undefined {
    if (!this.#isComplete) this.#complete();
    return this.#hidden;
  }

  get seenByRunner(): boolean {
    return !this.view?.isOpaque && !KEYLESS.test(this.shape.builtIn);
  }

  get isDecisive(): boolean {
    return this.view !== undefined && !this.view.defers;
  }

  #complete(): void {
    const { contents, shape, hasPrivateState } = this;
    const found = hasPrivateState ? this.#reader.privateFieldsOf(this) : undefined;
    this.#isComplete = true;
    if (typeof found === 'string') this.#hidden ??= found;
    else if (found) this.#privateFields = found;
    else if (this.kind === fieldsKind && shape.classId !== 'Object' && fieldKeys(contents).length === 0) {
      const mayHoldMore = shape.gettersReachOut() || (!hasPrivateState && Reflect.ownKeys(contents).length > 0);
      if (mayHoldMore) this.#hidden ??= NO_VISIBLE_DATA;
    }
  }
}

/** `reason` says why they are not read, and what to do. */
export function readerWithoutPrivateFields(reason: string): Reader {
  const reader: Reader = {
    read: (value) => new LazyReading(reader, value, shapeOf(value)),
    hasPrivateState: (_value, shape) => shape.hasPrivateState,
    privateFieldsOf: () => reason,
  };
  return reader;
}

export const CORE_READER: Reader = /* @__PURE__ */ readerWithoutPrivateFields(PRIVATE_FIELDS);
