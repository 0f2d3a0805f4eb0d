import type { Family, View } from '../../equality/family.js';
import { methodAt } from '../../equality/foreign-protocols.js';
import { ownValue, sourceOf } from '../../equality/hidden-state.js';
import { fieldKeys, pickFields } from '../../equality/kinds/fields.js';
import type { Fields } from '../../equality/keys.js';
import { prototypesOf } from '../../equality/shape.js';
import { secret } from '../stand-ins.js';
import { named } from '../view-parts.js';

const EQUAL_3 = Symbol.for('effect/Equal');

const REDACTED = [Symbol.for('effect/Redacted'), '~effect/Redacted'];

const sequence = (value: Fields): object => [...(value as unknown as Iterable<unknown>)];
const members = (value: Fields): object => new Set(value as unknown as Iterable<unknown>);
const entries = (value: Fields): object => new Map(value as unknown as Iterable<[unknown, unknown]>);
const variant = (value: Fields): object => ({
  ...('_tag' in value && { _tag: value['_tag'] }),
  ...pickFields(
    value,
    fieldKeys(value).filter((key) => !String(key).startsWith('~effect/')),
  ),
});
const exit = (value: Fields): object => pickFields(value, ['_tag', value['_tag'] === 'Success' ? 'value' : 'cause']);

const CONTENTS: Readonly<Record<string, (value: Fields) => object>> = {
  Option: variant,
  Either: variant,
  Result: variant,
  Cause: variant,
  Exit: exit,
  Chunk: sequence,
  List: sequence,
  SortedSet: sequence,
  HashSet: members,
  MutableHashSet: members,
  HashMap: entries,
  MutableHashMap: entries,
  SortedMap: entries,
  Trie: entries,
};

/** These cache a normal form in their fields, and compare by it. */
const NORMALISED = ['Duration', 'BigDecimal'];

/** Effect 3 brands its types with symbols, and Effect 4 with strings. */
const BRANDS = [...Object.keys(CONTENTS), ...NORMALISED].map(
  (name) => [name, Symbol.for(`effect/${name}`), `~effect/${name}`] as const,
);

function typeOf(value: object): string | undefined {
  const branded = BRANDS.find(([, symbol, text]) => symbol in value || text in value)?.[0];
  // Effect 3 has no brand for an Exit.
  const isExit = (): boolean =>
    'effect_instruction_i0' in value && /^(?:Success|Failure)$/.test(String((value as Fields)['_tag']));
  return branded ?? (isExit() ? 'Exit' : undefined);
}

/** Whether the equality is that of Effect 3's `Data`, which takes plain data by identity and skips an error's message. */
function hasShallowEquality(value: object): boolean {
  const holder = [value, ...prototypesOf(value)].find((link) => Object.hasOwn(link, EQUAL_3));
  if (holder === undefined || holder === value) return false;
  const isFromEffect = !Object.hasOwn(holder, 'constructor') || Object.hasOwn(holder, Symbol.for('effect/Effect'));
  return isFromEffect && /Object\.keys\(this\)|this\.every\(/.test(sourceOf(ownValue(holder, EQUAL_3)));
}

/** The secret is in a table of Effect's, where only its own equality reaches. */
function redactedView(value: object): View {
  const equals = (methodAt(value, EQUAL_3) ?? methodAt(value, '~effect/Equal')) as (other: object) => boolean;
  const { label } = value as Fields;
  const contents = {
    ...(label !== undefined && { label }),
    value: secret(value, (other) => equals.call(value, other)),
  };
  return { ...named('Redacted', contents), defers: true, isOwnClass: () => true };
}

function brandedView(value: object): View | undefined {
  if (REDACTED.some((brand) => brand in value)) return redactedView(value);
  const type = typeOf(value);
  if (type === undefined) return undefined;
  const read = CONTENTS[type];
  if (read) return named(type, read(value as Fields));
  const { _id, ...contents } = (value as { toJSON(): Fields }).toJSON();
  return { ...named(type, contents), defers: true };
}

/** The data types and errors of Effect 3 and 4. A class that implements `Equal` itself keeps its equality. */
export const effect: Family = {
  view: (value) =>
    ('pipe' in value && 'toJSON' in value ? brandedView(value) : undefined) ??
    (EQUAL_3 in value && hasShallowEquality(value) ? { contents: value } : undefined),
};
