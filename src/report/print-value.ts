import { isObject } from '../errors/misuse.js';
import { isEquatable } from '../equality/equatable.js';
import { HOST_OBJECT, PRIVATE_FIELDS } from '../equality/hidden-state.js';
import { bytesOf } from '../equality/kinds/binary.js';
import { errorFields, errorKind } from '../equality/kinds/error.js';
import { fieldKeys, type Fields } from '../equality/kinds/fields.js';
import { gettersOf, shapeOf } from '../equality/shape.js';
import { scalarOf } from '../equality/own-equality.js';
import { privateNameOf } from '../equality/private-key.js';
import { functionLabel } from '../checkers/selector.js';
import { Unread, type Markup, type View } from '../views/view.js';
import { Viewer } from '../views/viewer.js';
import { isPattern, nativePatternText, patternName, type Pattern } from '../patterns/recognise.js';
import { codeOf, definitionOf, isEquivalence } from '../equality/equivalence.js';
import { keySource, primitiveSource, stringSource } from '../contract/source-text.js';
import { classNameOf } from './class-name.js';
import { clip, formatCount, safeText } from './layout.js';
import { ownDescription } from './own-description.js';

const WIDTH = 160;
const MAX_DEPTH = 4;

/** Prints a value on one line. It stops when the line is full, so the size of the value does not matter. */
class Printer {
  #room: number;
  readonly #ancestors: object[] = [];
  readonly #viewer = new Viewer();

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
    if (typeof value === 'function') return `[Function ${safeText(String(value.name), 60) || '(anonymous)'}]`;
    if (!isObject(value)) return clip(primitiveSource(value), room);
    if (this.#ancestors.includes(value)) return '[Circular]';
    if (this.#ancestors.push(value) > MAX_DEPTH) return Array.isArray(value) ? '[…]' : `${this.#prefix(value)}{…}`;
    if (value instanceof Unread) return '[not read]';
    if (isPattern(value)) return this.#pattern(value);
    const view = this.#viewer.viewOf(value);
    return view ? this.#view(view) : this.#object(value);
  }

  #prefix(value: object): string {
    const name = classNameOf(value, this.#viewer);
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
    if (definition) return safeText(codeOf(definition) ?? '', 2 * WIDTH);
    return typeof value === 'function' ? safeText(functionLabel(value), WIDTH) : this.print(() => value);
  }

  #view({ name, type, contents, markup }: View): string {
    if (markup) return this.#markup(markup);
    if (type === undefined) return this.#object(contents);
    return `${safeText(name, 60)} ${this.#object(contents).replace(/^(?:Map|Set) /, '')}`;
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

  #object(value: object): string {
    const { family, builtIn, kind } = shapeOf(value);
    const prefix = this.#prefix(value);
    const name = prefix.trim();
    const isMap = builtIn === 'Map' || name === 'HashMap';

    if (Array.isArray(value)) return `${prefix}[${this.#list(value, value.length, (item) => this.print(() => item))}]`;
    if (isMap || builtIn === 'Set' || name === 'HashSet') {
      const entry = ([key, item]: [unknown, unknown]): string =>
        `${this.print(() => key)} => ${this.print(() => item)}`;
      const items = (kind.unwrap?.(value) ?? value) as Set<[unknown, unknown]>;
      return `${prefix}{${this.#list(items, items.size, isMap ? entry : (item) => this.print(() => item))}}`;
    }
    if (ArrayBuffer.isView(value) || builtIn.endsWith('ArrayBuffer')) {
      const elements = 'length' in value ? (value as Uint8Array) : bytesOf(value as ArrayBuffer);
      return `${prefix}[${this.#list(elements, elements.length, (item) => this.print(() => item))}]`;
    }
    if (builtIn === 'Date') return `${name}(${Date.prototype.toJSON.call(value) ?? 'invalid'})`;
    if (builtIn === 'RegExp') return safeText(RegExp.prototype.toString.call(value), WIDTH);
    if (builtIn === 'Headers')
      return `${name} ${this.print(() => Object.fromEntries(value as Iterable<[string, string]>))}`;
    if (/^(?:Number|String|Boolean|BigInt|Symbol)$/.test(builtIn))
      return `${name}(${this.print(() => value.valueOf())})`;
    if (kind === errorKind) {
      const fields = errorFields(value);
      const keys = fieldKeys(fields).slice(2);
      return `${name}(${this.print(() => fields['message'])})${keys.length > 0 ? ` ${this.#fields(fields, keys)}` : ''}`;
    }

    if (family === 'Object') return prefix + this.#fields(value, fieldKeys(value));
    const scalar = scalarOf(value);
    // Its toString may leave out what its toJSON shows, such as milliseconds.
    if (scalar && !isEquatable(value)) return `${name}(${safeText(String(scalar.text), Math.max(this.#room, WIDTH))})`;
    const description = ownDescription(value, builtIn !== 'Object');
    if (description === undefined) return prefix + this.#instance(value);
    if ('data' in description) return `${name}(${this.print(() => description.data)})`;
    const text = safeText(description.text, Math.max(this.#room, WIDTH));
    return description.isComplete || text.startsWith(name) ? text : `${name}(${text})`;
  }

  /** Getters are often the only sight of state that cannot be read. */
  #instance(value: object): string {
    const hasPrivateFields = shapeOf(value).hidden === PRIVATE_FIELDS;
    const fields = hasPrivateFields ? this.#viewer.privateFieldsOf(value) : undefined;
    if (typeof fields === 'object') {
      const read = (key: PropertyKey): unknown => (key in fields ? fields : (value as Fields))[key];
      return this.#fields(value, [...fieldKeys(value), ...Reflect.ownKeys(fields)], read);
    }
    const isHost = shapeOf(value).hidden === HOST_OBJECT;
    const keys = [...new Set([...fieldKeys(value), ...(isHost ? [] : gettersOf(value))])];
    return keys.length === 0 && hasPrivateFields ? '{ #private }' : this.#fields(value, keys);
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
