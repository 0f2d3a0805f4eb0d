import { safeText } from './layout.js';

interface Host {
  readonly process?: { cwd?(): string };
}

const FRAME = /^\s*at (?:.*? \()?(?:async )?(.+?:\d+:\d+)\)?$/gm;

/** Capturing a stack is slow, and no report has room for more places than this. */
const MAX_SITES = 200;

/** Gives a function that notes from where a method was called. The runner maps the stack when it is read. */
export function siteRecorder(): (method: (...args: never[]) => unknown) => object | undefined {
  let recorded = 0;
  return (method) => {
    if (recorded++ >= MAX_SITES || !('captureStackTrace' in Error)) return undefined;
    const site = new Error();
    Error.captureStackTrace(site, method);
    return site;
  };
}

/** The first place in the user's own code, as `file:line:column`, from the working directory if the file lies below it. */
export function printSite(site: unknown): string | undefined {
  const { stack = '', message = '' } = (site ?? {}) as Partial<Error>;
  // A message may quote another stack.
  const places = Array.from(String(stack).replace(message, '').matchAll(FRAME), ([, one]) => one as string);
  const place = places.find((one) => !/node_modules|^node:/.test(one)) ?? places[0];
  if (place === undefined) return undefined;
  const file = place.startsWith('file://') ? decodeURI(place.slice('file://'.length)) : place;
  const directory = (globalThis as Host).process?.cwd?.() ?? '';
  const isBelow = directory.length > 1 && file.startsWith(directory) && /[/\\]/.test(file.charAt(directory.length));
  return safeText(isBelow ? file.slice(directory.length + 1) : file, 200);
}
