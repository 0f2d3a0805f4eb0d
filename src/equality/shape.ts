import { isThenable } from '../errors/misuse.js';
import { protocolOfClass, protocolOfPlainObject } from './foreign-protocols.js';
import type { ForeignProtocol, Kind, Shape } from './rule.js';
import { gettersIn, gettersReachOut, isNamelessHost, ownValue, platformName, privateStateOf } from './hidden-state.js';
import { arrayKind } from './kinds/array.js';
import { builtInKind } from './kinds/built-ins.js';
import { errorKind } from './kinds/error.js';
import { fieldsKind, withFields } from './kinds/fields.js';

function builtInShape(classId: string, builtIn: string, kind: Kind): Shape {
  return {
    classId,
    builtIn,
    kind,
    base: undefined,
    classes: [],
    ownClasses: [],
    protocol: undefined,
    isHost: false,
    hasPrivateState: false,
    getters: [],
    gettersReachOut: () => false,
  };
}

const PLAIN: Shape = /* @__PURE__ */ builtInShape('Object', 'Object', fieldsKind);
const ARRAY: Shape = /* @__PURE__ */ builtInShape('Array', 'Array', arrayKind);
const shapes = /* @__PURE__ */ new WeakMap<object, Shape>();

function className(prototype: object | undefined): unknown {
  return (prototype && (ownValue(prototype, 'constructor') as { name?: unknown } | undefined))?.name;
}

function classify(prototype: object): Shape {
  // The user's classes, from the prototype up to the nearest class whose contents we know.
  const classes: object[] = [];
  let builtIn = 'Object';
  let base: Kind | undefined;
  for (let link: object | null = prototype; link && !base; link = Object.getPrototypeOf(link) as object | null) {
    const name = platformName(link);
    if (name === 'Object') break;
    base = name === undefined ? undefined : builtInKind(name, link);
    if (base) builtIn = name as string;
    else classes.push(link);
  }

  // The runners' fake clocks make dates of a subclass.
  const isFakeDate = builtIn === 'Date' && /^(?:Clock|Mock)Date$/.test(String(className(prototype)));
  // Node gives its own errors a subclass, which passes for the built-in.
  const isNodeError =
    base === errorKind &&
    Object.getOwnPropertyDescriptor(prototype, 'constructor')?.get !== undefined &&
    prototype.constructor.name === builtIn;
  if (classes.length === 0 || isFakeDate || isNodeError) return base ? builtInShape(builtIn, builtIn, base) : PLAIN;

  // A Buffer is binary data, although it has an equals method.
  if (builtIn === 'Uint8Array' && className(classes.at(-1)) === 'Buffer') classes.pop();
  if (base && classes.length === 0) return builtInShape('Buffer', builtIn, base);

  const hostAt = base ? -1 : classes.findIndex((link) => platformName(link) !== undefined || isNamelessHost(link));
  const ownClasses = hostAt < 0 ? classes : classes.slice(0, hostAt);
  let reachOut: boolean | undefined;
  return {
    classId: prototype,
    builtIn,
    kind: base === errorKind ? base : base ? withFields(base) : fieldsKind,
    base,
    classes,
    ownClasses,
    protocol: protocolOfClass(classes),
    isHost: hostAt >= 0,
    hasPrivateState: ownClasses.some(privateStateOf),
    getters: classes.flatMap(gettersIn),
    gettersReachOut: () => (reachOut ??= gettersReachOut(classes)),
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
  return shape.protocol?.isCommonName && isThenable(value) ? undefined : shape.protocol;
}

/** Whether the value's class keeps state that has no key. */
export function isSealed(value: object): boolean {
  const { isHost, hasPrivateState } = shapeOf(value);
  return isHost || hasPrivateState;
}

export function gettersOf(value: object): readonly string[] {
  return shapeOf(value).getters;
}

export function prototypesOf(value: object): object[] {
  const prototypes: object[] = [];
  for (let link: unknown = value; (link = Object.getPrototypeOf(link)) !== null;) prototypes.push(link as object);
  return prototypes;
}

/** Whether two values are primitives of one type, or objects of one class in whatever realm. */
export function haveSameType(a: unknown, b: unknown): boolean {
  if (typeof a !== typeof b || (a === null) !== (b === null)) return false;
  return typeof a !== 'object' || a === null || shapeOf(a).classId === shapeOf(b as object).classId;
}
