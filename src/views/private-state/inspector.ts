// V8's inspector shows what the language hides. A session inside the process answers at once, and opens no port.
import type { Runtime, Session } from 'node:inspector';
import type * as Types from 'node:util/types';
import type * as Vm from 'node:vm';
import { defineHidden } from '../../errors/define-hidden.js';
import { nodeModule } from '../node-module.js';

interface Properties {
  readonly privateProperties?: readonly { readonly name: string; readonly value?: Runtime.RemoteObject | undefined }[];
  readonly internalProperties?: readonly Runtime.InternalPropertyDescriptor[];
}

const GROUP = 'lawful';

function primitiveOf({ type, value, unserializableValue: text }: Runtime.RemoteObject): unknown {
  if (text === undefined) return value;
  return type === 'bigint' ? BigInt(text.slice(0, -1)) : Number(text);
}

interface Connection {
  readonly session: Session;
  /** Values pass through this object, for which the session has an id. */
  readonly holder: { value?: unknown };
  holderId?: string | undefined;
}

/** An open session keeps alive whatever it refers to. So a process has one, made of nothing from a runner's sandbox. */
const CONNECTION = Symbol.for('lawful.inspector.1');
const VARIABLE = '__lawful';

function openSession(): Session {
  const session = new (nodeModule('node:inspector') as { Session: typeof Session }).Session();
  session.connect();
  return session;
}

class Inspector {
  readonly #session: Session;
  readonly #holder: Connection['holder'];
  readonly #holderId: string | undefined;
  /** A runner's sandbox has a global object of its own, which the session does not evaluate in. */
  readonly #main: Record<PropertyKey, unknown>;

  constructor(vm: typeof Vm) {
    this.#main = vm.runInThisContext('globalThis') as Record<PropertyKey, unknown>;
    let connection = this.#main[CONNECTION] as Connection | undefined;
    if (connection === undefined) {
      const session = openSession();
      connection = Object.assign(vm.runInThisContext('({ holder: {} })') as Pick<Connection, 'holder'>, { session });
      defineHidden(this.#main, CONNECTION, connection);
    }
    this.#session = connection.session;
    this.#holder = connection.holder;
    this.#holderId = connection.holderId ??= this.#withVariable(
      this.#holder,
      () => this.#post<Runtime.EvaluateReturnType>('Runtime.evaluate', { expression: VARIABLE }).result.objectId,
    );
  }

  #withVariable<T>(value: unknown, evaluate: () => T): T {
    this.#main[VARIABLE] = value;
    try {
      return evaluate();
    } finally {
      delete this.#main[VARIABLE];
    }
  }

  /**
   * In REPL mode a script may name any private field. It runs at once, and only its reply comes later. If the garbage
   * collector ran before that reply, Node 24 would abort, so the script gets a session that is closed straight away.
   */
  readBatch(objects: readonly object[], start: number, names: readonly string[]): unknown[] {
    const batch = { objects: objects.slice(start), current: undefined, values: [] };
    const fields = names.map((name) => `${VARIABLE}.current.#${name}`).join();
    const expression = `for(${VARIABLE}.current of ${VARIABLE}.objects)${VARIABLE}.values.push(${fields})`;
    const session = openSession();
    try {
      this.#withVariable(batch, () => session.post('Runtime.evaluate', { expression, replMode: true, silent: true }));
    } finally {
      session.disconnect();
    }
    return batch.values;
  }

  #post<T>(method: string, parameters: object): T {
    let answer: { error: Error | null; result: unknown } | undefined;
    this.#session.post(method, parameters, (error, result) => (answer = { error, result }));
    if (answer === undefined || answer.error) throw answer?.error ?? new Error('The inspector did not answer.');
    return answer.result as T;
  }

  #onHolder(functionDeclaration: string, objectIds: readonly string[] = []): Runtime.RemoteObject {
    return this.#post<Runtime.CallFunctionOnReturnType>('Runtime.callFunctionOn', {
      objectId: this.#holderId,
      functionDeclaration,
      arguments: objectIds.map((objectId) => ({ objectId })),
      objectGroup: GROUP,
    }).result;
  }

  #valuesOf(remotes: readonly Runtime.RemoteObject[]): unknown[] {
    const ids = remotes.flatMap(({ objectId }) => objectId ?? []);
    if (ids.length > 0) this.#onHolder('function(...values){this.value=values}', ids);
    let next = 0;
    return remotes.map((remote) => (remote.objectId ? (this.#holder.value as unknown[])[next++] : primitiveOf(remote)));
  }

  /** The names and the very values of the properties that `pick` chooses. No getter is called. */
  read(value: object, pick: (properties: Properties) => Properties['privateProperties']): [string, unknown][] {
    try {
      this.#holder.value = value;
      const { objectId } = this.#onHolder('function(){return this.value}');
      const properties = this.#post<Properties>('Runtime.getProperties', {
        objectId,
        ownProperties: true,
        nonIndexedPropertiesOnly: true,
      });
      // A private accessor has no value.
      const picked = (pick(properties) ?? []).flatMap(({ name, value: remote }) => (remote ? { name, remote } : []));
      const values = this.#valuesOf(picked.map(({ remote }) => remote));
      return picked.map(({ name }, index) => [name, values[index]]);
    } finally {
      this.#holder.value = undefined;
      this.#post('Runtime.releaseObjectGroup', { objectGroup: GROUP });
    }
  }
}

function connect(): Inspector | string {
  if ('Bun' in globalThis) return 'Bun has no inspector that answers within a test';
  const vm = nodeModule<typeof Vm>('node:vm');
  if (vm === undefined) return 'that takes the inspector of Node 20.16 or later, which a browser lacks';
  try {
    return new Inspector(vm);
  } catch (error) {
    return (error as { code?: unknown }).code === 'ERR_ACCESS_DENIED'
      ? "Node's permission model denies the inspector"
      : 'the inspector of this runtime does not answer';
  }
}

let inspector: Inspector | string | undefined;

/** Why nothing can be inspected here, if that is so. The first call opens the session. */
export function inspectorFault(): string | undefined {
  inspector ??= connect();
  return typeof inspector === 'string' ? inspector : undefined;
}

function internalOf(value: object, name: string): unknown {
  if (inspectorFault() !== undefined) return undefined;
  const pick = ({ internalProperties }: Properties): Properties['privateProperties'] =>
    internalProperties?.filter((property) => property.name === name);
  return (inspector as Inspector).read(value, pick)[0]?.[1];
}

/** The #private fields, inherited ones first. */
export function nativeFieldsOf(value: object): [name: string, value: unknown][] {
  return inspectorFault() === undefined ? (inspector as Inspector).read(value, (all) => all.privateProperties) : [];
}

/** The values of these fields, object by object from `start`, up to the first object that lacks one. */
export function fieldsInBatch(objects: readonly object[], start: number, names: readonly string[]): unknown[] {
  return inspectorFault() === undefined ? (inspector as Inspector).readBatch(objects, start, names) : [];
}

let types: typeof Types | undefined;

export function isProxy(value: object): boolean {
  return (types ??= nodeModule<typeof Types>('node:util/types'))?.isProxy(value) === true;
}

export function targetOfProxy(value: object): object | undefined {
  return isProxy(value) ? (internalOf(value, '[[Target]]') as object | undefined) : undefined;
}

/** The variables that a function closes over, the innermost scope first. */
export function scopesOf(action: object): Record<string, unknown>[] {
  const scopes = (internalOf(action, '[[Scopes]]') ?? []) as ArrayLike<{ object: Record<string, unknown> }>;
  return Array.from(scopes, ({ object }) => object);
}
