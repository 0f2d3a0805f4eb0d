// An object whose members are made as they are read.
import type { ts } from 'ts-morph';
import type { Compiler } from '../../find/declarations/compiler.js';
import { entryOf, memberOf, type Place } from './choices.js';
import { WORDS } from './formats.js';
import { keyOf, MADE, type Maker } from './maker.js';
import { membersOf } from './shapes.js';

/** Code that lists the keys of a circular type finds none from here on. */
const DEEPEST_LISTED = 6;

/** A table, or a record of an open type, has some of these. */
const SOME_KEYS = WORDS.slice(0, 3) as string[];
const LEAST_COLUMNS = 5;

/**
 * Without `strictNullChecks`, the type of a database's row often has nearly every column optional, and its users need no `!`.
 * It then says nothing of which may be absent.
 */
function isLooselyTyped({ ts, ownOptions }: Compiler, type: ts.Type): boolean {
  const members = type.getProperties();
  const isStrict = ownOptions.strictNullChecks ?? ownOptions.strict ?? false;
  return (
    !isStrict &&
    members.length >= LEAST_COLUMNS &&
    members.filter(({ flags }) => !(flags & ts.SymbolFlags.Optional)).length <= members.length / 10
  );
}

export function madeRecord(maker: Maker, type: ts.Type, place: Place): object {
  const { classes, clues, comparesWholes } = maker.stage;
  const { ts, checker } = classes.compiler;
  const [types, parts] = [[type], new Map<string, unknown>()];
  /** What the code has assigned, or what the project's own code gives. */
  const others = new Map<PropertyKey, unknown>();
  let listed: { readonly keys: string[]; readonly types: number } | undefined;
  const isOpen = (type.flags & ts.TypeFlags.Any) !== 0;
  const entries = isOpen ? undefined : checker.getIndexInfosOfType(type)[0];

  const members = membersOf(type);
  const memberNamed = (key: string): ts.Symbol | undefined =>
    types.length === 1 ? members.get(key) : types.map((one) => membersOf(one).get(key)).findLast(Boolean);
  const typeOf = (member: ts.Symbol): ts.Type => {
    const declared = checker.getTypeOfSymbol(member);
    return !clues.testedNames.has(member.name) && isLooselyTyped(classes.compiler, type)
      ? checker.getNonNullableType(declared)
      : declared;
  };
  const listedKeys = (): string[] => {
    const keys = entries?.keyType === checker.getNumberType() ? ['1', '2', '3'] : SOME_KEYS;
    return entries || isOpen ? keys.filter((key) => maker.choose(`${place.path} has ${key}`, 2) === 0) : [];
  };
  const hasEntry = (key: string): boolean =>
    entries !== undefined &&
    (comparesWholes && !place.isCaptured ? listedKeys().includes(key) : maker.hasEntry(place, key));

  function read(key: PropertyKey): unknown {
    maker.touched.add(record);
    if (typeof key !== 'string' || (others.size > 0 && others.has(key))) return others.get(key);
    const known = parts.get(key);
    if (known !== undefined || parts.has(key)) return known;
    const member = memberNamed(key);
    const real = member && maker.realMember(member, record, memberOf(place, key));
    if (real) return others.set(key, real.value).get(key);
    if (!member && (key in Object.prototype || key === 'then' || key === 'toJSON'))
      return Reflect.get(Object.prototype, key);
    if (
      isOpen &&
      comparesWholes &&
      SOME_KEYS.includes(key) &&
      !clues.untypedNames.has(key) &&
      !listedKeys().includes(key)
    )
      return undefined;
    if (member) parts.set(key, maker.make(typeOf(member), memberOf(place, key), record));
    else if (entries) parts.set(key, hasEntry(key) ? maker.make(entries.type, entryOf(place, keyOf(key))) : undefined);
    else if (clues.untypedNames.has(key) || (isOpen && comparesWholes))
      parts.set(key, maker.make(checker.getAnyType(), memberOf(place, key), record));
    // A key that the source does not name is the choice of a column.
    else if (isOpen) parts.set(key, maker.make(checker.getAnyType(), entryOf(place, key), record));
    return parts.get(key);
  }

  function has(key: PropertyKey): boolean {
    const member = typeof key === 'string' ? memberNamed(key) : undefined;
    if (member && !(member.flags & ts.SymbolFlags.Optional)) return true;
    const isDeclared = member !== undefined || entries !== undefined || isOpen;
    return (isDeclared || others.has(key)) && !(key in Object.prototype) && read(key) !== undefined;
  }

  function keys(): string[] {
    maker.touched.add(record);
    // Only a cast or an assignment changes them.
    if (listed?.types === types.length && others.size === 0) return listed.keys;
    const isField = ({ flags, name }: ts.Symbol): boolean =>
      (flags & ts.SymbolFlags.Property) !== 0 && !name.startsWith('#');
    const fields = types.flatMap((one) => [...membersOf(one).values()].filter(isField)).map(({ name }) => name);
    const all = [...fields, ...listedKeys(), ...(isOpen ? clues.untypedNames : [])];
    const present = place.depth < DEEPEST_LISTED ? [...new Set(all)].filter(has) : [];
    listed = others.size === 0 ? { keys: present, types: types.length } : undefined;
    return present;
  }

  const record: object = new Proxy(
    {},
    {
      get: (_target, key) => read(key),
      has: (_target, key) => has(key) || key in Object.prototype,
      ownKeys: keys,
      // A getter, since to list the keys is not yet to read them.
      getOwnPropertyDescriptor: (_target, key) =>
        has(key) ? { get: () => read(key), enumerable: true, configurable: true } : undefined,
      set: (_target, key, value) => Boolean(others.set(key, value)),
      deleteProperty: (_target, key) => Boolean(others.set(key, undefined)),
    },
  );
  MADE.set(record, { place, types, parts });
  return record;
}
