import { isObject, wrongArgument } from '../errors/misuse.js';
import type { Failure } from './failure.js';

interface SchemaResult {
  readonly issues?:
    | readonly {
        readonly message: string;
        readonly path?: readonly (PropertyKey | { readonly key: unknown })[] | undefined;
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

export function failuresOfResult(result: unknown): Failure[] {
  if (!isObject(result)) throw wrongArgument("The schema's result", 'an object', result);
  const { issues } = result as SchemaResult;
  if (!issues) return [];
  // Any list of issues means failure, even an empty one.
  if (issues.length === 0) return [{ message: 'does not conform to the schema', path: [] }];
  return Array.from(issues, ({ message, path = [] }) => ({
    message,
    path: Array.from(path, (step) => (isObject(step) ? step.key : step)),
  }));
}
