// Whether a recipe stays inside its declared types.
import { isObject } from '../../../../errors/misuse.js';
import type { Fields } from '../../../../equality/keys.js';
import { ABSENT, asList, Call, classIdOf, isPlainRecord, type Key, type RecipeNode, type Row } from '../recipe.js';
import { branchesOf, UNKNOWN, type DeclaredType, type Member, type Signature } from '../../../subject/declared.js';

const byName = new WeakMap<readonly Member[], Map<Key, Member>>();

function fieldNamed(fields: readonly Member[], key: Key): Member | undefined {
  if (!byName.has(fields)) byName.set(fields, new Map(fields.map((field) => [field.name, field])));
  return byName.get(fields)?.get(key);
}

function admitsRecord(fields: readonly Member[], values: DeclaredType | undefined, record: Fields): boolean {
  const isKnown = (key: string): boolean =>
    fieldNamed(fields, key) !== undefined || (values !== undefined && admits(values, record[key]));
  return (
    fields.every(({ name, type, isOptional }) => (name in record ? admits(type, record[name]) : isOptional)) &&
    (!isPlainRecord(record) || Object.keys(record).every(isKnown))
  );
}

export function admitsRow({ parameters, rest }: Signature, row: Row): boolean {
  return (
    parameters.every(({ type, isOptional }, index) => (index < row.length ? admits(type, row[index]) : isOptional)) &&
    row.slice(parameters.length).every((value) => rest !== undefined && admits(rest.type, value))
  );
}

/** A user's own list or record may stand for an instance, but one that the search has taken from elsewhere may not. */
export function admitsBorrowed(signature: Signature, row: Row): boolean {
  const fits = (value: unknown, index: number): boolean =>
    branchesOf(memberAt(signature, index)?.type ?? UNKNOWN).some(
      (branch) => admits(branch, value) && (branch.kind !== 'instance' || value instanceof Call),
    );
  return admitsRow(signature, row) && row.every(fits);
}

/** Whether the arguments of a call and of its steps are what their makers declare. */
export function isWellTyped({ maker, args, steps }: Call): boolean {
  return (maker.signature === undefined || admitsRow(maker.signature, args)) && steps.every(isWellTyped);
}

/** An instance of the user's own class may be anything, and a Buffer is a Uint8Array. */
function isOfFamily({ name, isIterable }: { name: string; isIterable?: boolean }, value: unknown): boolean {
  const family = classIdOf(value);
  if (isIterable && isObject(value)) return Symbol.iterator in value;
  return typeof family === 'object' || family === name || (family === 'Buffer' && name === 'Uint8Array');
}

const OBJECT_KINDS = ['record', 'instance', 'function', 'object', 'unknown'];

export function admits(type: DeclaredType, value: unknown): boolean {
  if (value instanceof Call && type.kind !== 'union' && type.kind !== 'generic') {
    const { makes } = value.maker;
    if (makes && type.kind === 'instance' && (makes === 'function' || !type.classes().includes(makes))) return false;
    if (
      makes &&
      (type.kind === 'function' || type.kind === 'record') &&
      (makes === 'function') !== (type.kind === 'function')
    )
      return false;
    // Nothing is known of a given object, but that it is one.
    const isGiven = value.maker.kind === 'given' && ['built-in', 'list', 'tuple'].includes(type.kind);
    return (isGiven || OBJECT_KINDS.includes(type.kind)) && isWellTyped(value);
  }
  switch (type.kind) {
    case 'literal':
      return type.value === value;
    case 'string':
      return typeof value === 'string' && (type.pattern === undefined || new RegExp(type.pattern).test(value));
    case 'union':
      return type.branches.some((branch) => admits(branch, value));
    case 'built-in':
      return isOfFamily(type, value);
    case 'list':
      return isOfFamily(type, value) && (asList(value)?.items.every((item) => admits(type.element, item)) ?? true);
    case 'tuple':
      return Array.isArray(value) && admitsRow(type, value);
    case 'record':
      return isOfFamily({ name: 'Object' }, value) && admitsRecord(type.fields(), type.values, value as Fields);
    case 'instance':
      return isObject(value);
    case 'generic':
      return admits(type.bound, value);
    case 'object':
      return Object(value) === value;
    default:
      return type.kind === 'unknown' || typeof value === type.kind;
  }
}

export function memberAt({ parameters, rest }: Signature, index: number): Member | undefined {
  return parameters[index] ?? (rest && { ...rest, isOptional: true });
}

/** What is declared of one part of a recipe that has the given type. */
function memberOf(type: DeclaredType | undefined, recipe: unknown, key: Key): Member | undefined {
  if (recipe instanceof Call)
    return (key as number) < 0 ? undefined : recipe.maker.signature && memberAt(recipe.maker.signature, key as number);
  const branches = type && recipe !== ABSENT ? branchesOf(type) : [];
  const branch = branches.length === 1 ? branches[0] : branches.find((option) => admits(option, recipe));
  if (branch?.kind === 'tuple') return memberAt(branch, key as number);
  if (branch?.kind === 'list') return { name: '', type: branch.element, isOptional: false };
  if (branch?.kind === 'unknown' || branch?.kind === 'object')
    return { name: '', type: UNKNOWN, isOptional: typeof key === 'string' };
  if (branch?.kind !== 'record') return undefined;
  const { values } = branch;
  return fieldNamed(branch.fields(), key) ?? (values && { name: '', type: values, isOptional: true });
}

/** What is declared of each part of a recipe. A part's holder must come before it. */
export function membersOf(nodes: readonly RecipeNode[]): Map<RecipeNode, Member | undefined> {
  const members = new Map<RecipeNode, Member | undefined>();
  for (const node of nodes) {
    const { parent, path } = node;
    members.set(node, parent && memberOf(members.get(parent)?.type, parent.part, path.at(-1) as Key));
  }
  return members;
}
