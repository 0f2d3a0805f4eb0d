// What this prints is stored in users' snapshots, so it must not change.
import { escapeText } from '../errors/escape-text.js';
import { isObject, misuse } from '../errors/misuse.js';
import { unlessItThrows } from '../errors/unless-it-throws.js';
import { errorKind } from '../equality/kinds/error.js';
import { extraKeys, fieldsKind } from '../equality/kinds/fields.js';
import type { Fields } from '../equality/keys.js';
import { privateNameOf } from '../equality/private-key.js';
import type { Reading } from '../equality/rule.js';
import { AUTO_MOCK } from '../views/families/auto-mocks.js';
import { nodeModule } from '../views/node-module.js';
import { Unread } from '../views/stand-ins.js';
import { TestReader } from '../views/test-reader.js';
import { hasMethods } from '../views/view-parts.js';
import { isPattern } from '../patterns/recognise.js';
import { classNameOf } from '../report/class-name.js';

/** The settings of pretty-format, with which both runners print. */
interface PrintSettings {
  readonly indent: string;
  readonly maxDepth: number;
  readonly min: boolean;
  readonly spacingInner: string;
  readonly spacingOuter: string;
}

type Print = (value: unknown, config: never, indentation: string, depth: number, refs: unknown[]) => string;

/** A line between the braces: a field, an entry of a Map, or an element. */
type Item = (print: (part: unknown) => string) => string;

const CLOCK_SLACK = 1000;

/** The runners have printers of their own for these, or ask the value itself. */
function isLeftToRunner({ value, view, ownShape }: Reading): boolean {
  const printsItself = 'toJSON' in value && typeof value.toJSON === 'function';
  const isNode = 'nodeType' in value && hasMethods(value, 'cloneNode');
  return (
    printsItself || isNode || view?.markup !== undefined || view?.showsInFields === true || ownShape.kind === errorKind
  );
}

function isUnseen(reading: Reading): boolean {
  const { value, view, ownShape } = reading;
  if (value instanceof Unread || AUTO_MOCK in value) return true;
  if (isPattern(value) || isLeftToRunner(reading)) return false;
  if (view?.type !== undefined || /^(?:Headers|URLSearchParams)$/.test(ownShape.builtIn)) return true;
  return (
    reading.hasPrivateState && (view?.isOpaque === true || (reading.privateFields ?? reading.hidden) !== undefined)
  );
}

function elementItems({ contents, shape: { builtIn, kind } }: Reading): Item[] {
  const all = (kind.unwrap?.(contents) ?? contents) as Iterable<unknown>;
  if (/^(?:Map|Headers|URLSearchParams)$/.test(builtIn))
    return Array.from(
      all as Iterable<unknown[]>,
      ([key, part]): Item =>
        (print) =>
          `${print(key)} => ${print(part)}`,
    );
  if (builtIn === 'Array' || builtIn === 'Set' || (ArrayBuffer.isView(contents) && Symbol.iterator in contents))
    return Array.from(
      all,
      (part): Item =>
        (print) =>
          print(part),
    );
  const primitive = kind.read?.(contents);
  return primitive === undefined ? [] : [(print) => print(primitive)];
}

/** A File that is given no time takes the clock's, which no later run has. */
function isFromClock({ contents, view }: Reading, key: PropertyKey): boolean {
  if (key !== 'lastModified' || !view?.isOpaque || !('bytes' in contents)) return false;
  // Fake timers replace the global one.
  const clock = nodeModule<{ performance: typeof performance }>('node:perf_hooks')?.performance ?? performance;
  const age = clock.timeOrigin + clock.now() - Number((contents as Fields)[key]);
  return age > -CLOCK_SLACK && age < clock.now() + CLOCK_SLACK;
}

/** Sorted, as the runners sort keys. The platform keeps its internals under symbols. */
function fieldItems(reading: Reading): Item[] {
  const { contents, shape, kind, privateFields } = reading;
  const own = extraKeys(contents)
    .filter((key) => typeof key === 'string' || (kind === fieldsKind && !shape.isHost))
    .filter((key) => !isFromClock(reading, key));
  const sorted = (fields: object, keys: readonly PropertyKey[]): [PropertyKey, unknown][] =>
    keys
      .toSorted((a, b) => (String(a) < String(b) ? -1 : Number(String(a) > String(b))))
      .map((key) => [key, (fields as Fields)[key]]);
  return [...sorted(contents, own), ...sorted(privateFields?.values ?? {}, privateFields?.keys ?? [])].map(
    ([key, part]): Item =>
      (print) => {
        const name = privateNameOf(key);
        return `${name === undefined ? print(key) : `#${escapeText(name)}`}: ${print(part)}`;
      },
  );
}

/** Whether the runner would print this value as empty, or as its internals. */
export function test(value: unknown): boolean {
  if (!isObject(value)) return false;
  return unlessItThrows(() => isUnseen(new TestReader().read(value))) === true;
}

/** Prints what the matchers compare of a value, in the runner's layout. */
export function serialize(
  value: unknown,
  config: PrintSettings,
  indentation: string,
  depth: number,
  refs: unknown[],
  printer: Print,
): string {
  if (value instanceof Unread) return '[not read]';
  if (AUTO_MOCK in (value as object)) return '[Mock]';
  if (refs.includes(value)) return '[Circular]';
  const reader = new TestReader();
  const reading = reader.read(value as object);
  const name = classNameOf(value, reader);
  if (depth >= config.maxDepth) return `[${name}]`;
  if (reading.hasPrivateState && !reading.view && !reading.privateFields && !reading.ownShape.isHost)
    throw misuse(`A snapshot of this ${name} would pass on any contents. ${reading.hidden}`);

  const inner = indentation + config.indent;
  const print = (part: unknown): string => printer(part, config as never, inner, depth + 1, [...refs, value]);
  const items = [...elementItems(reading), ...fieldItems(reading)].map((item) => inner + item(print));
  const [open, close] = Array.isArray(reading.contents) ? '[]' : '{}';
  const end = `${config.min ? '' : ','}${config.spacingOuter}${indentation}`;
  return `${name} ${open}${items.length > 0 ? config.spacingOuter + items.join(`,${config.spacingInner}`) + end : ''}${close}`;
}
