import { NO_VISIBLE_DATA, privateStateOf } from '../../equality/hidden-state.js';
import { fieldKeys, fieldsKind, type Fields } from '../../equality/kinds/fields.js';
import { privateKey } from '../../equality/private-key.js';
import { gettersOf, shapeOf, type Shape } from '../../equality/shape.js';
import { inspectorFault, nativeFieldsOf, targetOfProxy } from './inspector.js';
import { loweredFieldsOf, type LoweredField } from './lowered-fields.js';

const CURE = 'Implement Equatable and use toEqualValue, or name the parts to compare with equalityChecker().';

/** How the instances of a class are read. */
interface Layout {
  readonly hasNativeFields: boolean;
  readonly lowered: readonly LoweredField[];
}

const layouts = new WeakMap<Shape, Layout | string>();

function layoutOf({ classes = [] }: Shape): Layout | string {
  const fault = inspectorFault();
  if (fault !== undefined) return `The class has #private fields, which cannot be read here: ${fault}. ${CURE}`;

  let hasNativeFields = false;
  const lowered: LoweredField[] = [];
  for (const prototype of classes.toReversed()) {
    const { isNative = false, stores = [] } = privateStateOf(prototype) ?? {};
    const fields = stores.length > 0 ? loweredFieldsOf(prototype, stores) : [];
    if (fields === undefined) return `The class keeps private fields in a table that cannot be found. ${CURE}`;
    hasNativeFields ||= isNative;
    lowered.push(...fields);
  }
  return { hasNativeFields, lowered };
}

/** A proxy has no private fields. Its target has them, or a table has the proxy as its key. */
function entriesOf(value: object, layout: Layout): [name: string, value: unknown][] {
  const entries: [string, unknown][] = [];
  const found = new Set<LoweredField>();
  for (let link: object | undefined = value; link; link = targetOfProxy(link)) {
    for (const field of layout.lowered) {
      const box = found.has(field) ? undefined : field.read(link);
      if (box && found.add(field)) entries.push([field.name, box.value]);
    }
    if (!layout.hasNativeFields) continue;
    for (const [name, field] of nativeFieldsOf(link)) entries.push([name.replace(/^#/, ''), field]);
  }
  return entries;
}

/** The private fields of an instance under their private keys, or why they cannot be read. */
export function readPrivateFields(value: object): Fields | string {
  const shape = shapeOf(value);
  let layout = layouts.get(shape);
  if (layout === undefined) layouts.set(shape, (layout = layoutOf(shape)));
  if (typeof layout === 'string') return layout;

  const entries = entriesOf(value, layout);
  const showsNothing = entries.length === 0 && shape.kind === fieldsKind && fieldKeys(value).length === 0;
  if (showsNothing && gettersOf(value).length > 0) return NO_VISIBLE_DATA;

  const fields = Object.create(null) as Fields;
  for (const [name, field] of entries) {
    // A subclass may declare a name again.
    let key = privateKey(name);
    for (let count = 2; key in fields; count++) key = privateKey(`${name} (${count})`);
    fields[key] = field;
  }
  return fields;
}
