import type { Family } from '../../equality/family.js';
import type { Fields } from '../../equality/keys.js';
import { named } from '../view-parts.js';

function libraryOf(element: Fields): string | undefined {
  const brand = '$$typeof' in element && element['$$typeof'];
  if (typeof brand === 'symbol' && /^react\.(?:transitional\.)?element$/.test(brand.description ?? '')) return 'React';
  return '__k' in element && '__v' in element && 'type' in element ? 'Preact' : undefined;
}

function tagOf(type: unknown): string {
  if (typeof type === 'string') return type;
  if (typeof type === 'symbol') return type.description ?? '';
  const { displayName, name, render, type: inner } = Object(type) as Fields;
  const own = displayName ?? name;
  if (typeof own === 'string' && own !== '') return own;
  return (render ?? inner) === undefined ? 'Component' : tagOf(render ?? inner);
}

/** Elements of React and Preact, without the notes that a render leaves on them. */
export const elements: Family = {
  isMarked: (value) => 'props' in value,
  view(value) {
    const element = value as Fields;
    const library = Object.hasOwn(element, 'props') ? libraryOf(element) : undefined;
    if (library === undefined) return undefined;
    // From React 19 on, the ref is among the props, and reading it from the element warns.
    const ref: unknown = Object.getOwnPropertyDescriptor(element, 'ref')?.value;
    const { type, key } = element;
    const marks = { ...((key ?? null) !== null && { key }), ...((ref ?? null) !== null && { ref }) };
    const props = { ...(element['props'] as Fields) };
    const { children = [], ...attributes } = props;
    return {
      ...named(`${library} element`, { type, ...marks, props }),
      markup: {
        tag: tagOf(type),
        attributes: { ...marks, ...attributes },
        children: Array.isArray(children) ? children : [children],
      },
    };
  },
};
