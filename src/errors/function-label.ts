/** A user's function as messages call it: by its name, or else by the start of its source. */
export function functionLabel(action: { readonly name: string }): string {
  const source = action.name || Function.prototype.toString.call(action).replace(/\s+/g, ' ');
  return source.length > 60 ? `${source.slice(0, 59)}…` : source;
}
