import { isObject } from '../../errors/misuse.js';
import { PRIVATE_FIELDS } from '../../equality/hidden-state.js';
import { pickFields } from '../../equality/kinds/fields.js';
import { scalarOf } from '../../equality/own-equality.js';
import { IGNORED, isIgnored, isRelation, type Rule, type WalkOptions } from '../../equality/rule.js';
import { haveSameType, shapeOf } from '../../equality/shape.js';
import { Comparison } from '../../equality/walk/comparison.js';
import { isRuled } from '../../checkers/opening.js';
import { partsOf } from '../../checkers/parts.js';
import { Viewer } from '../../views/viewer.js';
import { withPatterns } from '../in-tests.js';

/** The built-ins that some matcher of some runner takes for objects without keys. */
const KEYLESS = /^(?:URL|URLSearchParams|Headers|(?:Shared)?ArrayBuffer|DataView)$/;

function mayHide(value: object): boolean {
  const { family, builtIn, hidden, getters = [] } = shapeOf(value);
  return (
    family !== 'Object' && family !== 'Array' && (hidden !== undefined || getters.length > 0 || KEYLESS.test(builtIn))
  );
}

/**
 * What the guard does during one assertion. The runner walks the values, and asks `tester` about each pair. That says
 * no where state that the runner cannot read is seen to differ, and leaves all else to the runner.
 */
export class Inspection {
  /** Whether the tester has said no. */
  hasRefused = false;
  wasAsked = false;
  readonly rule: Rule;
  /** The matcher's arguments, in which to look for an object's place. None if there are no exceptions. */
  readonly #roots: readonly unknown[];
  #viewer: Viewer | undefined;

  constructor(rule: Rule, roots: readonly unknown[]) {
    this.rule = rule;
    this.#roots = roots;
  }

  get options(): WalkOptions & { readonly views: Viewer } {
    return { ...withPatterns(undefined), views: (this.#viewer ??= new Viewer()), overlookHidden: true };
  }

  readonly tester = (a: unknown, b: unknown): false | undefined => {
    this.wasAsked = true;
    if (a === b || !isObject(a) || !isObject(b) || !mayHide(a) || !mayHide(b)) return undefined;
    if (!this.#differ(a, b, this.rule) || !this.#rulesAround(a, b).every((rule) => this.#differ(a, b, rule)))
      return undefined;
    this.hasRefused = true;
    return false;
  };

  #differ(a: object, b: object, rule: Rule): boolean {
    if (isIgnored(rule)) return false;
    const { options } = this;
    const [first, second] = this.#unreadParts(a, b, rule, options.views) ?? [];
    // Some matchers pass the expected value first, and only that side's patterns count.
    return !new Comparison(options).run(first, second, rule) && !new Comparison(options).run(second, first, rule);
  }

  #unreadParts(a: object, b: object, rule: Rule, viewer: Viewer): [object, object] | undefined {
    const view = viewer.viewOf(a);
    if (view?.type !== undefined) return view.isOpaque && viewer.viewOf(b)?.isOpaque ? [a, b] : undefined;
    const { builtIn, hidden } = shapeOf(a);
    if (haveSameType(a, b) && (KEYLESS.test(builtIn) || (hidden !== undefined && scalarOf(a)))) return [a, b];
    if (hidden !== PRIVATE_FIELDS || shapeOf(b).hidden !== PRIVATE_FIELDS) return undefined;
    // An exception for the class, or for the object's place, is about the whole object.
    const isExcepted = !isRuled(rule) || rule.rules.classes.some(({ isInstance }) => isInstance(a) && isInstance(b));
    if (isExcepted) return [a, b];

    const [first, second] = [viewer.privateFieldsOf(a), viewer.privateFieldsOf(b)];
    if (typeof first === 'string' || typeof second === 'string') return undefined;
    // The runner may overlook that the classes differ.
    const keys = Reflect.ownKeys(first).filter((key) => key in second);
    return [pickFields(first, keys), pickFields(second, keys)];
  }

  /** The rules that hold where the expected object stands, if a path or a class around it has an exception. */
  #rulesAround(a: object, b: object): Rule[] {
    const { views, isPattern } = this.options;
    const queue = this.#roots.map((root): [unknown, Rule] => [root, this.rule]);
    const seen = new Set<unknown>();
    for (const [value, here] of queue) {
      if (value === a || value === b) return [here];
      if (!isObject(value) || seen.has(value)) continue;
      seen.add(value);
      const isLeftOut = isRuled(here) && here.rules.classes.some(({ isInstance, by }) => !by && isInstance(value));
      if (isPattern?.(value)) queue.push([(value as { sample?: unknown }).sample, here]);
      else
        for (const [step, part] of partsOf(value, views))
          queue.push([part, isLeftOut || !isRelation(here) ? IGNORED : here.at(step)]);
    }
    return [];
  }
}
