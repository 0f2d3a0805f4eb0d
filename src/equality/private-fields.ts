// JavaScript cannot reflect on private fields, so this reads the source of the class.

const TOKEN = /\s+|\/\/.*|\/\*[^]*?\*\/|"(?:\\[^]|[^"\\])*"|'(?:\\[^]|[^'\\])*'|#?[\p{ID_Continue}$]+|\+\+|--|[^]/uy;
const REGEXP = /\/(?:\\.|\[(?:\\.|[^\]\\\n])*\]|[^/\\\n[])+\//y;
const TEMPLATE_TEXT = /[`}](?:\\[^]|\$(?!\{)|[^`\\$])*(?:`|\$\{)/y;
const PRECEDES_REGEXP = /^(?:[(,=:[!&|?{};+\-*%<>~^]|return|typeof|case|yield|await|else)$/;
const PRECEDES_NAME = /^(?:return|typeof|case|yield|await|else|new|in|of|throw|const|let|var)$/;

/** `(0, module.helper)(` and `module.helper.call(void 0, `, which is how a call of an import is compiled. */
const IMPORTED_CALL = /\(0,([\w$.["\]]+)\)\(|([\w$.]+)\.call\(void0,/g;
/** The helpers of esbuild, Babel, SWC and Oxc by their names, and the descriptor of a field in loose mode. */
const LOWERED_FIELD =
  /(?:__privateAdd|private_?field_?init)[\w.["\]]*\([^,]*,([\w$.]+)|\(_?this\d*,([\w$.]+),\{writable:/gi;
/** A helper that has lost its name, to a minifier or as a default import. */
const NAMELESS_HELPER =
  /(?:(?<![\w$.])[\w$]{1,2}|@[\w$]+\.(?:[\w$]{1,2}|default))\(this,([\w$]{1,2})[,)]|@[\w$]+(?:\.default|\[""\])\(this,(_[\w$]+),/g;
/** The WeakMap of tsc, and of hand-written code. */
const KEYED_BY_THIS = /(?<![\w$.])([\w$.#]+)\.(?:set\(_?this\d*,|get\(this\))/g;

/** Where the instances of a class keep state that has no key. */
export interface PrivateState {
  /** The #private fields that it declares, without the #. An empty name stands for any that could not be made out. */
  readonly names: readonly string[];
  /** Whether it seems to keep any in a variable outside the class. */
  readonly isLowered: boolean;
}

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
  return {
    code: tokens.map((token) => (PRECEDES_NAME.test(token) ? ` ${token} ` : token)).join(''),
    members: open.length === 0 ? members : undefined,
  };
}

/** Private methods and static fields hold no state of an instance. */
function fieldNames(members: readonly string[]): string[] {
  return members.flatMap((token, index) => {
    const before = members[index - 1];
    const after = members[index + 1] ?? '';
    if (before === 'static' || before === '.') return [];
    if (token === 'accessor') return /^[\w$#]/.test(after) ? '' : [];
    return token.startsWith('#') && after !== '(' && after !== 'in' ? token.slice(1) : [];
  });
}

/** What the pattern captures, unless it starts with one of the names in `own`. */
function outsideNames(code: string, pattern: RegExp, own: string): string[] {
  const names: string[] = own.match(/[\w$]+/g) ?? [];
  return [...code.matchAll(pattern)]
    .map((match) => match[1] ?? match[2] ?? '')
    .filter((name) => !names.includes(name.split('.')[0] ?? ''));
}

/** esbuild adds the brand of private methods just as it does an empty field, but never reads or sets it as one. */
function isBrand(name: string, code: string): boolean {
  if (!/._instances\d*$/.test(name) && name !== '_instances') return false;
  const escaped = name.replace(/[$.]/g, '\\$&');
  const asField = `${escaped}\\.set\\(|,${escaped},\\{|(?:add|init\\w*)\\(this,${escaped},|(?:get|wrapper)\\([^,]*,${escaped}\\)`;
  const isSet = new RegExp(`set\\([^,]*,${escaped},`, 'i').test(code) && !/_set\)/.test(code);
  return !isSet && !new RegExp(asField, 'i').test(code);
}

/** Where a function is the class, the instance may go by the name of a variable: `self = callSuper(this, Heir)`. */
function withThisNamed(code: string): string {
  const aliases = [...code.matchAll(/([\w$]+)=(?:[\w$.@]+\()?this\b(?![.[])/g)].map((match) => match[1]);
  return code
    .replace(/\(([\w$]+)=[\w$.@]+\(this\b(?:[^()]|\([^()]*\))*\),/g, '(this,')
    .replace(/\((?:([\w$]+)|[\w$.@]+\(([\w$]+)\)),/g, (call, bare?: string, checked?: string) =>
      aliases.includes(bare ?? checked) ? '(this,' : call,
    );
}

function storesOf(source: string, isConstructor: boolean): string[] {
  const code = withThisNamed(source);
  const locals = source.match(
    /(?<!\b(?:if|while|switch))\((?:[^()]|\(\))*\)\{|[(,][\w$]+=(?![=>]|\s*new WeakMap)|(?:const|let) [\w$]+/g,
  );
  const start = isConstructor ? /(?:constructor|^function([\w$]*))\((.*?)\)\{([^]*)/.exec(code) : undefined;
  const [, className = '', parameters = '', body = ''] = start ?? [];
  return [
    ...outsideNames(code, LOWERED_FIELD, ''),
    ...outsideNames(body, NAMELESS_HELPER, `${className} ${parameters}`),
    // A table that the caller hands in, or that a method makes, is not the instance's state.
    ...outsideNames(code.replace(/\bthis\.[\w$.]+\.set\(/g, ''), KEYED_BY_THIS, `Reflect _ lodash ${locals?.join()}`),
  ].filter((name) => !isBrand(name, code));
}

/** For the source of a class, or of one of its methods. */
export function privateStateIn(source: string, isConstructor: boolean): PrivateState | undefined {
  if (!/#|accessor|[(,=]\s*_?this\d*\s*[,;)]/.test(source)) return undefined;
  const { code, members } = outline(source);
  const isLowered = storesOf(code.replace(IMPORTED_CALL, '@$1$2(').replaceAll('...', ' '), isConstructor).length > 0;
  const declared = code.startsWith('class') && members ? fieldNames(members) : undefined;
  const names = declared ?? (/\.#[\w$]+\b(?!\()/.test(members ? code : source) ? [''] : []);
  return names.length > 0 || isLowered ? { names, isLowered } : undefined;
}
