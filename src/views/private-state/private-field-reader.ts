import type { View } from '../../equality/family.js';
import type { Fields } from '../../equality/keys.js';
import { privateKey } from '../../equality/private-key.js';
import type { PrivateFields, Reading, Shape } from '../../equality/rule.js';
import { shapeOf } from '../../equality/shape.js';
import { inspectorFault, targetOfProxy } from './inspector.js';
import { hasState, layoutOf, type ClassLayout, type Layout } from './layout.js';
import type { LoweredField } from './lowered-fields.js';
import { NativeFieldReader } from './native-fields.js';

const CURE = 'Implement Equatable and use toEqualValue, or name the parts to compare with equalityChecker().';

type NamedField = readonly [name: string, value: unknown];

/** How many of the classes, from the base, belong to the platform or to the view's library. */
function countInternalClasses(value: object, { classes }: Layout, view: View | undefined): number {
  const ofPlatform = classes.length - shapeOf(value).ownClasses.length;
  return Math.max(ofPlatform, classes.findLastIndex(({ prototype }) => view?.isOwnClass?.(prototype)) + 1);
}

/** A table may have a proxy as its key, or the target behind it. */
function loweredEntry(value: object, field: LoweredField): NamedField[] {
  for (let link: object | undefined = value; link; link = targetOfProxy(link)) {
    const box = field.read(link);
    if (box) return [[field.name, box.value]];
  }
  return [];
}

function withoutFieldsOf(classes: readonly ClassLayout[], entries: NamedField[]): NamedField[] {
  for (const name of classes.flatMap(({ names }) => names)) {
    const index = entries.findIndex((entry) => entry[0] === name);
    if (index >= 0) entries.splice(index, 1);
  }
  return entries;
}

function keyed(entries: readonly NamedField[]): PrivateFields | undefined {
  const values: Fields = {};
  for (const [name, field] of entries) {
    // A subclass may declare a name again.
    let key = privateKey(name);
    for (let count = 2; key in values; count++) key = privateKey(`${name} (${count})`);
    values[key] = field;
  }
  return entries.length > 0 ? { keys: Object.getOwnPropertySymbols(values), values } : undefined;
}

/** Reads the private fields that users' classes declare, native or lowered. It serves one matcher call. */
export class PrivateFieldReader {
  readonly #native = new NativeFieldReader();

  announce(value: object, shape: Shape): boolean {
    const layout = layoutOf(value, shape);
    return layout.hasState && this.#native.announce(value, layout);
  }

  /** Nothing if it has none, and a text if they cannot be read. */
  read({ value, ownShape, view }: Reading): PrivateFields | string | undefined {
    const layout = layoutOf(value, ownShape);
    if (layout.isSimple && view === undefined && inspectorFault() === undefined) {
      const { names, values, start } = this.#native.read(value, layout);
      if (names === layout.names) {
        const fields = { ...layout.blank };
        for (let index = 0; index < names.length; index++) fields[layout.keys[index] as symbol] = values[start + index];
        return { keys: layout.keys, values: fields };
      }
    }
    const entries = this.#entriesOf(value, layout, countInternalClasses(value, layout, view));
    return typeof entries === 'string' ? entries : keyed(entries.filter(([name]) => !view?.replaces?.(name)));
  }

  #entriesOf(value: object, layout: Layout, internalClasses: number): NamedField[] | string {
    const own = layout.classes.slice(internalClasses).filter(hasState);
    const hasUndeclared = layout.hasUndeclared && internalClasses < layout.classes.length;
    if (own.length === 0 && !hasUndeclared) return [];
    const fault = inspectorFault();
    if (fault !== undefined) return `The class has #private fields, which cannot be read here: ${fault}. ${CURE}`;

    if (own.some(({ lowered }) => lowered === undefined))
      return `The class keeps private fields in a table that cannot be found. ${CURE}`;
    // Several classes and methods may name one table.
    const fields = own.flatMap(({ lowered = [] }) => lowered);
    const entries = fields
      .filter((field) => fields.find(({ store }) => store === field.store) === field)
      .flatMap((field) => loweredEntry(value, field));
    if (!hasUndeclared && own.every(({ names }) => names.length === 0)) return entries;
    const { names, values, start } = this.#native.read(value, layout);
    const native = names.map((name, index): NamedField => [name, values[start + index]]);
    return [...entries, ...withoutFieldsOf(layout.classes.slice(0, internalClasses), native)];
  }
}
