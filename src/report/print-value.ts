import { functionLabel } from '../errors/function-label.js';
import { isObject } from '../errors/misuse.js';
import { isEquatable } from '../equality/equatable.js';
import type { Markup } from '../equality/family.js';
import { gettersIn, isRevoked } from '../equality/hidden-state.js';
import { bytesOf } from '../equality/kinds/binary.js';
import { errorKind, unlistedErrorFields } from '../equality/kinds/error.js';
import { fieldKeys } from '../equality/kinds/fields.js';
import type { Fields } from '../equality/keys.js';
import type { Reading } from '../equality/rule.js';
import { scalarOf } from '../equality/own-equality.js';
import { privateNameOf } from '../equality/private-key.js';
import { allFields } from '../checkers/rules/parts.js';
import { Unread } from '../views/stand-ins.js';
import { TestReader } from '../views/test-reader.js';
import { isPattern, nativePatternText, patternName, type Pattern } from '../patterns/recognise.js';
import { checkerCode, definitionOf, isEquivalence } from '../equality/equivalence.js';
import { keySource, primitiveSource, stringSource } from './source-text.js';
import { classNameOf } from './class-name.js';
import { clip, formatCount, safeText } from './layout.js';
import { ownDescription } from './own-description.js';

const WIDTH = 160;
const MAX_DEPTH = 4;

/** Prints a value on one line. It stops when the line is full, so the size of the value does not matter. */
class Printer {
  #room: number;
  readonly #ancestors: object[] = [];
  readonly #reader = new TestReader();

  constructor(width: number) {
    this.#room = width;
  }

  /** Takes a function, since even reading the value may throw. */
  print(read: () => unknown): string {
    const room = this.#room;
    const depth = this.#ancestors.length;
    let text: string;
    try {
      text = this.#value(read());
    } catch {
      text = '[unreadable]';
    }
    this.#ancestors.length = depth;
    this.#room = room - text.length;
    return text;
  }

  #value(value: unknown): string {
    const room = Math.max(this.#room, 20);
    if (typeof value === 'string') {
      const text = stringSource(value.slice(0, room));
      return value.length > room || text.length > room ? `${clip(text, room - 1).replace(/"$/, '…')}"` : text;
    }
    const cell = this.#reader.cellOf(value);
    if (cell) return this.#value(cell);
    if (typeof value === 'function') return `[Function ${safeText(String(value.name), 60) || '(anonymous)'}]`;
    if (!isObject(value)) return clip(primitiveSource(value), room);
    if (isRevoked(value)) return '[revoked proxy]';
    if (this.#ancestors.includes(value)) return '[Circular]';
    if (this.#ancestors.push(value) > MAX_DEPTH) return Array.isArray(value) ? '[…]' : `${this.#prefix(value)}{…}`;
    if (value instanceof Unread) return '[not read]';
    if (isPattern(value)) return this.#pattern(value);
    return this.#reading(this.#reader.read(value));
  }

  #prefix(value: object): string {
    const name = classNameOf(value, this.#reader);
    return name === 'Object' || name === 'Array' ? '' : `${name} `;
  }

  #pattern(pattern: object): string {
    const { sample, toAsymmetricMatcher } = pattern as { sample?: unknown; toAsymmetricMatcher?: () => unknown };
    if (Array.isArray(sample) && /^to[A-Z]/.test(patternName(pattern as Pattern))) {
      const name = safeText((pattern as Error).toString(), 60);
      return `${name}(${this.#list(sample, sample.length, (item) => this.#argument(item))})`;
    }
    const text = nativePatternText(pattern) ?? toAsymmetricMatcher?.call(pattern);
    if (typeof text === 'string') return safeText(text, WIDTH);
    const name = pattern.toString === Object.prototype.toString ? 'AsymmetricMatcher' : (pattern as Error).toString();
    return sample === undefined ? safeText(name, 60) : `${safeText(name, 60)} ${this.print(() => sample)}`;
  }

  /** A checker prints as its rules, and a function that refines one as its source. */
  #argument(value: unknown): string {
    const definition = isEquivalence(value) ? definitionOf(value, 'by') : undefined;
    if (definition) return safeText(checkerCode(definition) ?? '', 2 * WIDTH);
    return typeof value === 'function' ? safeText(functionLabel(value), WIDTH) : this.print(() => value);
  }

