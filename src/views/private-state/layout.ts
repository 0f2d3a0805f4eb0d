// Where the instances of a class keep their private fields. It is worked out once for each class.
import { privateStateOf } from '../../equality/hidden-state.js';
import type { Fields } from '../../equality/keys.js';
import { privateKey } from '../../equality/private-key.js';
import { prototypesOf, shapeOf } from '../../equality/shape.js';
import type { Shape } from '../../equality/rule.js';
import { inspectorFault, nativeFieldsOf } from './inspector.js';
import { loweredFieldsOf, type LoweredField } from './lowered-fields.js';

export interface ClassLayout {
  readonly prototype: object;
  /** The native fields that its source declares. */
  readonly names: readonly string[];
  /** Nothing if one of their tables cannot be found. */
  readonly lowered: readonly LoweredField[] | undefined;
}

export interface Layout {
  /** The platform's classes too, the base first. */
  readonly classes: readonly ClassLayout[];
  /** The native fields that they declare, in the order in which an instance gets them. */
  readonly names: readonly string[];
  readonly keys: readonly symbol[];
  /** An object with those keys. To copy it is faster than to add them. */
  readonly blank: Fields;
  /** Whether the inspector has shown a native field that no source declares. */
  readonly hasUndeclared: boolean;
  /** Whether one of the user's classes has a private field of any sort. */
  readonly hasState: boolean;
  /** Whether `names` are all that there is, and none is the platform's. */
  readonly isSimple: boolean;
  /** Whether a script can read them by name. Unknown until an instance has shown that the source was read rightly. */
  isBatchable: boolean | undefined;
}

const layouts = new WeakMap<Shape, Layout>();
const loweredByClass = new WeakMap<object, LoweredField[] | undefined>();

export function hasState({ names, lowered }: ClassLayout): boolean {
  return names.length > 0 || lowered?.length !== 0;
}

function classLayout(prototype: object, isOwn: boolean): ClassLayout {
  const { names = [], isLowered = false } = privateStateOf(prototype) ?? {};
  if (!isOwn || inspectorFault() !== undefined) return { prototype, names, lowered: isLowered ? undefined : [] };
  if (!loweredByClass.has(prototype)) loweredByClass.set(prototype, loweredFieldsOf(prototype));
  return { prototype, names, lowered: loweredByClass.get(prototype) };
}

function makeLayout(value: object, { ownClasses }: Shape): Layout {
  const prototypes = prototypesOf(value).toReversed();
  const classes = prototypes.map((prototype) => classLayout(prototype, ownClasses.includes(prototype)));
  const [own, others] = [true, false].map((isOwn) =>
    classes.filter(({ prototype }) => ownClasses.includes(prototype) === isOwn),
  ) as [ClassLayout[], ClassLayout[]];
  const names = classes.flatMap((one) => one.names);
  const keys = names.map(privateKey);
  const hasUndeclared = nativeFieldsOf(value).some(([name]) => !names.includes(name.replace(/^#/, '')));
  // A name that a subclass declares again is ambiguous to a script.
  const areDistinct = names.length > 0 && new Set(names).size === names.length && !names.includes('');
  return {
    classes,
    names,
    keys,
    blank: Object.fromEntries(keys.map((key) => [key, undefined])),
    hasUndeclared,
    hasState: hasUndeclared || own.some(hasState),
    isSimple: areDistinct && !others.some(hasState) && own.every(({ lowered }) => lowered?.length === 0),
    isBatchable: areDistinct && !hasUndeclared ? undefined : false,
  };
}

/** For an instance of a user's class. */
export function layoutOf(value: object, shape: Shape): Layout {
  let layout = layouts.get(shape);
  if (layout === undefined) layouts.set(shape, (layout = makeLayout(value, shape)));
  return layout;
}

/** Unlike the shape's own answer, this is no guess where there is an inspector. */
export function hasPrivateFields(value: object, shape: Shape): boolean {
  return shape.ownClasses.length > 0 && layoutOf(value, shape).hasState;
}

/** Whether the value's class, or the platform, keeps state that has no key. */
export function isSealedInTest(value: object): boolean {
  const shape = shapeOf(value);
  return shape.isHost || hasPrivateFields(value, shape);
}
