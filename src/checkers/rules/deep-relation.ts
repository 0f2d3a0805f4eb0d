import { isObject, misuse } from '../../errors/misuse.js';
import { ContentRelation, NOW } from '../../equality/content-relation.js';
import { isContainer } from '../../equality/equatable-protocol.js';
import { isEquatable } from '../../equality/equatable.js';
import { isRevoked } from '../../equality/hidden-state.js';
import type { Definition } from '../../equality/equivalence.js';
import { fieldKeys, isRecord, pickFields } from '../../equality/kinds/fields.js';
import type { Fields, Keys } from '../../equality/keys.js';
import { hashUnordered } from '../../equality/kinds/set.js';
import { scalarOf } from '../../equality/own-equality.js';
import { privateNameOf } from '../../equality/private-key.js';
import {
  IGNORED,
  isIgnored,
  isRelation,
  type Hashing,
  type Reading,
  type Relation,
  type Rule,
  type Walk,
} from '../../equality/rule.js';
import { haveSameType, shapeOf } from '../../equality/shape.js';
import { compareAnyType, guessAnyTypeHash } from './any-type.js';
import { differOnlyInClosures, ONLY_FUNCTIONS } from './only-functions.js';
import { PathAutomaton, type Progress } from './path-automaton.js';
import { addedKeys, compareStateOnlyParts, compareHoles, isDense } from './state-only.js';
import { hasOwnEqualityBlindToPaths, isOpenedByPath, namesField, type RelationWithRules } from './opening.js';
import { ANY_STEP, isNamed, noRules, type ClassException, type Leniency, type Rules } from './rules.js';

const INDEX = /^\d+$/;

/** The rule of a `using`. The outer rules apply to the elements of a collection checker, and inside no other checker. */
function ruleOfException(by: Definition, relation: Relation): Rule {
  const { within } = by;
  // Built on first use, since it asks for the next state, which may be the one that is being built.
  let built: Rule | undefined;
  const rule = (): Rule => (built ??= within?.(relation) ?? by.rule);
  if (within === undefined && !isRelation(by.rule)) return by.rule;
  return {
    label: by.rule.label,
    parts: () => (within ? relation : (by.rule as Relation)),
    compare: (actual, expected, walk) => rule().compare(actual, expected, walk),
    hash: (value, hashing) => rule().hash(value, hashing),
  };
}

/** Ignoring a class wins over a path's rule. */
function unlessIgnored(rule: Rule, classes: readonly ClassException[]): Rule {
  const ignored = classes.filter(({ by }) => by === undefined);
  if (ignored.length === 0) return rule;
  const classOf = (value: unknown): unknown => ignored.find(({ isInstance }) => isInstance(value));
  return {
    ...rule,
    compare(actual, expected, walk) {
      if (classOf(actual) !== classOf(expected)) return walk.differ(actual, expected, 'type');
      return classOf(actual) !== undefined || rule.compare(actual, expected, walk);
    },
    hash: (value, hashing) => (classOf(value) ? 0 : rule.hash(value, hashing)),
  };
}

function ruleAtPlace(exceptions: PathAutomaton, progress: Progress): Rule {
  const { byState, classes, leniencies } = exceptions.rules;
  if (progress.length + classes.length + leniencies.length === 0) return byState ? stateRelation() : NOW;
  const matches = exceptions.remaining(progress).filter(({ steps }) => steps.length === 0);
  if (matches.some(({ by }) => by === undefined)) return IGNORED;
  const relation = new DeepRelation(exceptions, progress);
  const by = matches.at(-1)?.by;
  return by ? unlessIgnored(ruleOfException(by, relation), classes) : relation;
}

export function compileRules(rules: Rules): Rule {
  return new PathAutomaton(rules, ruleAtPlace).start();
}

let state: DeepRelation | undefined;

/** Comparison by state, with no exceptions. */
export function stateRelation(): Relation {
  return (state ??= new DeepRelation(new PathAutomaton(noRules(true), ruleAtPlace), []));
}