  #reading(reading: Reading): string {
    const { view, privateFields } = reading;
    if (view?.markup) return this.#markup(view.markup) + this.#beside(privateFields?.values ?? {});
    if (view?.type === undefined) return this.#object(reading);
    if (view.hidden !== undefined) return `${safeText(view.type, 60)} [not read]`;
    return `${safeText(view.type, 60)} ${this.#object(reading, '').replace(/^(?:Map|Set) /, '')}`;
  }

  #markup({ tag, attributes, children }: Markup): string {
    const name = safeText(tag, 60);
    const attribute = (key: string): string => {
      const text = this.print(() => attributes[key]);
      return `${safeText(key, 60)}=${typeof attributes[key] === 'string' ? text : `{${text}}`}`;
    };
    const child = (item: unknown): string => {
      const text = this.print(() => item);
      return typeof item === 'string' ? text.slice(1, -1) : text.startsWith('<') ? text : `{${text}}`;
    };
    this.#room -= 2 * name.length;
    const keys = Object.keys(attributes);
    const start = `${name} ${this.#list(keys, keys.length, attribute, ' ')}`.trim();
    return children.length === 0
      ? `<${start} />`
      : `<${start}>${this.#list(children, children.length, child, '')}</${name}>`;
  }

  #object(reading: Reading, prefix = this.#prefix(reading.value)): string {
    const { contents, shape, kind } = reading;
    const name = prefix.trim();
    if (kind === errorKind) {
      const { name: _name, message, ...fields } = Object.assign(allFields(reading), unlistedErrorFields(contents));
      return `${name}(${this.print(() => message)})${this.#beside(fields)}`;
    }
    const builtIn = this.#builtIn(reading, prefix);
    if (builtIn !== undefined)
      return builtIn + (shape.classId === shape.builtIn ? '' : this.#beside(allFields(reading)));
    return (
      (shape.classId === 'Object' ? undefined : this.#description(reading, name)) ?? prefix + this.#instance(reading)
    );
  }

  /** The fields that a value has beside its contents. */
  #beside(fields: Fields): string {
    const keys = fieldKeys(fields);
    return keys.length > 0 ? ` ${this.#fields(fields, keys)}` : '';
  }

  #builtIn({ contents, shape: { builtIn }, kind }: Reading, prefix: string): string | undefined {
    const name = prefix.trim();
    const item = (part: unknown): string => this.print(() => part);
    const isMap = builtIn === 'Map';
    if (Array.isArray(contents)) return `${prefix}[${this.#list(contents, contents.length, item)}]`;
    if (isMap || builtIn === 'Set') {
      const entry = ([key, part]: [unknown, unknown]): string => `${item(key)} => ${item(part)}`;
      const items = (kind.unwrap?.(contents) ?? contents) as Set<[unknown, unknown]>;
      return `${prefix}{${this.#list(items, items.size, isMap ? entry : item)}}`;
    }
    if (ArrayBuffer.isView(contents) || builtIn.endsWith('ArrayBuffer')) {
      const elements = 'length' in contents ? (contents as Uint8Array) : bytesOf(contents as ArrayBuffer);
      return `${prefix}[${this.#list(elements, elements.length, item)}]`;
    }
    if (builtIn === 'Date') return `${name}(${Date.prototype.toJSON.call(contents) ?? 'invalid'})`;
    if (builtIn === 'RegExp') return safeText(RegExp.prototype.toString.call(contents), WIDTH);
    if (builtIn === 'Headers') return `${name} ${item(Object.fromEntries(contents as Iterable<[string, string]>))}`;
    return kind.read && `${name}(${item(kind.read(contents))})`;
  }

  /** How an instance presents itself. */
  #description({ value, shape }: Reading, name: string): string | undefined {
    const room = Math.max(this.#room, WIDTH);
    const scalar = scalarOf(value);
    // Its toString may leave out what its toJSON shows, such as milliseconds.
    if (scalar && !isEquatable(value)) return `${name}(${safeText(String(scalar.text), room)})`;
    const description = ownDescription(value, shape);
    if (description === undefined) return undefined;
    if ('data' in description) return `${name}(${this.print(() => description.data)})`;
    const text = safeText(description.text, room);
    return description.isComplete || text.startsWith(name) ? text : `${name}(${text})`;
  }

  /** Getters are often the only sight of state that cannot be read. */
  #instance({ contents, shape, privateFields, hasPrivateState, view }: Reading): string {
    const { isHost, ownClasses } = shape;
    const own = isHost && ownClasses.length > 0 ? Object.keys(contents) : fieldKeys(contents);
    const { keys = ownClasses.flatMap(gettersIn), values = {} } = privateFields ?? {};
    const all = [...new Set([...own, ...keys])];
    const read = (key: PropertyKey): unknown => (Object.hasOwn(values, key) ? values : (contents as Fields))[key];
    return all.length === 0 && hasPrivateState && view?.type === undefined
      ? '{ #private }'
      : this.#fields(contents, all, read);
  }

  #fields(
    value: object,
    keys: readonly PropertyKey[],
    read = (key: PropertyKey): unknown => (value as Fields)[key],
  ): string {
    const field = (key: PropertyKey): string => {
      const privateName = privateNameOf(key);
      const label = `${privateName === undefined ? clip(keySource(key), 60) : `#${safeText(privateName, 60)}`}: `;
      this.#room -= label.length;
      return label + this.print(() => read(key));
    };
    return keys.length > 0 ? `{ ${this.#list(keys, keys.length, field)} }` : '{}';
  }

  #list<T>(items: Iterable<T>, size: number, print: (item: T) => string, separator = ', '): string {
    const texts: string[] = [];
    for (const item of items) {
      if (this.#room <= 0 || texts.length >= size) break;
      texts.push(print(item));
      this.#room -= 2;
    }
    if (texts.length < size) texts.push(`… ${formatCount(size - texts.length)} more`);
    return texts.join(separator);
  }
}

/** Never throws, and never takes more than twice the width. */
export function printValue(value: unknown, width = WIDTH): string {
  return clip(
    new Printer(width).print(() => value),
    2 * width,
  );
}
