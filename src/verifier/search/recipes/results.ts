// A factory that comes with rows has no types to say that it wraps its value in a Result or an Either. The value shows it.
import { isObject } from '../../../errors/misuse.js';
import { methodAt } from '../../../equality/foreign-protocols.js';
import type { Fields } from '../../../equality/keys.js';
import { privateNameOf } from '../../../equality/private-key.js';
import { allFields } from '../../../checkers/rules/parts.js';
import { TestReader } from '../../../views/test-reader.js';
import { access } from './maker.js';
import type { Maker } from './recipe.js';
import { sketchOf } from './print.js';
import { VALUE_KEY } from '../../subject/method-names.js';

const SUCCESS = /^(?:is)?(?:ok|success|right|some|just)$/i;
const FAILURE = /^(?:is)?(?:err|error|fail|failure|left|none|nothing)$/i;
const FLAGS = 'ok success isOk isSuccess isRight isSome isJust isErr isError isFail isFailure isLeft isNone'.split(' ');
const TAGS = ['_tag', 'tag', 'kind', 'type', 'status'];
const GETTERS = ['getValue', 'unwrap', '_unsafeUnwrap', 'unsafeCoerce', 'getOrThrow', 'get', 'value'];

/** Nothing if it is no Result. */
function hasSucceeded(result: Fields): boolean | undefined {
  for (const key of FLAGS.filter((flag) => flag in result)) {
    // `ok` and `success` may be methods that make a Result.
    const flag = key.startsWith('is') && methodAt(result, key) ? (result[key] as () => unknown)() : result[key];
    if (typeof flag === 'boolean') return flag === SUCCESS.test(key);
  }
  const tags = TAGS.filter((key) => key in result).map((key) => result[key]);
  const tag = tags.find((one): one is string => typeof one === 'string' && (SUCCESS.test(one) || FAILURE.test(one)));
  return tag === undefined ? undefined : SUCCESS.test(tag);
}

/** The value inside, and the code that gets it out. */
function contentsOf(result: object): [value: unknown, code: string] | undefined {
  const fields = allFields(new TestReader().read(result));
  const nameOf = (key: PropertyKey): string => privateNameOf(key) ?? String(key);
  const key = Reflect.ownKeys(fields).find((one) => VALUE_KEY.test(nameOf(one)) && isObject(fields[one]));
  if (key === undefined) return undefined;
  const getter = GETTERS.find((name) => methodAt(result, name));
  const isPublic = typeof key === 'string' && !key.startsWith('_');
  const bare = nameOf(key).replace(/^_+/, '');
  return [fields[key], isPublic || !getter ? access(bare in result ? bare : nameOf(key)) : `${access(getter)}()`];
}

/** A factory that gives what its Result holds, and rejects where that has failed. */
export function unwrapping(maker: Maker, hasContract: (value: unknown) => boolean): Maker {
  if (maker.kind !== 'factory') return maker;
  let suffix = '';
  const make = (args: unknown[]): unknown => {
    const made = maker.make(args);
    const succeeded = isObject(made) ? hasSucceeded(made as Fields) : undefined;
    // A Result that has an equality may itself be the subject.
    if (succeeded === false && (suffix !== '' || !hasContract(made)))
      throw new RangeError(`it returned ${sketchOf(made)}`);
    const [value, code] = (succeeded && contentsOf(made as object)) || [];
    if (code === undefined || !hasContract(value) || (hasContract(made) && args.includes(value))) return made;
    suffix = code;
    return value;
  };
  return { ...maker, make, write: (args) => maker.write(args, '') + suffix };
}
