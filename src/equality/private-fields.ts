// JavaScript cannot reflect on private fields, so this reads the source of the class.

const TOKEN = /\s+|\/\/.*|\/\*[^]*?\*\/|"(?:\\[^]|[^"\\])*"|'(?:\\[^]|[^'\\])*'|#?[\p{ID_Continue}$]+|\+\+|--|[^]/uy;
const REGEXP = /\/(?:\\.|\[(?:\\.|[^\]\\\n])*\]|[^/\\\n[])+\//y;
const TEMPLATE_TEXT = /[`}](?:\\[^]|\$(?!\{)|[^`\\$])*(?:`|\$\{)/y;
const PRECEDES_REGEXP = /^(?:[(,=:[!&|?{};+\-*%<>~^]|return|typeof|case|yield|await|else)$/;

/** The helpers of esbuild, Babel and SWC, inlined or imported. */
const LOWERED_FIELD =
  /__privateAdd\d*\(this,(?![\w$]*_instances\d*\))|_class_?private_?field_?(?:init|loose)|\(_?this\d*,_[\w$]+,\{writable:/i;
/** The WeakMap of tsc, and of hand-written code. */
const KEYED_BY_THIS = /(?<![\w$.])([\w$]+)\.set\(_?this\d*,|([\w$]+)\.get\(this\)/g;
const MINIFIED_FIELD = /(?<![\w$.])[\w$]{1,2}\(this,([\w$]{1,2})[,)]/g;

interface Outline {
  /** The source without comments and white space, and with every literal emptied. */
  readonly code: string;
  /** The tokens that stand directly in the class body. Unknown if the brackets did not balance. */
  readonly members: readonly string[] | undefined;
}

function outline(source: string): Outline {
  const tokens: string[] = [];
  const members: string[] = [];
  const open: string[] = [];
  for (let at = 0; at < source.length;) {
    const read = (pattern: RegExp): string | undefined => {
      pattern.lastIndex = at;
      return pattern.exec(source)?.[0];
    };
    let token = read(TOKEN) ?? ' ';
    let literal: string | undefined;
    if (token === '`' || (token === '}' && open.at(-1) === '`')) {
      if (token === '}') open.pop();
      literal = read(TEMPLATE_TEXT);
      if (literal?.endsWith('${')) open.push('`');
    } else if (token === '/' && PRECEDES_REGEXP.test(tokens.at(-1) ?? '')) {
      literal = read(REGEXP);
    }
    at += (literal ?? token).length;
    if (literal !== undefined || /^["']/.test(token)) token = '""';
    else if (/^(?:\s|\/[/*])/.test(token)) continue;

    if (open.length === 1 && open[0] === '{') members.push(token);
    if ('([{'.includes(token)) open.push(token);
    else if (')]}'.includes(token)) open.pop();
    tokens.push(token);
  }
  return { code: tokens.join(''), members: open.length === 0 ? members : undefined };
}

/** Private methods and static fields hold no state of an instance. */
function declaresField(members: readonly string[]): boolean {
  return members.some((token, index) => {
    const before = members[index - 1];
    const after = members[index + 1] ?? '';
    if (before === 'static' || before === '.') return false;
    if (token === 'accessor') return /^[\w$#]/.test(after);
    return token.startsWith('#') && after !== '(' && after !== 'in';
  });
}

/** A table that the caller hands in is the caller's state, not the instance's. */
function storesOutside(code: string): boolean {
  const lists: string[] = code.match(/(?<!\b(?:if|while|switch))\([^()]*\)\{|[(,][\w$]+=(?![=>])/g) ?? [];
  const visible = ['Reflect', '_', 'lodash', ...(lists.join().match(/[\w$]+/g) ?? [])];
  return [...code.matchAll(KEYED_BY_THIS)].some(([, written, read = '']) => !visible.includes(written ?? read));
}

/** A minified helper call, `a(this, b)`, whose `b` is a variable from outside the class. */
function callsMinifiedHelper(code: string): boolean {
  const [, parameters = '', body = ''] = /constructor\((.*?)\)\{([^]*)/.exec(code) ?? [];
  const own: string[] = parameters.match(/[\w$]+/g) ?? [];
  return [...body.matchAll(MINIFIED_FIELD)].some(([, name = '']) => !own.includes(name));
}

export function hasPrivateFields(source: string): boolean {
  if (!/#|accessor|\(\s*_?this\d*\s*[,)]/.test(source)) return false;
  const { code, members } = outline(source);
  if (LOWERED_FIELD.test(code) || storesOutside(code) || callsMinifiedHelper(code)) return true;
  return code.startsWith('class') && (members ? declaresField(members) : source.includes('.#'));
}
