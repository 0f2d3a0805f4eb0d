import { escapeText } from '../../../errors/escape-text.js';
import { isClass, type Callable } from '../../subject/callables.js';
import { keySource } from '../../../report/source-text.js';
import type { Maker } from './recipe.js';

export function nameOf(type: Callable, fallback: string): string {
  return escapeText(typeof type.name === 'string' ? type.name.replace(/^bound /, '') : '') || fallback;
}

export function access(key: string): string {
  const source = keySource(key);
  return source === key ? `.${key}` : source.startsWith('[') ? source : `[${source}]`;
}

export function classMaker(type: Callable, className: string): Maker {
  const name = `new ${className}`;
  const make = (args: unknown[]): unknown => Reflect.construct(type, args);
  return { kind: 'constructor', name, code: type, make, write: (args) => `${name}(${args.join(', ')})` };
}

export function factoryMaker(factory: Callable, name: string, owner?: unknown): Maker {
  const make = (args: unknown[]): unknown => Reflect.apply(factory, owner, args);
  return { kind: 'factory', name, code: factory, make, write: (args) => `${name}(${args.join(', ')})` };
}

export function makerOf(type: Callable): Maker {
  return isClass(type) ? classMaker(type, nameOf(type, 'Type')) : factoryMaker(type, nameOf(type, 'factory'));
}

export function givenMaker(make: () => unknown, write: () => string, name = 'a given value'): Maker {
  return { kind: 'given', name, make, write };
}

export const VALUE_MAKER: Maker = {
  kind: 'value',
  name: 'the value',
  make: ([value]) => value,
  write: ([value = 'undefined']) => value,
};

type Members = Record<string, (...args: unknown[]) => unknown>;

function keeping(statement: string, receiver: string): string {
  return `((it) => (${statement}, it))(${receiver})`;
}

/** With `chains`, the method's result is the value to go on with. */
export function methodMaker(key: string, chains: boolean, changes: boolean): Maker {
  return {
    kind: 'method',
    name: `${escapeText(key)}()`,
    changes,
    make(args, receiver) {
      const result = (receiver as Members)[key]?.(...args);
      return chains ? result : receiver;
    },
    write(args, receiver) {
      const call = `${access(key)}(${args.join(', ')})`;
      return chains ? receiver + call : keeping(`it${call}`, receiver);
    },
  };
}

/** For a method of the collection that a field, a getter or a query hands out, as in `it.lines.push(line)`. */
export function innerMethodMaker(holder: string, isMethod: boolean, key: string): Maker {
  const code = `${access(holder)}${isMethod ? '()' : ''}${access(key)}`;
  const target = (receiver: unknown): unknown =>
    isMethod ? (receiver as Members)[holder]?.() : (receiver as Members)[holder];
  return {
    kind: 'method',
    name: `${code.replace(/^\./, '')}()`,
    changes: true,
    target,
    make: (args, receiver) => ((target(receiver) as Members)[key]?.(...args), receiver),
    write: (args, receiver) => keeping(`it${code}(${args.join(', ')})`, receiver),
  };
}

/** For a public field or a setter. */
export function fieldMaker(key: string): Maker {
  return {
    kind: 'field',
    name: escapeText(key),
    changes: true,
    make: ([value], receiver) => Object.assign(receiver as object, { [key]: value }),
    write: ([value = 'undefined'], receiver) => `Object.assign(${receiver}, { ${keySource(key)}: ${value} })`,
  };
}

/** `code` is what follows the value, as `.size` or `.hashCode()` does. */
export function readMaker(code: string, read: (receiver: unknown, args: unknown[]) => unknown): Maker {
  return {
    kind: 'read',
    name: code.replace(/^\./, ''),
    make: (args, receiver) => (read(receiver, args), receiver),
    write: (args, receiver) => keeping(`it${code.replace(/\(\)$/, () => `(${args.join(', ')})`)}`, receiver),
  };
}
