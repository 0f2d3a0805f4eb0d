// JavaScript cannot reflect on private fields, so this reads the source of the class.

const TOKEN = /\s+|\/\/.*|\/\*[^]*?\*\/|"(?:\\[^]|[^"\\])*"|'(?:\\[^]|[^'\\])*'|#?[\p{ID_Continue}$]+|\+\+|--|[^]/uy;
const REGEXP = /\/(?:\\.|\[(?:\\.|[^\]\\\n])*\]|[^/\\\n[])+\//y;
const TEMPLATE_TEXT = /[`}](?:\\[^]|\$(?!\{)|[^`\\$])*(?:`|\$\{)/y;
const PRECEDES_REGEXP = /^(?:[(,=:[!&|?{};+\-*%<>~^]|return|typeof|case|yield|await|else)$/;
const PRECEDES_NAME = /^(?:return|typeof|case|yield|await|else|new|in|of|throw)$/;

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
  /** The variables outside the class that hold its lowered fields, as the source names them: `_cents`, `module.table`. */
  readonly stores: readonly string[];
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

function storesOf(code: string): string[] {
  const parameters = code.match(/(?<!\b(?:if|while|switch))\((?:[^()]|\(\))*\)\{|[(,][\w$]+=(?![=>])/g) ?? [];
  const [, constructorParameters = '', body = ''] = /constructor\((.*?)\)\{([^]*)/.exec(code) ?? [];
  return [
    ...outsideNames(code, LOWERED_FIELD, ''),
    ...outsideNames(body, NAMELESS_HELPER, constructorParameters),
    // A table that the caller hands in is the caller's state, not the instance's.
    ...outsideNames(
      code.replace(/\bthis\.[\w$.]+\.set\(/g, ''),
      KEYED_BY_THIS,
      `Reflect _ lodash ${parameters.join()}`,
    ),
  ].filter((name) => !isBrand(name, code));
}

export function privateStateIn(source: string): PrivateState | undefined {
  if (!/#|accessor|[(,]\s*_?this\d*\s*[,)]/.test(source)) return undefined;
  const { code, members } = outline(source);
  const stores = storesOf(code.replace(IMPORTED_CALL, '@$1$2(').replaceAll('...', ' '));
  const names = !code.startsWith('class') ? [] : members ? fieldNames(members) : source.includes('.#') ? [''] : [];
  return names.length + stores.length > 0 ? { names, stores } : undefined;
}
