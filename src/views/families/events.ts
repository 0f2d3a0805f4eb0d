import type { Family } from '../../equality/family.js';
import { gettersIn, ownValue } from '../../equality/hidden-state.js';
import { pickFields } from '../../equality/kinds/fields.js';
import { prototypesOf } from '../../equality/shape.js';
import { classesNamed, constructorName, hasMethods, opaque } from '../view-parts.js';

const FLAGS = ['type', 'bubbles', 'cancelable', 'composed', 'defaultPrevented'];

/** When an event was made, where it is on its way, and the numbers of its phases. */
const NO_STATE =
  /^(?:timeStamp|isTrusted|target|currentTarget|srcElement|eventPhase|cancelBubble|returnValue|[A-Z_]+)$/;

/** happy-dom gives its classes no tag. */
const isNamedAsOfHost = classesNamed(
  /^(?:Animation|Clipboard|Close|CookieChange|Custom|Error|Focus|HashChange|Input|Keyboard|Media\w+|Message|Mouse|Pointer|PopState|Progress|Storage|Submit|Touch|UI|Wheel)?Event$/,
);

function isOwnClass(prototype: object): boolean {
  return typeof ownValue(prototype, Symbol.toStringTag) === 'string' || isNamedAsOfHost(prototype);
}

/** The events of any host, by class, type, flags and payload. */
export const events: Family = {
  view(value) {
    if (!('bubbles' in value) || !hasMethods(value, 'stopImmediatePropagation', 'composedPath')) return undefined;
    const ofHost = prototypesOf(value).filter(isOwnClass);
    if (ofHost.length === 0) return undefined;
    const keys = [...FLAGS, ...ofHost.flatMap(gettersIn), ...Object.keys(value)].filter((key) => !NO_STATE.test(key));
    const contents = pickFields(value, keys);
    // A window is no payload to compare, and there is only one.
    if ('view' in contents && contents['view']) contents['view'] = 'window';
    return { ...opaque(constructorName(value).replace(/^_/, ''), contents), isOwnClass };
  },
};
