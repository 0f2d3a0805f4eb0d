import type { Family, View } from '../equality/family.js';
import { platformName } from '../equality/hidden-state.js';
import { LazyReading } from '../equality/reader.js';
import type { PrivateFields, Reader, Reading, Shape } from '../equality/rule.js';
import { prototypesOf, shapeOf } from '../equality/shape.js';
import { Comparison } from '../equality/walk/comparison.js';
import { angularCellOf } from './families/angular.js';
import { TEST_FAMILIES } from './families/test-families.js';
import { hasPrivateFields } from './private-state/layout.js';
import { PrivateFieldReader } from './private-state/private-field-reader.js';
import { compareScalars, hashScalar } from './scalars.js';

/** A family, and the prototype that it reads through. */
type FamilyInUse = readonly [family: Family, prototype: object];

const isMarked = TEST_FAMILIES.flatMap(({ isMarked }) => isMarked ?? []).reduce(
  (first, second) => (record) => first(record) || second(record),
);
const SCALARS = { compare: compareScalars, hash: hashScalar };
const candidatesByShape = new WeakMap<Shape, readonly FamilyInUse[]>();

function candidatesFor(value: object, shape: Shape): readonly FamilyInUse[] {
  let candidates = candidatesByShape.get(shape);
  if (candidates === undefined) {
    const prototypes = prototypesOf(value);
    candidates = TEST_FAMILIES.flatMap((family): FamilyInUse[] => {
      const { classes } = family;
      const prototype = classes ? prototypes.find((link) => classes.test(platformName(link) ?? '')) : Object.prototype;
      return prototype ? [[family, prototype]] : [];
    });
    candidatesByShape.set(shape, candidates);
  }
  return candidates;
}

function findView(value: object, shape: Shape): View | undefined {
  for (const [family, prototype] of candidatesFor(value, shape)) {
    try {
      const view = family.isMarked?.(value) !== false ? family.view(value, prototype) : undefined;
      if (view) return view;
    } catch {
      // Families go by duck typing, and a platform's brand check can only be made by a call that throws. So a throw says
      // that this is a bare prototype or a look-alike. It is then read by its fields, or as hidden, and no state is lost.
    }
  }
  return undefined;
}

/** The reader of one matcher call, with the families and the inspector. It remembers what it has read. */
export class TestReader implements Reader {
  /**
   * These objects live for one call. When a collection finds none of a class, V8 drops its hidden class and all code that
   * was optimised for it, and the next comparisons take twice as long. So one of each is kept.
   */
  static readonly specimens = [new TestReader().read([]), new PrivateFieldReader(), new Comparison()];

  readonly scalars = SCALARS;
  readonly hasPrivateState = hasPrivateFields;
  readonly cellOf = angularCellOf;
  #viewed: Map<object, Reading> | undefined;
  /** For each class, the number of keys of an instance that no family has claimed. Others with that number are not asked about. */
  #ordinary: Map<Shape, number> | undefined;
  #privateFields: PrivateFieldReader | undefined;

  read(value: object): Reading {
    const known = this.#viewed?.get(value);
    if (known) return known;
    const shape = shapeOf(value);
    const view = this.viewOf(value, shape);
    const reading = new LazyReading(this, value, shape, view);
    // A walk recognises a cycle by its objects, so contents must be made only once.
    if (view) (this.#viewed ??= new Map()).set(value, reading);
    return reading;
  }

  protected viewOf(value: object, shape: Shape): View | undefined {
    if (shape.classId === 'Date' || shape.classId === 'Array') return undefined;
    if (shape.builtIn !== 'Object' || shape.classId === 'Object') return findView(value, shape);
    // Asking every family about every instance would cost more than comparing them.
    const keys = Object.keys(value).length;
    if (this.#ordinary?.get(shape) === keys) return undefined;
    const view = findView(value, shape);
    if (view === undefined) (this.#ordinary ??= new Map()).set(shape, keys);
    return view;
  }

  mayView(record: object): boolean {
    return isMarked(record);
  }

  announce(value: object, shape = shapeOf(value)): boolean {
    return shape.ownClasses.length > 0 && this.#private().announce(value, shape);
  }

  privateFieldsOf(reading: Reading): PrivateFields | string | undefined {
    return this.#private().read(reading);
  }

  #private(): PrivateFieldReader {
    return (this.#privateFields ??= new PrivateFieldReader());
  }
}
