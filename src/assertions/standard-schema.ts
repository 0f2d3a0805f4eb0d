import { isObject, wrongArgument } from '../errors/misuse.js';
import type { Failure } from './failure.js';

/** Valibot also says what holds the part, and what the part is. */
interface Segment {
  readonly key: unknown;
  readonly type?: unknown;
  readonly input?: unknown;
  readonly value?: unknown;
}

interface SchemaResult {
  readonly issues?:
    | readonly {
        readonly message: string;
        readonly path?: readonly (PropertyKey | Segment)[] | undefined;
      }[]
    | undefined;
}

/** The part of the Standard Schema interface (Zod, Valibot, ArkType) that `conformsTo` needs. */
export interface StandardSchema {
  readonly '~standard': { readonly validate: (value: unknown) => SchemaResult | Promise<SchemaResult> };
}

export function validate(schema: StandardSchema, value: unknown): unknown {
  const standard = (schema as Partial<StandardSchema> | null | undefined)?.['~standard'];
  if (typeof standard?.validate !== 'function') throw wrongArgument('The schema', 'a Standard Schema', schema);
  return standard.validate(value);
}

/** A member of a Set has no key, and goes by its position. */
function stepOf({ key, type, input, value }: Segment): unknown {
  return type === 'set' ? [...(input as Set<unknown>)].findIndex((member) => Object.is(member, value)) : key;
}

export function failuresOfResult(result: unknown): Failure[] {
  if (!isObject(result)) throw wrongArgument("The schema's result", 'an object', result);
  const { issues } = result as SchemaResult;
  if (!issues) return [];
  // Any list of issues means failure, even an empty one.
  if (issues.length === 0) return [{ message: 'does not conform to the schema', path: [] }];
  return Array.from(issues, ({ message, path = [] }) => ({
    message,
    path: Array.from(path, (step) => (isObject(step) ? stepOf(step) : step)),
  }));
}
