// A function of which only the type is known. It is pure, and if it compares two values, it keeps the laws.
import type { ts } from 'ts-morph';
import { saysEqual, wordsOf } from '../../subject/method-names.js';
import { entryOf, type Place } from './choices.js';
import { keyOf, MADE, type Maker } from './maker.js';
import { admits, shapeOf } from './shapes.js';

const RANKS = 4;

/** The two values that a call relates: its first arguments, or its one argument and the value that it is called on. */
function operandsOf(args: readonly unknown[], owner: object | undefined, place: Place): unknown[] | undefined {
  const [first, second] = args;
  if (args.length > 1 && typeof first === typeof second) return [first, second];
  return owner && !place.isCaptured && Object(first) === first ? [owner, first] : undefined;
}

export function madeFunction(maker: Maker, result: ts.Type, place: Place, owner: object | undefined): object {
  const { classes } = maker.stage;
  const parts = new Map<string, unknown>();
  const words = wordsOf(place.name);
  const isOpen = shapeOf(classes, result).kind === 'open';
  const isQuestion = isOpen ? saysEqual(place.name) || words[0] === 'is' : admits(classes, result, true);

  // A text that is parsed is one that parses.
  const parses = words.some((word) => /^(?:parse|valid|exists)$/.test(word));
  const present = classes.compiler.checker.getNonNullableType(result);

  // All made-up functions go by one ranking, so that an `equals` and an `isBefore` agree.
  const relate = (operands: readonly unknown[]): unknown => {
    const [a = 0, b = 0] = operands.map((value) => maker.choose(`rank of ${keyOf(value)}`, RANKS));
    if (!isQuestion) return Math.sign(a - b);
    const isLess = words.some((word) => /^(?:before|less|lt|lower|earlier|older)$/.test(word));
    const isGreater = words.some((word) => /^(?:after|greater|gt|higher|later|newer)$/.test(word));
    const allowsSame = words.some((word) => /^(?:eq|equals?|same|compar\w+)$/.test(word));
    return a === b ? allowsSame : isLess ? a < b : (isGreater || !allowsSame) && a > b;
  };

  const code = (...args: unknown[]): unknown => {
    const key = args.map((value) => keyOf(value)).join(', ');
    if (args.some((value) => MADE.get(value as object)?.place.isCaptured === false)) maker.blindCalls++;
    if (!parts.has(key)) {
      const operands = isQuestion || admits(classes, result, 1) ? operandsOf(args, owner, place) : undefined;
      const at = { ...entryOf(place, key), isKeyed: place.isKeyed || args.length > 0 };
      parts.set(
        key,
        operands ? relate(operands) : isQuestion && parses ? true : maker.make(parses ? present : result, at),
      );
    }
    return parts.get(key);
  };
  MADE.set(code, { place, types: [], parts });
  return code;
}
