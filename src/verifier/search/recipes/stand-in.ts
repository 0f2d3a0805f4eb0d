import { isObject } from '../../../errors/misuse.js';
import { isEquatable } from '../../../equality/equatable.js';
import { methodAt } from '../../../equality/foreign-protocols.js';
import { isSealed } from '../../../equality/shape.js';
import { publicEqualsKey } from '../../subject/own-methods.js';
import { answerOf } from '../../../errors/answer-of.js';

const originals = new WeakMap<object, object>();
// One for each method, since Equatables are equal only if they share theirs.
const forwarders = new WeakMap<object, unknown>();

function unwrapped(value: unknown): unknown {
  return (isObject(value) && originals.get(value)) || value;
}

function forwarderOf(method: () => unknown): unknown {
  if (!forwarders.has(method)) {
    forwarders.set(method, function (this: unknown, ...args: unknown[]): unknown {
      return method.apply(unwrapped(this), args.map(unwrapped) as []);
    });
  }
  return forwarders.get(method);
}

/** Private fields cannot be copied. This is the next best thing: another object that answers just as the value does. */
export function standIn(value: object): object {
  const proxy = new Proxy(Object.create(Object.getPrototypeOf(value) as object) as object, {
    get(_, key): unknown {
      const part: unknown = Reflect.get(value, key);
      return typeof part === 'function' && key !== 'constructor' ? forwarderOf(part as () => unknown) : part;
    },
  });
  originals.set(proxy, value);
  return proxy;
}

/** Whether it has private fields and an equality that looks at them, unlike a member of an enum. */
export function isSealedValue(value: unknown): value is object {
  if (!isObject(value) || !isSealed(value)) return false;
  if (isEquatable(value)) return true;
  const method = methodAt(value, publicEqualsKey(value) ?? 'equals');
  if (method === undefined) return false;
  const answer = answerOf(() => Reflect.apply(method, value, [standIn(value)]));
  return 'error' in answer || answer.value === true || String(method).includes('#');
}
