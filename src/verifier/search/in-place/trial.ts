// One scene with the subject in it: the values that reach it, and its answers.
import type { ts } from 'ts-morph';
import { type Answer } from '../../../errors/answer-of.js';
import { metered, stopIn } from '../../subject/meter.js';
import { ask } from '../../subject/watchdog.js';
import type { Classes } from '../../find/declarations/classes.js';
import { propsTypeOf } from '../../find/declarations/component-props.js';
import type { Use } from '../../find/declarations/slots.js';
import { parametersOf, visit } from '../../find/declarations/symbols.js';
import { tally } from '../../obtain/lifting/globals.js';
import { namesBoundBy } from '../../obtain/lifting/outline.js';
import type { Lifter } from '../../obtain/lifting/lifter.js';
import { Sandbox } from '../../obtain/lifting/sandbox.js';
import { beliefHooks, memberHooks, type Call } from './belief-hooks.js';
import { chainBefore, mayReadTheSame, type ChainStep } from './chain.js';
import { placeOfValue, type Draw } from './choices.js';
import { cluesOf, type Clues } from './clues.js';
import { DROPPED, Fields } from './fields.js';
import { shapeOf } from './shapes.js';
import { Surroundings, type Setting } from './surroundings.js';

/** A function where it stands, with what it takes to run it. */
export interface Site {
  readonly classes: Classes;
  /** Its code is rewritten with the beliefs. */
  readonly lifter: Lifter;
  readonly trusted: readonly string[];
  readonly code: ts.FunctionLikeDeclaration;
  readonly use: Use;
  readonly seed: number;
}

/** Nothing stands for a pair that the code is believed never to meet. */
export type Reply = (Answer & { readonly isLiteralTie: boolean; readonly readsOneSide: boolean }) | undefined;

/** How many values are made for each that is wanted, where filters or beliefs let few through. */
const ATTEMPTS_PER_VALUE = 6;

/** The narrower of what the slot hands over and what the function declares. */
function typeOfValues({ classes, code, use }: Site): ts.Type {
  const { checker } = classes.compiler;
  const props = use.role === 'memo' && use.call ? propsTypeOf(classes.compiler, use.call) : undefined;
  const [first] = parametersOf(code);
  const declared = first && !first.dotDotDotToken ? checker.getTypeAtLocation(first) : checker.getAnyType();
  const isKnown = (type: ts.Type | undefined): type is ts.Type =>
    type !== undefined && shapeOf(classes, type).kind !== 'open';
  const handed = isKnown(props) ? props : use.takes;
  return isKnown(handed) && !(isKnown(declared) && checker.isTypeAssignableTo(declared, handed) && !props)
    ? handed
    : declared;
}

/** Whether the function uses one of its two parameters, and never the other. */
function namesOneSide({ classes: { compiler }, code }: Site): boolean {
  const used = new Set<string>();
  visit(compiler, code.body as ts.Node, (node) => void (compiler.ts.isIdentifier(node) && used.add(node.text)));
  const [first, second] = parametersOf(code).map(({ name }) =>
    namesBoundBy(compiler, name).some((one) => used.has(one)),
  );
  return second !== undefined && first !== second;
}

/** What all trials of one use of a function share. */
export class Trials implements Setting {
  readonly site: Site;
  readonly classes: Classes;
  readonly clues: Clues;
  readonly fields = new Fields();
  readonly comparesWholes: boolean;
  readonly sandbox: Sandbox;
  readonly unrunnable = new Set<ts.Node>();
  readonly call: Call = { surroundings: undefined, isLiteralTie: false };
  readonly type: ts.Type;
  readonly namesOneSide: boolean;
  chain: readonly ChainStep[];
  /** Whether a filter that is not applied may keep out values that matter to the subject. */
  isDoubtful = false;

  constructor(site: Site) {
    const { classes, lifter, trusted, code, use } = site;
    this.site = site;
    this.classes = classes;
    this.chain = use.role === 'order' && use.call ? chainBefore(classes.compiler, use.call) : [];
    this.clues = cluesOf(
      classes.compiler,
      code,
      this.chain.map(({ callback }) => callback),
    );
    this.comparesWholes = use.role !== 'order';
    this.type = typeOfValues(site);
    this.namesOneSide = namesOneSide(site);
    this.sandbox = new Sandbox(lifter, {
      trusted,
      hooksOf: (snippet) => ({
        ...memberHooks(classes, this.call, snippet),
        // To an equality, a missing entry is a difference.
        ...beliefHooks(classes, this.call, use.role === 'order', snippet),
      }),
    });
  }

