// The guard flips a verdict for data alone. This is what it leaves out, and what it will not run to find out.
import { isObject } from '../../errors/misuse.js';
import type { View } from '../../equality/family.js';
import { isRevoked, ownValue } from '../../equality/hidden-state.js';
import { fieldKeys } from '../../equality/kinds/fields.js';
import type { Fields } from '../../equality/keys.js';
import { privateNameOf } from '../../equality/private-key.js';
import { shapeOf } from '../../equality/shape.js';
import type { Shape } from '../../equality/rule.js';
import { allFields } from '../../checkers/rules/parts.js';
import { AUTO_MOCK } from '../../views/families/auto-mocks.js';
import { isSealedInTest } from '../../views/private-state/layout.js';
import { Unread } from '../../views/stand-ins.js';
import { TestReader } from '../../views/test-reader.js';
import { hasMethods } from '../../views/view-parts.js';

const MOCK_MARKS = [AUTO_MOCK, '_isMockFunction', 'isSinonProxy'];
const EMITTER_KEYS = /^(?:_eventsCount|_maxListeners|Symbol\((?:shapeMode|kCapture)\))$/;
const LISTENER_NAMES = /listener|handler|subscri|observer|callback|watcher|events$/i;
const MAX_LISTENER_DEPTH = 3;

/** A File takes its time from the clock, and reading a body is how one is checked. */
const INCIDENTAL_KEYS = ['lastModified', 'bodyUsed'];

function isMachinery(value: unknown): boolean {
  if (Object(value) !== value || isRevoked(value)) return false;
  const holder = value as object;
  // Node's timers and immediates, and those of fake clocks.
  return MOCK_MARKS.some((mark) => mark in holder) || hasMethods(holder, 'ref', 'unref', 'hasRef');
}

/** RxJS's, or an object that has nothing to it but its end. A member of a mailing list can unsubscribe too. */
function isSubscription(value: object): boolean {
  if ('closed' in value && hasMethods(value, 'add', 'remove')) return true;
  const fields = allFields(new TestReader().read(value));
  return Reflect.ownKeys(fields).every((key) => typeof fields[key] === 'function' || /closed$/i.test(String(key)));
}

/** Functions and subscriptions, in any nest of collections. A list of domain events is no such thing. */
function holdsOnlyListeners(value: unknown, depth = 0): boolean {
  if (!isObject(value)) return typeof value === 'function' || value === undefined || value === null;
  if (hasMethods(value, 'handleEvent')) return true;
  if (hasMethods(value, 'unsubscribe')) return isSubscription(value);
  const { builtIn } = shapeOf(value);
  const isCollection = builtIn === 'Array' || builtIn === 'Map' || builtIn === 'Set';
  if ((!isCollection && (builtIn !== 'Object' || isSealedInTest(value))) || depth >= MAX_LISTENER_DEPTH) return false;
  const members = isCollection
    ? [...(value as Set<unknown>).values()]
    : fieldKeys(value).map((key) => ownValue(value, key));
  // An entry such as { listener, once }.
  if (!isCollection && depth > 0) return members.some((member) => typeof member === 'function');
  return members.every((member) => holdsOnlyListeners(member, depth + 1));
}

/** Mocks, timers and listeners, on either side. */
export function isNoData(actual: unknown, expected: unknown, step: unknown): boolean {
  if (isMachinery(actual) || isMachinery(expected)) return true;
  if (typeof step !== 'string' && typeof step !== 'symbol') return false;
  const name = privateNameOf(step) ?? String(step);
  return (
    EMITTER_KEYS.test(name) || (LISTENER_NAMES.test(name) && holdsOnlyListeners(actual) && holdsOnlyListeners(expected))
  );
}

function withoutIncidentals(view: View): View {
  const contents = view.contents as Fields;
  if (!view.isOpaque || view.order || !INCIDENTAL_KEYS.some((key) => Object.hasOwn(contents, key))) return view;
  const kept = Object.entries(contents).filter(([key]) => !INCIDENTAL_KEYS.includes(key));
  return { ...view, contents: Object.fromEntries(kept) };
}

/** A copy in which each getter that throws is a part that was not read. Nothing, if none throws. */
function pastThrowingGetters(value: object): View | undefined {
  let hasThrown = false;
  const entries = fieldKeys(value).map((key): [PropertyKey, PropertyDescriptor] => {
    try {
      return [key, { value: (value as Fields)[key], enumerable: true }];
    } catch {
      hasThrown = true;
      return [key, { value: new Unread('Its getter throws.'), enumerable: true }];
    }
  });
  if (!hasThrown) return undefined;
  return { contents: Object.create(Object.getPrototypeOf(value) as object | null, Object.fromEntries(entries)) };
}

/** The runner never looked here, so nothing that is read here may throw, run a pipeline or use up an iterator. */
export class GuardReader extends TestReader {
  override mayView(): boolean {
    return true;
  }

  protected override viewOf(value: object, shape: Shape): View | undefined {
    if ('@@__IMMUTABLE_SEQ__@@' in value && !Array.isArray(ownValue(value, '_array') ?? ownValue(value, '_keys')))
      return { type: 'Immutable.Seq', contents: [], hidden: 'It is lazy.' };
    const view = super.viewOf(value, shape);
    if (view) return withoutIncidentals(view);
    if (shape.builtIn !== 'Object') return undefined;
    // A view keeps a comparison by state from iterating it.
    return pastThrowingGetters(value) ?? (Symbol.iterator in value ? { contents: value } : undefined);
  }
}