/** `equalNow` or comparison by state at one place in a value, with the rules that can still apply there. */
class DeepRelation extends ContentRelation implements RelationWithRules {
  readonly rules: Rules;
  readonly #exceptions: PathAutomaton;
  readonly #progress: Progress;
  /** The keys that some path names here. All others lead to `#otherwise`. */
  readonly #named = new Map<unknown, Rule | undefined>();
  readonly #classRules: readonly (readonly [isInstance: (value: unknown) => boolean, rule: Rule])[];
  readonly #is: Readonly<Partial<Record<Leniency, true>>>;
  readonly #ignoresFunctions: boolean;
  #otherwise: Rule | undefined;

  constructor(exceptions: PathAutomaton, progress: Progress) {
    super(false);
    const { byState, classes, leniencies } = exceptions.rules;
    const paths = exceptions.remaining(progress).filter(({ steps }) => steps.length > 0);
    this.rules = { ...exceptions.rules, paths };
    this.#exceptions = exceptions;
    this.#progress = progress;
    this.#is = Object.fromEntries(leniencies.map((name) => [name, true]));
    for (const { steps } of paths) if (isNamed(steps[0])) this.#named.set(steps[0], undefined);
    this.#classRules = classes
      .toSorted((a, b) => Number(!a.by) - Number(!b.by))
      .map(({ isInstance, by }) => [isInstance, by ? ruleOfException(by, this) : IGNORED] as const)
      .reverse();

    if (progress.length + classes.length + leniencies.length > 0) this.base = byState ? stateRelation() : NOW;
    this.#ignoresFunctions = classes.some(({ isInstance, by }) => !by && isInstance(isNamed));
    this.takesRecords = !this.#is.ignoringUndefined && !this.#is.ignoringExtraKeys;
    this.reachesNumbers =
      classes.some(({ isInstance }) => isInstance(0) || isInstance(0n)) ||
      paths.some(({ steps }) => steps.length === 1 && (steps[0] === ANY_STEP || INDEX.test(String(steps[0]))));
  }

  override at(step: unknown): Rule {
    if (this.#named.size > 0) {
      const key = typeof step === 'number' ? String(step) : step;
      if (this.#named.has(key) || privateNameOf(key) !== undefined) {
        let rule = this.#named.get(key);
        if (rule === undefined) this.#named.set(key, (rule = this.#exceptions.follow(this.#progress, key)));
        return rule;
      }
    }
    return (this.#otherwise ??= this.#exceptions.follow(this.#progress, undefined));
  }

  /** A rule for functions is none for a cell that holds a value. */
  #classRule(value: unknown, walk: Walk | Hashing): Rule | undefined {
    return isRevoked(value) || this.cellOf(value, walk)
      ? undefined
      : this.#classRules.find(([isInstance]) => isInstance(value))?.[1];
  }

