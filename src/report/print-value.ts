import { isObject } from '../errors/misuse.js';
import { PRIVATE_FIELDS } from '../equality/hidden-state.js';
import { bytesOf } from '../equality/kinds/binary.js';
import { errorFields, errorKind } from '../equality/kinds/error.js';
import { fieldKeys, type Fields } from '../equality/kinds/fields.js';
import { shapeOf } from '../equality/shape.js';
import { keySource, primitiveSource, stringSource } from '../contract/source-text.js';
import { clip, formatCount, safeText } from './layout.js';
import { gettersOf, ownDescription } from './own-description.js';
import { isPattern, nativePatternText } from './patterns.js';

const WIDTH = 160;
const MAX_DEPTH = 4;

export function classNameOf(value: unknown): string {
  try {
    if (!isObject(value)) return value === null ? 'null' : typeof value;
    const { family } = shapeOf(value);
    const tag = (value as Fields)[Symbol.toStringTag];
    const name: unknown =
      typeof family === 'string' ? family : (family.constructor as { name?: unknown } | undefined)?.name;
    if (typeof tag === 'string' && (name === 'Object' || !name || /^Hash(?:Map|Set)$/.test(tag)))
      return safeText(tag, 60);
    return typeof name === 'string' && name !== '' ? safeText(name, 60) : '(anonymous class)';
  } catch {
    return 'Object';
  }
}

/** Prints a value on one line. It stops when the line is full, so the size of the value does not matter. */
class Printer {
  #room: number;
  readonly #ancestors: object[] = [];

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
    return isPattern(value) ? this.#pattern(value) : this.#object(value);
  }

  #prefix(value: object): string {
    const name = classNameOf(value);
    return name === 'Object' || name === 'Array' ? '' : `${name} `;
  }

  #pattern(pattern: object): string {
    const { sample, toAsymmetricMatcher } = pattern as { sample?: unknown; toAsymmetricMatcher?: () => unknown };
    const text = nativePatternText(pattern) ?? toAsymmetricMatcher?.call(pattern);
    if (typeof text === 'string') return safeText(text, WIDTH);
    const name = pattern.toString === Object.prototype.toString ? 'AsymmetricMatcher' : (pattern as Error).toString();
    return sample === undefined ? safeText(name, 60) : `${safeText(name, 60)} ${this.print(() => sample)}`;
  }

  #object(value: object): string {
    const { family, builtIn, kind, hidden } = shapeOf(value);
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

    const description = family === 'Object' ? undefined : ownDescription(value, builtIn !== 'Object');
    if (description === undefined) {
      const keys = [...fieldKeys(value), ...gettersOf(value)];
      return prefix + (keys.length === 0 && hidden === PRIVATE_FIELDS ? '{ #private }' : this.#fields(value, keys));
    }
    if ('data' in description) return `${name}(${this.print(() => description.data)})`;
    const text = safeText(description.text, Math.max(this.#room, WIDTH));
    return description.isComplete || text.startsWith(name) ? text : `${name}(${text})`;
  }

  #fields(value: object, keys: readonly PropertyKey[]): string {
    const field = (key: PropertyKey): string => {
      const label = `${clip(keySource(key), 60)}: `;
      this.#room -= label.length;
      return label + this.print(() => (value as Fields)[key]);
    };
    return keys.length > 0 ? `{ ${this.#list(keys, keys.length, field)} }` : '{}';
  }

  #list<T>(items: Iterable<T>, size: number, print: (item: T) => string): string {
    const texts: string[] = [];
    for (const item of items) {
      if (this.#room <= 0 || texts.length >= size) break;
      texts.push(print(item));
      this.#room -= 2;
    }
    if (texts.length < size) texts.push(`… ${formatCount(size - texts.length)} more`);
    return texts.join(', ');
  }
}

/** Never throws, and never takes more than twice the width. */
export function printValue(value: unknown, width = WIDTH): string {
  return clip(
    new Printer(width).print(() => value),
    2 * width,
  );
}
