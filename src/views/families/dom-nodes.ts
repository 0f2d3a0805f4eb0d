import { isObject } from '../../errors/misuse.js';
import type { Family, View } from '../../equality/family.js';
import { ownValue } from '../../equality/hidden-state.js';
import { pickFields } from '../../equality/kinds/fields.js';
import type { Fields } from '../../equality/keys.js';
import { classesNamed, constructorName, hasMethods, opaque } from '../view-parts.js';

interface DomNode {
  readonly nodeType: number;
  readonly nodeName: string;
  readonly childNodes: Iterable<DomNode>;
  readonly nodeValue: string | null;
  readonly value?: string;
  readonly localName?: string;
  readonly prefix?: string | null;
  readonly namespaceURI?: string | null;
  readonly attributes?: ArrayLike<{ readonly name: string; readonly value: string }>;
  readonly content?: DomNode;
  readonly shadowRoot?: DomNode | null;
  readonly ownerDocument?: { readonly defaultView: object | null } | null;
  readonly publicId?: string;
  readonly systemId?: string;
}

const [ELEMENT, ATTRIBUTE, TEXT, DOCUMENT, DOCTYPE, FRAGMENT] = [1, 2, 3, 9, 10, 11];
const HTML = 'http://www.w3.org/1999/xhtml';

/** A form's controls shadow its properties, as `<input name="attributes">` does. */
function readNode<K extends keyof DomNode>(node: DomNode, key: K): DomNode[K] {
  const prototype = Object.getPrototypeOf(node) as object;
  return key in prototype ? Reflect.get(prototype, key, node) : node[key];
}

function childNodesOf(node: DomNode): unknown[] {
  return Array.from(readNode(node, 'childNodes'), (child) =>
    readNode(child, 'nodeType') === TEXT ? child.nodeValue : child,
  );
}

/** A custom element's class is the user's, and the window does not have it under its name. */
function classesOfHost(element: DomNode): (prototype: object) => boolean {
  const window = readNode(element, 'ownerDocument')?.defaultView;
  const isNamedSo = classesNamed(/^(?:(?:HTML|SVG|MathML)\w*)?Element$/);
  return (prototype) => isNamedSo(prototype) && (!window || constructorName(prototype) in window);
}

/** What a user can change in a control, beside the markup. */
const LIVE: Readonly<Record<string, readonly string[]>> = {
  input: ['value', 'checked', 'indeterminate', 'files'],
  textarea: ['value'],
  option: ['selected'],
};

function liveStateOf(element: DomNode, tag: string): Fields {
  const keys = Object.hasOwn(LIVE, tag) ? (LIVE[tag] ?? []) : [];
  const isFileInput = (element as unknown as Fields)['type'] === 'file';
  return pickFields(
    element,
    keys.filter((key) => key !== 'files' || isFileInput),
  );
}

/** The notes that React, Preact, Vue, Angular, Svelte, Solid, Lit and jQuery leave on the elements that they render. */
const OF_FRAMEWORK =
  /^(?:_+react|_valueTracker$|_wrapperState$|_+v(?:ue|node|ei|alue)|__ng|__zone|__svelte|__.$|l$|_listeners$|_?\$|jQuery\d)/;

/** A host serves a form's controls as own keys, and happy-dom keeps some of an element's properties in them. */
function addedFieldsOf(element: DomNode, tag: string): Fields {
  const isCustom = tag.includes('-');
  const isAdded = (key: string): boolean => {
    const part = ownValue(element, key);
    if (OF_FRAMEWORK.test(key) || (!isCustom && key.startsWith('__'))) return false;
    if ((tag === 'form' || tag === 'select') && isObject(part) && ('nodeType' in part || 'item' in part)) return false;
    return isCustom || (part !== null && part !== undefined);
  };
  return pickFields(element, Object.keys(element).filter(isAdded));
}

function elementView(element: DomNode): View {
  const prefix = readNode(element, 'prefix');
  const tag = `${prefix ? `${prefix}:` : ''}${readNode(element, 'localName')}`;
  const namespace = readNode(element, 'namespaceURI');
  const attributes: Fields = Object.fromEntries(
    Array.from(readNode(element, 'attributes') ?? [], ({ name, value }) => [name, value]),
  );
  const children = childNodesOf((tag === 'template' && element.content) || element);
  const shadowRoot = readNode(element, 'shadowRoot');
  const contents: Fields = {
    tag,
    ...(namespace !== HTML && { namespace }),
    attributes,
    children,
    ...(shadowRoot && { shadowRoot }),
    ...liveStateOf(element, tag),
  };
  for (const [key, part] of Object.entries(addedFieldsOf(element, tag)))
    contents[key in contents ? `own ${key}` : key] = part;
  return {
    ...opaque(`<${tag}>`, contents),
    markup: { tag, attributes, children },
    isOwnClass: classesOfHost(element),
  };
}

function nodeView(value: object): View | undefined {
  if (!hasMethods(value, 'cloneNode') || !('nodeType' in value)) {
    const name = hasMethods(value, 'item', Symbol.iterator) ? constructorName(value) : '';
    const isList = /^(?:\w*NodeList|HTML\w*Collection|DOMTokenList|NamedNodeMap|FileList)$/.test(name);
    return isList ? opaque(name, [...(value as Iterable<unknown>)]) : undefined;
  }
  const node = value as DomNode;
  switch (readNode(node, 'nodeType')) {
    case ELEMENT:
      return elementView(node);
    case ATTRIBUTE:
      return opaque('Attr', {
        name: (node as { name?: string }).name,
        namespace: node.namespaceURI,
        value: node.value,
      });
    case DOCTYPE:
      return opaque('DocumentType', { name: node.nodeName, publicId: node.publicId, systemId: node.systemId });
    case DOCUMENT:
    case FRAGMENT:
      return opaque(node.nodeName, { children: childNodesOf(node) });
    default:
      return opaque(node.nodeName, { text: node.nodeValue });
  }
}

/** Nodes of a browser, jsdom or happy-dom, by their markup, live state and added fields. And lists of them. */
export const domNodes: Family = {
  view(value) {
    const view = nodeView(value);
    return view && { isOwnClass: () => true, ...view };
  },
};