  override compare(actual: unknown, expected: unknown, walk: Walk): boolean {
    if (this.#classRules.length === 0) return super.compare(actual, expected, walk);
    const rule = this.#classRule(actual, walk);
    if (rule !== this.#classRule(expected, walk)) return walk.differ(actual, expected, 'type');
    if (rule === undefined) return super.compare(actual, expected, walk);
    return Object.is(actual, expected) || walk.select(actual, expected, rule, []);
  }

  protected override compareObjects(actual: object, expected: object, walk: Walk): boolean {
    const namesUnlistedKey = (): boolean =>
      this.#is.ignoringExtraKeys === true &&
      isRecord(expected) &&
      Object.keys(expected).some((key) => !Object.prototype.propertyIsEnumerable.call(actual, key));
    if (this.#is.anyType && (!haveSameType(actual, expected) || namesUnlistedKey())) {
      const settings = { hasExtraKeys: this.#is.ignoringExtraKeys === true, isByState: this.rules.byState };
      return compareAnyType(actual, expected, this, walk, settings);
    }
    const isByState = this.rules.byState
      ? !isContainer(actual)
      : this.rules.paths.length > 0 && (isOpenedByPath(actual, this, walk) || isOpenedByPath(expected, this, walk));
    if (!isByState) return super.compareObjects(actual, expected, walk);
    const a = walk.reader.read(actual);
    const b = walk.reader.read(expected);
    const asScalars = a.view || b.view ? undefined : walk.reader.scalars?.compare(actual, expected, walk, this);
    return asScalars ?? this.compareInTurn(a, b, walk);
  }

  protected override compareReadings(a: Reading, b: Reading, walk: Walk): boolean {
    if (this.#ignoresFunctions && differOnlyInClosures(a, b, false))
      return walk.hidden(a.value, b.value, ONLY_FUNCTIONS);
    return super.compareReadings(a, b, walk) && (!this.rules.byState || compareStateOnlyParts(a, b, this, walk));
  }

  override compareElements(actual: unknown[], expected: unknown[], walk: Walk): boolean {
    const isUnordered = this.#is.ignoringOrder;
    const agree = isUnordered
      ? walk.unordered({ actual: [...actual], expected: [...expected], rule: this.#memberRule() })
      : walk.sequence(actual, expected, this);
    if (!agree || !this.rules.byState || (isDense(actual) && isDense(expected))) return agree;

    const seesHoles = !isUnordered && !this.#is.ignoringUndefined;
    // The kind of a subclass compares these keys itself.
    const hasOwnKind = shapeOf(actual).base !== undefined || shapeOf(expected).base !== undefined;
    return (
      (!seesHoles || compareHoles(actual, expected, this, walk)) &&
      (hasOwnKind || this.compareFields(actual, expected, addedKeys(actual), addedKeys(expected), walk))
    );
  }

  #memberRule(): Rule {
    const indexed = this.rules.paths.find(({ steps: [step] }) => typeof step === 'string' && INDEX.test(step));
    if (indexed === undefined) return this.at(undefined);
    throw misuse(`Under ignoringOrder() no element has an index, but a path has ${String(indexed.steps[0])}. Use *.`);
  }

  #presentKeys(value: object, keys: Keys): Keys {
    return this.#is.ignoringUndefined ? keys.filter((key) => (value as Fields)[key] !== undefined) : keys;
  }

  override compareFields(actual: object, expected: object, actualKeys: Keys, expectedKeys: Keys, walk: Walk): boolean {
    if (this.takesRecords) return super.compareFields(actual, expected, actualKeys, expectedKeys, walk);
    const b = pickFields(expected, this.#presentKeys(expected, expectedKeys));
    const keys = this.#presentKeys(actual, actualKeys).filter((key) => !this.#is.ignoringExtraKeys || key in b);
    return super.compareFields(pickFields(actual, keys), b, keys, fieldKeys(b), walk);
  }

  override hash(value: unknown, hashing: Hashing): number {
    const rule = this.#classRules.length > 0 ? this.#classRule(value, hashing) : undefined;
    if (rule) return isIgnored(rule) ? 0 : rule.hash(value, hashing);
    if (!this.#is.anyType || !isObject(value) || isRevoked(value)) return super.hash(value, hashing);
    return hashing.guess(() =>
      isEquatable(value) || hasOwnEqualityBlindToPaths(value)
        ? this.hashObject(value, hashing)
        : guessAnyTypeHash(value, this, hashing),
    );
  }

  protected override hashObject(value: object, hashing: Hashing): number {
    const byState = (): number => {
      const reading = hashing.reader.read(value);
      return (
        (reading.view ? undefined : hashing.reader.scalars?.hash(value, true)) ?? this.hashReading(reading, hashing)
      );
    };
    if (this.rules.byState) return isContainer(value) ? super.hashObject(value, hashing) : byState();
    if (this.rules.paths.length === 0 || !hasOwnEqualityBlindToPaths(value) || scalarOf(value))
      return super.hashObject(value, hashing);
    // Whether the object is compared by state depends on both sides, so a hash of one side is only a guess.
    return hashing.guess(() =>
      namesField(value, this, hashing.reader) ? byState() : super.hashObject(value, hashing),
    );
  }

  protected override hashReading(reading: Reading, hashing: Hashing): number {
    const hash = (): number => super.hashReading(reading, hashing);
    return this.#is.ignoringExtraKeys ? hashing.guess(hash) : hash();
  }

  override hashElements(elements: unknown[], hashing: Hashing): number {
    return this.#is.ignoringOrder
      ? hashUnordered(elements, this.at(undefined), hashing)
      : super.hashElements(elements, hashing);
  }

  override hashFields(value: object, keys: Keys, hashing: Hashing): number {
    return super.hashFields(value, this.#presentKeys(value, keys), hashing);
  }
}
