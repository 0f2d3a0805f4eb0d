// The values of one trial. Each part is made from its type when it is first read.
import type { ts } from 'ts-morph';
import { BUILT_INS, collectionOf } from '../recipes/declared/built-ins.js';
import { textsMatching } from '../recipes/pattern-text.js';
import { stop } from '../../subject/meter.js';
import { entryOf, inFirstValue, memberOf, type Draw, type Place } from './choices.js';
import { DROPPED } from './fields.js';
import { MORE_TIMES, numbersFor, type Format } from './formats.js';
import { madeFunction } from './made-function.js';
import { madeRecord } from './made-record.js';
import { keyOf, type Maker, type Stage } from './maker.js';
import { shapeOf, type Shape } from './shapes.js';

/** From this depth on, whatever may be absent or empty is. */
const SPARING_DEPTH = 5;
const LONGEST_LIST = 20;
/** Code that walks all of a circular type is given up on. */
const MOST_PARTS = 20_000;
/** So is code that follows a chain without end, such as that of each node's parent. */
const DEEPEST_PART = 32;

export class Scene implements Maker {
  readonly stage: Stage;
  readonly choices = new Map<string, number>();
  /** The captured booleans and literals that were read, with the paths of their choices. */
  readonly settings = new Map<string, { readonly place: Place; readonly value: unknown }>();
  /** The made-up records that have been read since it was last cleared. */
  readonly touched = new Set<object>();
  readonly realMember: Maker['realMember'];
  /** Whether a value of an open type was made, of which nothing is known but its use. */
  hasGuessed = false;
  blindCalls = 0;
  readonly #draw: Draw | undefined;
  readonly #values = new Map<string, { readonly type: ts.Type; readonly value: unknown }>();

  /** Without `draw`, code that needs a made-up value is stopped. */
  constructor(stage: Stage, draw: Draw | undefined, realMember: Maker['realMember']) {
    this.stage = stage;
    this.#draw = draw;
    this.realMember = realMember;
  }

