// Where the instances of a class keep their private fields. It is worked out once for each class.
import { privateStateOf } from '../../equality/hidden-state.js';
import { privateKey } from '../../equality/private-key.js';
import { prototypesOf } from '../../equality/shape.js';
import type { Shape } from '../../equality/rule.js';
import { loweredFieldsOf, type LoweredField } from './lowered-fields.js';

export interface ClassLayout {
  readonly prototype: object;
  /** The native fields that its source declares. */
  readonly names: readonly string[];
  readonly hasState: boolean;
  /** Gives nothing if one of their tables cannot be found. It needs the inspector. */
  lowered(): readonly LoweredField[] | undefined;
}

export interface Layout {
  /** The platform's classes too, the base first. */
  readonly classes: readonly ClassLayout[];
  /** All native fields, in the order in which an instance gets them. */
  readonly names: readonly string[];
  readonly keys: readonly symbol[];
  /** Whether those are all that there is, and none is the platform's. */
  readonly isSimple: boolean;
  /** Whether a script can read them by name. Unknown until an instance has shown that the source was read rightly. */
  isBatchable: boolean | undefined;
}

const layouts = new WeakMap<Shape, Layout>();

function classLayout(prototype: object): ClassLayout & { readonly isNative: boolean } {
  const { names = [], stores = [] } = privateStateOf(prototype) ?? {};
  let lowered: LoweredField[] | undefined = stores.length === 0 ? [] : undefined;
  return {
    prototype,
    names,
    hasState: names.length + stores.length > 0,
    isNative: stores.length === 0,
    lowered: () => (lowered ??= loweredFieldsOf(prototype, stores)),
  };
}

export function layoutOf(value: object, shape: Shape): Layout {
  let layout = layouts.get(shape);
  if (layout === undefined) {
    const classes = prototypesOf(value).toReversed().map(classLayout);
    const names = classes.flatMap((own) => own.names);
    // A name that a subclass declares again is ambiguous to a script.
    const areDistinct = names.length > 0 && new Set(names).size === names.length && !names.includes('');
    const isSimple =
      areDistinct &&
      classes.every(
        ({ prototype, hasState, isNative }) => isNative && (!hasState || shape.ownClasses.includes(prototype)),
      );
    layout = { classes, names, keys: names.map(privateKey), isSimple, isBatchable: areDistinct ? undefined : false };
    layouts.set(shape, layout);
  }
  return layout;
}
