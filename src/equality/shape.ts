import { isThenable } from '../errors/misuse.js';
import { protocolOfClass, protocolOfPlainObject, type ForeignProtocol } from './foreign-protocols.js';
import {
  HOST_OBJECT,
  NO_VISIBLE_DATA,
  PRIVATE_FIELDS,
  gettersIn,
  isNamelessHost,
  ownValue,
  platformName,
  privateStateOf,
} from './hidden-state.js';
import { arrayKind } from './kinds/array.js';
import { builtInKind } from './kinds/built-ins.js';
import { errorKind } from './kinds/error.js';
import { fieldKeys, fieldsKind, withFields, type Fields } from './kinds/fields.js';
import type { Kind } from './kinds/kind.js';
import type { Views } from './views.js';

/** What a prototype says about its instances. It is worked out once. */
export interface Shape {
  /** Identical for values of the same class: a built-in's name, or else the prototype. */
  readonly family: string | object;
  /** The name of the built-in that the class is or extends, or 'Object'. */
  readonly builtIn: string;
  readonly kind: Kind;
  /** For a subclass of a built-in: the kind of that built-in. */
  readonly base?: Kind | undefined;
  /** The prototypes of the user's classes, the nearest first. */
  readonly classes?: readonly object[];
  readonly protocol?: ForeignProtocol | undefined;
  /** Why no instance can be seen through. */
  readonly hidden?: string | undefined;
  /** The names of the getters of those classes. */
  readonly getters?: readonly string[];
}

const PLAIN: Shape = { family: 'Object', builtIn: 'Object', kind: fieldsKind };
const ARRAY: Shape = { family: 'Array', builtIn: 'Array', kind: arrayKind };
const shapes = /* @__PURE__ */ new WeakMap<object, Shape>();

function className(prototype: object | undefined): unknown {
  return (prototype && (ownValue(prototype, 'constructor') as { name?: unknown } | undefined))?.name;
}

function classify(prototype: object): Shape {
  // The user's classes, from the prototype up to the nearest class whose contents we know.
  const classes: object[] = [];
  let builtIn = 'Object';
  let base: Kind | undefined;
  let isHost = false;
  for (let link: object | null = prototype; link && !base; link = Object.getPrototypeOf(link) as object | null) {
    const name = platformName(link);
    if (name === 'Object') break;
    base = name === undefined ? undefined : builtInKind(name, link);
    if (base) builtIn = name as string;
    else {
      classes.push(link);
      isHost ||= name !== undefined || isNamelessHost(link);
    }
  }

  // The runners' fake clocks make dates of a subclass.
  const isFakeDate = builtIn === 'Date' && /^(?:Clock|Mock)Date$/.test(String(className(prototype)));
  // Node gives its own errors a subclass, which passes for the built-in.
  const isNodeError =
    base === errorKind &&
    Object.getOwnPropertyDescriptor(prototype, 'constructor')?.get !== undefined &&
    prototype.constructor.name === builtIn;
  if (classes.length === 0 || isFakeDate || isNodeError) return base ? { family: builtIn, builtIn, kind: base } : PLAIN;

  // A Buffer is binary data, although it has an equals method.
  if (builtIn === 'Uint8Array' && className(classes.at(-1)) === 'Buffer') classes.pop();
  if (base && classes.length === 0) return { family: 'Buffer', builtIn, kind: base };

  return {
    family: prototype,
    builtIn,
    kind: base === errorKind ? base : base ? withFields(base) : fieldsKind,
    base,
    classes,
    protocol: protocolOfClass(classes),
    hidden: isHost && !base ? HOST_OBJECT : classes.some(privateStateOf) ? PRIVATE_FIELDS : undefined,
    getters: classes.flatMap(gettersIn),
  };
}

export function shapeOf(value: object): Shape {
  const prototype = Object.getPrototypeOf(value) as object | null;
  let shape = prototype === null ? PLAIN : shapes.get(prototype);
  if (shape === undefined) shapes.set(prototype as object, (shape = classify(prototype as object)));
  return shape === PLAIN && Array.isArray(value) ? ARRAY : shape;
}

export function protocolOf(value: object): ForeignProtocol | undefined {
  const shape = shapeOf(value);
  if (shape === PLAIN) return protocolOfPlainObject(value);
  // On a query builder, `equals` adds a condition.
  return shape.protocol?.isCommonName && 'then' in value && isThenable(value) ? undefined : shape.protocol;
}

export function gettersOf(value: object): readonly string[] {
  return shapeOf(value).getters ?? [];
}

export function prototypesOf(value: object): object[] {
  const prototypes: object[] = [];
  for (let link: unknown = value; (link = Object.getPrototypeOf(link)) !== null;) prototypes.push(link as object);
  return prototypes;
}

/** Why the contents of this value cannot be seen, if they cannot. */
export function hiddenStateOf(value: object): string | undefined {
  const shape = shapeOf(value);
  try {
    shape.kind.probe?.(value);
  } catch {
    return HOST_OBJECT;
  }
  if (shape.hidden !== undefined || shape.kind !== fieldsKind) return shape.hidden;
  // Namespaces such as Math and JSON look like empty objects, but for their tag.
  if (shape === PLAIN) return platformName(value) !== undefined && isEmpty(value) ? HOST_OBJECT : undefined;
  return isEmpty(value) && (gettersOf(value).length > 0 || Reflect.ownKeys(value).length > 0)
    ? NO_VISIBLE_DATA
    : undefined;
}

/** The state that an object has beside what its kind compares: private fields, if they can be read, or why it is hidden. */
export function unlistedStateOf(value: object, views: Views | undefined): Fields | string | undefined {
  const hidden = hiddenStateOf(value);
  return hidden === PRIVATE_FIELDS && views ? views.privateFieldsOf(value) : hidden;
}

function isEmpty(value: object): boolean {
  return fieldKeys(value).length === 0;
}

/** Whether two values are primitives of one type, or objects of one class in whatever realm. */
export function haveSameType(a: unknown, b: unknown): boolean {
  if (typeof a !== typeof b || (a === null) !== (b === null)) return false;
  return typeof a !== 'object' || a === null || shapeOf(a).family === shapeOf(b as object).family;
}
