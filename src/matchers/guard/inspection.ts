import { isObject } from '../../errors/misuse.js';
import { unlessItThrows } from '../../errors/unless-it-throws.js';
import { isEquatable } from '../../equality/equatable.js';
import { errorKind } from '../../equality/kinds/error.js';
import { pickFields } from '../../equality/kinds/fields.js';
import { scalarOf } from '../../equality/own-equality.js';
import {
  IGNORED,
  isIgnored,
  isRelation,
  type PrivateFields,
  type Reader,
  type Reading,
  type Rule,
  type WalkOptions,
} from '../../equality/rule.js';
import { shapeOf } from '../../equality/shape.js';
import { Comparison } from '../../equality/walk/comparison.js';
import { hasRules } from '../../checkers/rules/opening.js';
import { partsOf } from '../../checkers/rules/parts.js';
import { isSealedInTest } from '../../views/private-state/layout.js';
import { withPatterns } from '../in-tests.js';
import { GuardReader, isNoData } from './data-alone.js';
import { LookAhead } from './look-ahead.js';

/** Rules out records, arrays and ordinary instances, which are nearly all that the runner asks about. */
function mayHide(value: object): boolean {
  const { classId, getters, base } = shapeOf(value);
  if (typeof classId === 'string') return classId !== 'Object' && classId !== 'Array';
  return isSealedInTest(value) || getters.length > 0 || base !== undefined;
}

/** The private fields, and the public ones of an error, of which Jest compares none. */
function unseenFields({ contents, kind, privateFields }: Reading): PrivateFields | undefined {
  if (kind !== errorKind) return privateFields;
  const keys = Object.keys(contents).filter((key) => !/^(?:name|message|stack|cause)$/.test(key));
  const values = Object.assign(pickFields(contents, keys), privateFields?.values);
  return { keys: Reflect.ownKeys(values), values };
}

/** For each private field, its value if that is a primitive which only an identical one can equal. */
interface Telltales {
  readonly keys: readonly PropertyKey[];
  readonly values: readonly unknown[];
}

const NO_TELLTALES: Telltales = { keys: [], values: [] };

function telltalesOf(reading: Reading): Telltales {
  const { value, view } = reading;
  const fields = view || isEquatable(value) || scalarOf(value) ? undefined : reading.privateFields;
  if (fields === undefined) return NO_TELLTALES;
  const values = fields.keys.map((key) => {
    const field = fields.values[key];
    const tells = Object(field) !== field && field !== null && !Number.isNaN(field) && !isNoData(field, field, key);
    return tells ? field : undefined;
  });
  return { keys: fields.keys, values };
}

/**
 * What the guard does during one assertion. The runner walks the values, and asks `refuses` about each pair. That says
 * yes where state that the runner cannot read is seen to differ.
 */
export class Inspection {
  /** The last pair that was refused. */
  refused: { readonly actual: unknown; readonly expected: unknown } | undefined;
  wasAsked = false;
  readonly rule: Rule;
  /** The matcher's arguments, in which to look for an object's place. None if there are no exceptions. */
  readonly #roots: readonly unknown[];
  #options: (WalkOptions & { readonly reader: Reader }) | undefined;
  /** One for the whole assertion, so that what many pairs refer to is compared once. */
  #comparison: Comparison | undefined;
  #rulesByPlace: Map<unknown, Rule> | undefined;
  readonly #lookAhead = new LookAhead();
  readonly #telltales = new Map<object, Telltales>();

  constructor(rule: Rule, roots: readonly unknown[]) {
    this.rule = rule;
    this.#roots = roots;
  }