  choose(path: string, count: number): number {
    const choice = (this.choices.get(path) ?? this.#draw?.(path, count) ?? 0) % count;
    this.choices.set(path, choice);
    return choice;
  }

  make(type: ts.Type, place: Place, owner?: object): unknown {
    if (this.#draw === undefined && place.path !== 'this') stop({ kind: 'captures' });
    const known = this.#values.get(place.path);
    if (known?.type === type) return known.value;
    if (this.#values.size > MOST_PARTS || place.depth > DEEPEST_PART) throw DROPPED;
    const shape = shapeOf(this.stage.classes, type);
    const value = this.#shared(type, shape, place) ?? this.#fresh(shape, place, owner);
    this.#values.set(place.path, { type, value });
    return value;
  }

  /** Two values may hold the very same part. */
  #shared(type: ts.Type, { kind }: Shape, place: Place): unknown {
    const path = place.depth > 0 ? inFirstValue(place.path) : undefined;
    const isObject = kind === 'record' || kind === 'list' || kind === 'map' || kind === 'built-in';
    return path !== undefined && isObject && this.choose(`${place.path}=`, 4) === 3
      ? this.make(type, { ...place, path })
      : undefined;
  }

  #pick(format: Format, { path }: Place): unknown {
    return format[this.choose(path, format.length)];
  }

  #fresh(shape: Shape, place: Place, owner: object | undefined): unknown {
    const { clues, fields } = this.stage;
    switch (shape.kind) {
      case 'literal':
        return shape.value;
      case 'string':
        return this.#pick(
          shape.pattern ? textsMatching(shape.pattern) : this.#formatAmong(fields.ofText(place), place),
          place,
        );
      case 'number':
        // A captured number is a tolerance, a factor or a size.
        return this.#pick(
          numbersFor(place.name, clues).filter((n) => (n as number) > 0 || !place.isCaptured || place.isKeyed),
          place,
        );
      case 'bigint':
        return this.#pick([1n, 2n, 3n, 0n], place);
      case 'built-in':
        return shape.name === 'Date'
          ? new Date(this.#pick(MORE_TIMES, place) as number)
          : BUILT_INS[shape.name](1 + this.choose(place.path, 3));
      case 'union':
        return this.#branch(shape, place, owner);
      case 'list':
        return this.#list(shape.name, shape.element, place);
      case 'tuple':
        return shape.elements.map((type, index) => this.make(type, memberOf(place, String(index))));
      case 'map':
        return this.#map(shape.key, shape.value, place);
      case 'function':
        return madeFunction(this, shape.result, place, owner);
      case 'record':
        return madeRecord(this, shape.type, place);
      case 'open':
        return this.#open(place, owner);
    }
  }

  /** One field has one format in all values of a scene. Half of the scenes take the plainest. */
  #formatAmong(formats: readonly Format[], { field }: Place): Format {
    const choice = formats.length > 1 ? this.choose(`format of ${field}`, 2 * formats.length) : 0;
    return formats[choice < formats.length ? choice : choice % 2] as Format;
  }

  #open(place: Place, owner: object | undefined): unknown {
    const any = this.stage.classes.compiler.checker.getAnyType();
    const use = this.stage.fields.ofOpen(place);
    this.hasGuessed = true;
    if (use === 'record') return madeRecord(this, any, place);
    if (use === 'function') return madeFunction(this, any, place, owner);
    if (use === 'list') return this.#list('Array', any, place);
    if (use === 'map') return this.#map(any, any, place);
    return 'probe' in use ? use.probe : this.#pick(this.#formatAmong(use, place), place);
  }

  #branch({ branches, absences }: Shape & { kind: 'union' }, place: Place, owner: object | undefined): unknown {
    const { path, field, isCaptured, isKeyed, depth } = place;
    const kinds = branches.map((type) => shapeOf(this.stage.classes, type).kind);
    const isAbsent =
      absences.length > 0 && (branches.length === 0 || depth >= SPARING_DEPTH || this.choose(`${path}?`, 3) === 2);
    if (isAbsent) return absences[this.choose(`${path}??`, absences.length)];
    // What is fetched by a key, such as the cell of a column, is of one kind in all values.
    const isUniform = isKeyed && kinds.some((kind) => kind === 'string' || kind === 'number');
    const at = isUniform ? `kind of ${field}` : `${path}|`;
    const index = branches.length > 1 ? this.choose(at, branches.length) : 0;
    const value = this.make(
      branches[index] as ts.Type,
      branches.length > 1 ? { ...place, path: `${path}|${index}` } : place,
      owner,
    );
    if (isCaptured && !isKeyed && branches.length > 1 && kinds[index] === 'literal')
      this.settings.set(at, { place, value });
    return value;
  }

  #lengthAt({ path, depth, isCaptured }: Place): number {
    if (depth >= SPARING_DEPTH) return 0;
    // A captured list is there to be looked into.
    const longer = this.stage.clues.limits
      .filter((limit) => Number.isInteger(limit) && limit > 2 && limit <= LONGEST_LIST)
      .slice(0, 1);
    const lengths = isCaptured ? [2, 4, 1, 11] : [1, 2, 0, 3, ...longer.map((limit) => limit + 1)];
    return Math.max(lengths[this.choose(`${path}#`, lengths.length)] as number, this.stage.clues.leastLength);
  }

  #list(name: string, element: ts.Type, place: Place): unknown {
    const items = Array.from({ length: this.#lengthAt(place) }, (_, index) =>
      this.make(element, entryOf(place, index)),
    );
    const list = collectionOf(name, [...items]) as object;
    if (!place.isCaptured || (name !== 'Array' && name !== 'Set')) return list;
    // The compared values are made apart from it, and would otherwise never be in it.
    const indexOf = (item: unknown): number =>
      items.includes(item)
        ? items.indexOf(item)
        : Object(item) === item
          ? this.choose(entryOf(place, keyOf(item)).path, 4) - 1
          : -1;
    const has = (item: unknown): boolean => indexOf(item) >= 0;
    const methods = name === 'Set' ? { has } : { indexOf, includes: has };
    for (const [key, value] of Object.entries(methods)) Object.defineProperty(list, key, { value });
    return list;
  }

  hasEntry(table: Place, key: unknown): boolean {
    return !this.stage.clues.providesForMissingKey || this.choose(`${entryOf(table, keyOf(key)).path}!`, 4) < 3;
  }

  #map(keys: ts.Type, values: ts.Type, place: Place): unknown {
    const valueFor = (key: unknown): unknown => this.make(values, entryOf(place, keyOf(key)));
    if (this.stage.comparesWholes && !place.isCaptured) {
      const own = this.#list('Array', keys, memberOf(place, 'keys')) as unknown[];
      return new Map(own.map((key) => [key, valueFor(key)]));
    }
    const first = place.isCaptured ? [] : (this.#list('Array', keys, memberOf(place, 'keys')) as unknown[]);
    const map = new Map(first.map((key) => [key, valueFor(key)]));
    const has = (key: unknown): boolean => Map.prototype.has.call(map, key) || this.hasEntry(place, key);
    const get = (key: unknown): unknown => {
      if (!has(key)) return undefined;
      // A captured table keeps what it was asked for, so that a witness shows it.
      return place.isCaptured ? Map.prototype.get.call(map.set(key, valueFor(key)), key) : valueFor(key);
    };
    return Object.defineProperties(map, { has: { value: has }, get: { value: get } });
  }
}