  /** The values are made after this step from now on. */
  giveUp(step: ChainStep): void {
    const index = this.chain.indexOf(step);
    if (index < 0) return;
    const lost = step.kind === 'map' ? this.chain.slice(0, index + 1) : [step];
    const { compiler } = this.classes;
    const mayMatter = ({ callback }: ChainStep): boolean => mayReadTheSame(compiler, callback, this.site.code);
    this.isDoubtful ||= lost.some((one) => one.kind === 'filter' && (step.kind === 'map' || mayMatter(one)));
    this.chain = this.chain.filter((other) => !lost.includes(other));
  }
}

export class Trial {
  readonly surroundings: Surroundings;
  readonly #trials: Trials;
  readonly #functions = new Map<ts.Node, (...args: unknown[]) => unknown>();

  constructor(trials: Trials, draw: Draw) {
    this.#trials = trials;
    this.surroundings = new Surroundings(trials, draw);
  }

  get choices(): ReadonlyMap<string, number> {
    return this.surroundings.scene.choices;
  }

  #run(node: ts.Node, args: readonly unknown[]): unknown {
    if (!this.#functions.has(node)) this.#functions.set(node, this.surroundings.bound(node));
    return this.#functions.get(node)?.(...args);
  }

  #within<T>(action: () => T): T {
    const { call } = this.#trials;
    call.surroundings = this.surroundings;
    call.isLiteralTie = false;
    return action();
  }

  /** Nothing if the value of this index does not reach the subject. */
  valueAt(index: number): { readonly value: unknown } | undefined {
    const trials = this.#trials;
    const { checker } = trials.classes.compiler;
    const { chain } = trials;
    const source = chain.some(({ kind }) => kind === 'map')
      ? checker.getTypeAtLocation(chain[0]?.list as ts.Node)
      : undefined;
    const type = source
      ? (checker.getNonNullableType(source).getNumberIndexType() ?? checker.getAnyType())
      : trials.type;
    let answer = metered(() => this.surroundings.scene.make(type, placeOfValue(index)));
    for (const step of chain) {
      if ('error' in answer) break;
      const { value } = answer;
      const { blindCalls } = this.surroundings.scene;
      const result = this.#within(() => metered(() => this.#run(step.callback, [value, 0, [value]])));
      if ('value' in result && step.kind === 'filter') answer = result.value ? answer : { error: DROPPED };
      else answer = result;
      const isBlind = step.kind === 'filter' && this.surroundings.scene.blindCalls > blindCalls;
      if (isBlind || ('error' in result && (stopIn(result) || !this.#functions.has(step.callback))))
        trials.giveUp(step);
    }
    // A sort puts what is undefined last, without asking.
    return 'value' in answer && (answer.value !== undefined || trials.site.use.role !== 'order') ? answer : undefined;
  }

  /** One member of a value. Nothing if it cannot be made. */
  read(record: object, key: string): { readonly value: unknown } | undefined {
    const answer = this.#within(() => metered(() => Reflect.get(record, key)));
    return 'value' in answer ? answer : undefined;
  }

  /** Up to `count` values on which the subject can be asked, by their indexes. */
  values(count: number): Map<number, unknown> {
    const values = new Map<number, unknown>();
    for (let index = 0; values.size < count && index < count * ATTEMPTS_PER_VALUE; index++) {
      const made = this.valueAt(index);
      if (made && this.ask(made.value, made.value)) values.set(index, made.value);
    }
    return values;
  }

  ask(a: unknown, b: unknown): Reply {
    const { call, clues, site } = this.#trials;
    const { scene } = this.surroundings;
    const { unparsedTexts, randomNumbers } = tally;
    scene.touched.clear();
    const answer = this.#within(() =>
      ask(site.use.role === 'order' ? 'order' : 'equals', () => this.#run(site.code, [a, b]), undefined),
    );
    const isUnparsed = tally.unparsedTexts > unparsedTexts && !clues.providesForUnparsed;
    if (isUnparsed || ('error' in answer && answer.error === DROPPED)) return undefined;
    // To break a tie at random is to say that either order will do.
    if (tally.randomNumbers > randomNumbers && site.use.role === 'order')
      return { value: 0, isLiteralTie: true, readsOneSide: false };
    const readsOneSide = scene.touched.has(a as object) !== scene.touched.has(b as object);
    const { isLiteralTie } = call;
    return 'value' in answer
      ? { value: answer.value, isLiteralTie, readsOneSide }
      : { error: answer.error, isLiteralTie, readsOneSide };
  }
}
