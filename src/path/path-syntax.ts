import type { ByteText } from './byte-text.js';

export type Convention = 'unix' | 'windows';

/** What a path says, read by the rules of its convention. */
export interface Syntax {
  /** As it was written; empty for a relative path. */
  readonly root: ByteText;
  readonly normalRoot: ByteText;
  readonly anchor: 'absolute' | 'relative' | 'drive-relative';
  readonly elements: readonly ByteText[];
  readonly separator: '/' | '\\';
  readonly endsWithSeparator: boolean;
  /** After `\\?\`, Windows takes dots and forward slashes as part of a name. */
  readonly isVerbatim: boolean;
}

const VERBATIM_ROOT = /^\\\\\?\\(?:UNC\\[^\\]+\\[^\\]+|[^\\]*)\\?/i;
const SHARE_ROOT = /^[\\/]{2}([^\\/]+)[\\/]+([^\\/]+)[\\/]?/;
const DRIVE = /^[a-z]:/i;
/** The superscript digits count too, here as their UTF-8 bytes. */
const DEVICE = /^(?:CON|PRN|AUX|NUL|CONIN\$|CONOUT\$|(?:COM|LPT)(?:\d|\xc2[\xb9\xb2\xb3])):/i;

type Root = Pick<Syntax, 'root' | 'normalRoot' | 'anchor'>;

function unixRoot(text: ByteText): Root {
  return text.startsWith('/')
    ? { root: '/', normalRoot: '/', anchor: 'absolute' }
    : { root: '', normalRoot: '', anchor: 'relative' };
}

function windowsRoot(text: ByteText): Root {
  const [verbatim] = VERBATIM_ROOT.exec(text) ?? [];
  if (verbatim !== undefined) return { root: verbatim, normalRoot: verbatim.replace(/\\?$/, '\\'), anchor: 'absolute' };
  const share = SHARE_ROOT.exec(text);
  if (share) return { root: share[0], normalRoot: `\\\\${share[1]}\\${share[2]}\\`, anchor: 'absolute' };

  const [root = '', drive, separator] = /^([a-z]:)?([\\/])?/i.exec(text) ?? [];
  const anchor = drive && separator ? 'absolute' : root === '' ? 'relative' : 'drive-relative';
  return { root, normalRoot: root.replace('/', '\\'), anchor };
}

export function parse(text: ByteText, convention: Convention): Syntax {
  const isWindows = convention === 'windows';
  const root = isWindows ? windowsRoot(text) : unixRoot(text);
  const isVerbatim = isWindows && VERBATIM_ROOT.test(text);
  const separators = isVerbatim ? /\\/ : isWindows ? /[\\/]/ : /\//;
  return {
    ...root,
    elements: text
      .slice(root.root.length)
      .split(separators)
      .filter((element) => element !== ''),
    separator: isWindows ? '\\' : '/',
    endsWithSeparator: separators.test(text.slice(-1)),
    isVerbatim,
  };
}

/** The last element, unless it only navigates, as `.` and `..` do. */
export function fileName({ elements, isVerbatim }: Syntax): ByteText | undefined {
  const last = elements.at(-1);
  return isVerbatim || (last !== '.' && last !== '..') ? last : undefined;
}

export function namesDirectory(syntax: Syntax): boolean {
  return syntax.endsWithSeparator || fileName(syntax) === undefined;
}

/** Joins elements into a relative path. One that would newly read as a drive or a device gets `.\` before it. */
export function relativeText(elements: readonly ByteText[], syntax: Syntax): ByteText {
  const { separator, root } = syntax;
  const text = elements.join(separator) || '.';
  const isNewDevice = DEVICE.test(text) && (root !== '' || syntax.elements[0] !== elements[0]);
  return separator === '\\' && (DRIVE.test(text) || isNewDevice) ? `.\\${text}` : text;
}

/** The elements without `.`, and without each `..` that can be resolved. Nothing lies above a root. */
export function resolvedElements({ elements, normalRoot, separator, isVerbatim }: Syntax): readonly ByteText[] {
  if (isVerbatim) return elements;
  const resolved: ByteText[] = [];
  for (const element of elements) {
    if (element === '.') continue;
    if (element !== '..') resolved.push(element);
    else if (resolved.length > 0 && resolved.at(-1) !== '..') resolved.pop();
    else if (!normalRoot.endsWith(separator)) resolved.push(element);
  }
  return resolved;
}

export function simplifiedText(syntax: Syntax): ByteText {
  const { normalRoot, separator } = syntax;
  const elements = resolvedElements(syntax);
  // `\\.\C:` is a volume, and `\\.\C:\` its root directory.
  if (normalRoot.startsWith('\\\\.\\') && syntax.elements.length === 0 && !syntax.endsWithSeparator)
    return normalRoot.slice(0, -1);
  if (elements.length === 0 && normalRoot.endsWith(separator)) return normalRoot;
  const body = normalRoot === '' ? relativeText(elements, syntax) : elements.join(separator) || '.';
  return normalRoot + body + (namesDirectory(syntax) ? separator : '');
}

export function joinedText(text: ByteText, syntax: Syntax, relative: ByteText): ByteText {
  // Left as it is, `\\a` would become a share.
  const base = syntax.normalRoot === '\\' ? text.replace(/^([\\/])[\\/]+/, '$1') : text;
  const isOpen = syntax.endsWithSeparator || (syntax.anchor === 'drive-relative' && syntax.root === text);
  return base + (isOpen ? '' : syntax.separator) + (syntax.isVerbatim ? relative.replaceAll('/', '\\') : relative);
}