  get options(): WalkOptions & { readonly reader: Reader } {
    return (this.#options ??= {
      ...withPatterns(undefined),
      reader: new GuardReader(),
      overlookHidden: true,
      overlooks: isNoData,
    });
  }

  refuses(a: unknown, b: unknown): boolean {
    this.wasAsked = true;
    if (a === b || !isObject(a) || !isObject(b)) return false;
    try {
      this.#lookAhead.notice(a, b);
      if (!mayHide(a) || !mayHide(b)) return false;
      if (!this.#differAtSight(a, b) && !this.#differ(a, b, this.rule)) return false;
      const ruleInPlace = this.#ruleInPlace(b) ?? this.#ruleInPlace(a);
      if (ruleInPlace && !this.#differ(a, b, ruleInPlace)) return false;
    } catch {
      // A method or a proxy has thrown where the runner does not look. That shows no difference.
      return false;
    }
    this.refused = { actual: a, expected: b };
    return true;
  }

  /** Jest tries each member of a Set with every member of the other, so most pairs must be told apart with no walk. */
  #differAtSight(a: object, b: object): boolean {
    const [first, second] = [this.#telltalesOf(a), this.#telltalesOf(b)];
    if (first.keys !== second.keys) return false;
    for (let index = 0; index < first.values.length; index++) {
      const [own, other] = [first.values[index], second.values[index]];
      if (own !== other && own !== undefined && other !== undefined) return true;
    }
    return false;
  }

  #telltalesOf(value: object): Telltales {
    let telltales = this.#telltales.get(value);
    if (telltales) return telltales;
    const { reader } = this.options;
    if (isSealedInTest(value)) this.#lookAhead.advance(reader);
    // An exception may be about any field.
    telltales = this.#roots.length > 0 ? NO_TELLTALES : telltalesOf(reader.read(value));
    this.#telltales.set(value, telltales);
    return telltales;
  }

  #differ(a: object, b: object, rule: Rule): boolean {
    const [first, second] = (!isIgnored(rule) && this.#unseenParts(a, b, rule)) || [];
    if (first === undefined) return false;
    const comparison = (this.#comparison ??= new Comparison(this.options));
    // Some matchers pass the expected value first, and only that side's patterns count.
    return !comparison.decide(first, second, rule) && !comparison.decide(second, first, rule);
  }

  #unseenParts(a: object, b: object, rule: Rule): [object, object] | undefined {
    const { reader } = this.options;
    const [first, second] = [reader.read(a), reader.read(b)];
    const haveViews = first.view !== undefined && second.view !== undefined;
    if (!first.seenByRunner && !second.seenByRunner && (haveViews || first.type === second.type)) return [a, b];

    reader.announce?.(a);
    reader.announce?.(b);
    if (isSealedInTest(a) && first.type === second.type && scalarOf(a)) return [a, b];
    const [own, other] = [unseenFields(first), unseenFields(second)];
    if (own === undefined || other === undefined) return undefined;
    // An exception for the class, or for the object's place, is about the whole object.
    if (!hasRules(rule) || rule.rules.classes.some(({ isInstance }) => isInstance(a) && isInstance(b))) return [a, b];
    // The runner may overlook that the classes differ.
    const keys = own.keys.filter((key) => other.keys.includes(key));
    return [pickFields(own.values, keys), pickFields(other.values, keys)];
  }

  /** The rule that holds where an expected object stands, as a path or a class around it may have an exception. */
  #ruleInPlace(part: object): Rule | undefined {
    if (this.#rulesByPlace) return this.#rulesByPlace.get(part);
    const { reader, isPattern } = this.options;
    const rules = (this.#rulesByPlace = new Map<unknown, Rule>());
    const queue = this.#roots.map((root): [unknown, Rule] => [root, this.rule]);
    for (const [value, here] of queue) {
      if (!isObject(value) || rules.has(value)) continue;
      rules.set(value, here);
      unlessItThrows(() => {
        if (isPattern?.(value)) return queue.push([(value as { sample?: unknown }).sample, here]);
        const isLeftOut = hasRules(here) && here.rules.classes.some(({ isInstance, by }) => !by && isInstance(value));
        for (const [step, inner] of partsOf(value, reader))
          queue.push([inner, isLeftOut || !isRelation(here) ? IGNORED : here.at(step)]);
        return undefined;
      });
    }
    return rules.get(part);
  }
}
