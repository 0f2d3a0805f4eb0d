// V8's inspector shows what the language hides. A session inside the process answers at once, and opens no port.
import type { Runtime, Session } from 'node:inspector';
import type * as Types from 'node:util/types';
import type * as Vm from 'node:vm';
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

class Inspector {
  readonly #session: Session;
  /** Values pass through this object, for which the session has an id. */
  readonly #holder: { value?: unknown } = {};
  readonly #holderId: string;

  constructor(vm: typeof Vm) {
    this.#session = new (nodeModule('node:inspector') as { Session: typeof Session }).Session();
    this.#session.connect();
    // A runner's sandbox has a global object of its own, which the session does not evaluate in.
    const main = vm.runInThisContext('globalThis') as Record<string, unknown>;
    const name = '__lawfulHolder';
    main[name] = this.#holder;
    try {
      this.#holderId = this.#post<Runtime.EvaluateReturnType>('Runtime.evaluate', { expression: name }).result
        .objectId as string;
    } finally {
      delete main[name];
    }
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

let connection: Inspector | string | undefined;

/** Why nothing can be inspected here, if that is so. The first call opens the session. */
export function inspectorFault(): string | undefined {
  connection ??= connect();
  return typeof connection === 'string' ? connection : undefined;
}

function internalOf(value: object, name: string): unknown {
  if (inspectorFault() !== undefined) return undefined;
  const pick = ({ internalProperties }: Properties): Properties['privateProperties'] =>
    internalProperties?.filter((property) => property.name === name);
  return (connection as Inspector).read(value, pick)[0]?.[1];
}

/** The #private fields, inherited ones first. */
export function nativeFieldsOf(value: object): [name: string, value: unknown][] {
  return inspectorFault() === undefined ? (connection as Inspector).read(value, (all) => all.privateProperties) : [];
}

export function targetOfProxy(value: object): object | undefined {
  const types = nodeModule<typeof Types>('node:util/types');
  return types?.isProxy(value) ? (internalOf(value, '[[Target]]') as object | undefined) : undefined;
}

/** The variables that a function closes over, the innermost scope first. */
export function scopesOf(action: object): Record<string, unknown>[] {
  const scopes = (internalOf(action, '[[Scopes]]') ?? []) as ArrayLike<{ object: Record<string, unknown> }>;
  return Array.from(scopes, ({ object }) => object);
}
