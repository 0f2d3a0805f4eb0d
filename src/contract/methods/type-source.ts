// What the source text of a class or a factory tells.
import { isObject } from '../../errors/misuse.js';
import { ownValue, sourceOf } from '../../equality/hidden-state.js';
import { shapeOf } from '../../equality/shape.js';

export interface Parameter {
  readonly name: string | undefined;
  /** Whether its default is a literal, so that it can surely be left out. */
  readonly hasDefault: boolean;
  /** For a destructured parameter: the keys that have such a default. */
  readonly keysWithDefaults: readonly string[];
}

const LITERAL = String.raw`(?:null\b|undefined\b|void 0|true\b|false\b|-?\d|["'[{])`;
const WITH_DEFAULT = new RegExp(String.raw`^[\w$]+\s*=\s*${LITERAL}`);
const KEY_WITH_DEFAULT = new RegExp(String.raw`[\w$]+(?=\s*=\s*${LITERAL})`, 'g');
const PIECE = /"(?:\\.|[^"\\])*"|'(?:\\.|[^'\\])*'|[^]/g;

export function withoutComments(source: string): string {
  return source.replace(/("(?:\\.|[^"\\\n])*"|'(?:\\.|[^'\\\n])*')|(?<!\\)\/\/.*|\/\*[^]*?\*\//g, '$1');
}

/** The text after the opening bracket of the parameters. A class without a constructor has its parent's. */
function afterBracket(type: unknown): string {
  if (typeof type !== 'function') return '';
  const source = withoutComments(sourceOf(type));
  const opening = /^class\b/.test(source) ? /(?<![.\w])constructor\s*\(/.exec(source) : /^[^(=]*\(/.exec(source);
  return opening ? source.slice(opening.index + opening[0].length) : afterBracket(Object.getPrototypeOf(type));
}

export function parametersOf(type: unknown): Parameter[] {
  const texts = [''];
  let depth = 0;
  for (const [piece] of afterBracket(type).matchAll(PIECE)) {
    if ('([{'.includes(piece)) depth++;
    else if (')]}'.includes(piece) && --depth < 0) break;
    texts.push(piece === ',' && depth === 0 ? '' : `${texts.pop()}${piece}`);
  }
  return texts
    .map((text) => text.trim())
    .map((text) => ({
      name: /^[\w$]+/.exec(text)?.[0],
      hasDefault: WITH_DEFAULT.test(text),
      keysWithDefaults: (text.startsWith('{') && text.match(KEY_WITH_DEFAULT)) || [],
    }));
}

/** The source of a class and of its ancestors. A constructor function has its methods apart. */
export function sourcesOfClasses(prototypes: readonly object[]): string[] {
  return prototypes.flatMap((prototype) => {
    const source = sourceOf(ownValue(prototype, 'constructor'));
    if (/^class\b/.test(source)) return [source];
    return Reflect.ownKeys(prototype).map((key) => sourceOf(ownValue(prototype, key)));
  });
}

export function sourcesOfInstance(value: unknown): string[] {
  return sourcesOfClasses((isObject(value) && shapeOf(value).classes) || []);
}

/** The source of a method, and of the methods and getters that it names. */
export function sourceAround(method: unknown, value: unknown): string {
  const source = sourceOf(method);
  const names = [...new Set(source.match(/(?<=\.)[\w$]+/g))].filter((name) => name !== 'constructor');
  const members = ((isObject(value) && shapeOf(value).classes) || []).flatMap((prototype) =>
    names.flatMap((name): unknown[] => Object.values(Object.getOwnPropertyDescriptor(prototype, name) ?? {})),
  );
  return [source, ...members.map(sourceOf)].join('\n');
}
