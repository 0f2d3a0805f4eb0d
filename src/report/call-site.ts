import { safeText } from './layout.js';

interface Host {
  readonly process?: { cwd?(): string };
}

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

/** `file:line:column`, from the working directory if the file lies below it. */
export function printSite(site: unknown): string | undefined {
  const place = /^\s*at (?:.*? \()?(?:async )?(.+?:\d+:\d+)\)?$/m.exec((site as Error | undefined)?.stack ?? '')?.[1];
  if (place === undefined) return undefined;
  const file = place.startsWith('file://') ? decodeURI(place.slice('file://'.length)) : place;
  const directory = (globalThis as Host).process?.cwd?.() ?? '';
  const isBelow = directory.length > 1 && file.startsWith(directory) && /[/\\]/.test(file.charAt(directory.length));
  return safeText(isBelow ? file.slice(directory.length + 1) : file, 200);
}
