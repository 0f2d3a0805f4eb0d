// What a function finds around it where it stands: the variables of the functions that hold it, and `this`.
import type { ts } from 'ts-morph';
import { type Answer } from '../../../errors/answer-of.js';
import { metered, stopIn, unwrap } from '../../subject/meter.js';
import { valuesAssignedTo } from '../../find/declarations/outside-state.js';
import {
  functionOf,
  hasModifier,
  isConstant,
  isLocal,
  isWithin,
  resolved,
  visit,
  withoutWrapping,
} from '../../find/declarations/symbols.js';
import { isEmpty, type Captured, type Sandbox } from '../../obtain/lifting/sandbox.js';
import { holding, type Variable } from '../../obtain/lifting/snippets.js';
import { placeOfCapture, type Draw, type Place } from './choices.js';
import { DROPPED } from './fields.js';
import { MADE, type Stage } from './maker.js';
import { Scene } from './scene.js';
import { admits, shapeOf } from './shapes.js';

/** What all surroundings of one subject have in common. */
export interface Setting extends Stage {
  readonly sandbox: Sandbox;
  /** The declarations that were tried, and whose values are made from their types from then on. */
  readonly unrunnable: Set<ts.Node>;
}

/** A table that starts empty is there to be filled by code that is not run. */
function isEmptyTable(value: unknown): boolean {
  return typeof value === 'object' && value !== null && !MADE.has(value) && isEmpty(value);
}

export class Surroundings {
  readonly scene: Scene;
  /** The variables that were made up, by their names. */
  readonly captures = new Map<string, unknown>();
  readonly #setting: Setting;
  readonly #isClosed: boolean;
  readonly #variables = new Map<ts.Symbol, Variable>();

  /** Without `draw` they are closed: the code has its constants and helpers, and is stopped where it needs more. */
  constructor(setting: Setting, draw: Draw | undefined) {
    this.#setting = setting;
    this.#isClosed = draw === undefined;
    this.scene = new Scene(setting, draw, (member, owner, place) => this.#realMember(member, owner, place));
  }

  /** The value of a function or another expression. */
  evaluate(node: ts.Node, self = this.#selfAt(node)): unknown {
    return this.#setting.sandbox.evaluate(node, this.#capturedBy(node), self);
  }

  /** A function, which is called on the `this` of its place. */
  bound(node: ts.Node): (...args: unknown[]) => unknown {
    const self = this.#selfAt(node);
    const code = this.evaluate(node, self) as (...args: unknown[]) => unknown;
    // A bound function hides its source from the search.
    return self === undefined ? code : code.bind(self);
  }

  /** What a name stands for inside a function. */
  variable(name: string, at: ts.Node): unknown {
    return this.#capturedBy(at)(name)?.get();
  }

  /** The value of one of the names that a declaration inside a function binds. */
  declare(declaration: ts.Node, name: string): unknown {
    return this.#setting.sandbox.declare(declaration, name, this.#capturedBy(declaration), this.#selfAt(declaration));
  }

  #selfAt(node: ts.Node): unknown {
    const { compiler } = this.#setting.classes;
    const { ts, checker } = compiler;
    if (!/\b(?:this|super)\b/.test(node.getText()) || ts.isClassLike(node)) return undefined;
    const isBinder = (one: ts.Node): boolean =>
      ts.isClassElement(one) || (ts.isFunctionLike(one) && !ts.isArrowFunction(one));
    const binder = ts.findAncestor(node, isBinder) as ts.Declaration | undefined;
    if (binder === undefined) return undefined;
    const { parent: owner } = binder;
    if (ts.isClassDeclaration(owner) && owner.name && hasModifier(compiler, binder, ts.ModifierFlags.Static))
      return this.#capturedBy(node)(owner.name.text)?.get() ?? this.#setting.sandbox.named(owner.name.text, owner);
    let word: ts.Node | undefined;
    visit(
      compiler,
      node,
      (one) =>
        (word ??=
          one.kind === ts.SyntaxKind.ThisKeyword && ts.findAncestor(one, isBinder) === binder ? one : undefined),
    );
    const type = ts.isClassDeclaration(owner)
      ? checker.getTypeAtLocation(owner)
      : word && checker.getTypeAtLocation(word);
    return type && this.#make('this', type);
  }

  #make(name: string, type: ts.Type): unknown {
    if (!this.captures.has(name)) this.captures.set(name, this.scene.make(type, placeOfCapture(name)));
    return this.captures.get(name);
  }

  #capturedBy(code: ts.Node): Captured {
    const { compiler } = this.#setting.classes;
    const { ts, checker } = compiler;
    return (name) => {
      const alias = checker.resolveName(
        name,
        code,
        ts.SymbolFlags.Value | ts.SymbolFlags.Alias | ts.SymbolFlags.ExportValue,
        false,
      );
      const symbol = alias && resolved(compiler, checker.getExportSymbolOfSymbol(alias));
      const declaration = symbol?.valueDeclaration;
      if (!symbol || !declaration || declaration.getSourceFile().isDeclarationFile || isWithin(declaration, code))
        return undefined;
      if (!isLocal(compiler, declaration) && !this.#isStore(declaration, name, code)) return undefined;
      if (!this.#variables.has(symbol))
        this.#variables.set(
          symbol,
          holding(this.#valueOf(declaration, name, this.#typeAtFirstUse(symbol, name, code))),
        );
      return this.#variables.get(symbol);
    };
  }

  /** Whether a variable of a module holds whatever the running application has put there. */
  #isStore(declaration: ts.Declaration, name: string, at: ts.Node): boolean {
    const { compiler } = this.#setting.classes;
    if (
      this.#isClosed ||
      !compiler.ts.isVariableDeclaration(declaration) ||
      hasModifier(compiler, declaration, compiler.ts.ModifierFlags.Ambient)
    )
      return false;
    if (
      !isConstant(compiler, declaration) &&
      valuesAssignedTo(compiler, declaration).some((value) => isLocal(compiler, value))
    )
      return true;
    return isEmptyTable(this.#setting.sandbox.named(name, at));
  }

  /** There the tests around the function have narrowed it, and the function's own have not. */
  #typeAtFirstUse(symbol: ts.Symbol, name: string, code: ts.Node): ts.Type {
    const { compiler } = this.#setting.classes;
    const { ts, checker } = compiler;
    let use: ts.Node | undefined;
    visit(
      compiler,
      code,
      (node) =>
        (use ??=
          ts.isIdentifier(node) && node.text === name && checker.getSymbolAtLocation(node) === symbol
            ? node
            : undefined),
    );
    return use ? checker.getTypeAtLocation(use) : checker.getTypeOfSymbol(symbol);
  }

  #valueOf(declaration: ts.Declaration, name: string, type: ts.Type): unknown {
    const { classes, unrunnable } = this.#setting;
    const { compiler } = classes;
    const { ts } = compiler;
    const whole = ts.isBindingElement(declaration) ? ts.walkUpBindingElementsAndPatterns(declaration) : declaration;
    if (!ts.isVariableDeclaration(whole) && !ts.isParameter(whole))
      return this.declare(
        functionOf(compiler, compiler.checker.getSymbolAtLocation(ts.getNameOfDeclaration(whole) ?? whole)) ?? whole,
        name,
      );
    const isFixed =
      ts.isVariableDeclaration(whole) &&
      (isConstant(compiler, whole) || valuesAssignedTo(compiler, whole).length === 0);
    if (!isFixed || !whole.initializer || !isLocal(compiler, whole) || unrunnable.has(whole))
      return this.#make(name, type);
    const code = whole === declaration && functionOf(compiler, compiler.checker.getSymbolAtLocation(whole.name));
    if (code) return this.evaluate(code);
    const answer = this.#attempt(whole.initializer, type, (around) => around.declare(whole, name));
    if (answer === undefined) unrunnable.add(whole);
    // The code may have returned early for such a value.
    return answer && admits(classes, type, answer.value) ? answer.value : this.#make(name, type);
  }

  /**
   * Runs an initializer. A primitive or a function may be worked out from made-up values, and then agrees with them. An
   * object that is would have nothing to do with the compared values, so it must be a constant.
   */
  #attempt(
    initializer: ts.Node,
    type: ts.Type,
    run: (around: Surroundings) => unknown,
  ): { readonly value: unknown } | undefined {
    const { classes } = this.#setting;
    const { ts, checker } = classes.compiler;
    const node = withoutWrapping(classes.compiler, initializer);
    const parts = type.isUnion() ? type.types : [type];
    const isObject = parts.some((part) => /^(?:record|list|map|tuple)$/.test(shapeOf(classes, part).kind));
    const isUnknown = type === checker.getAnyType() || shapeOf(classes, type).kind === 'open';
    const isWritten =
      ts.isObjectLiteralExpression(node) ||
      (ts.isArrayLiteralExpression(node) && !node.elements.some(ts.isSpreadElement));
    const mustBeConstant = (isObject || (isUnknown && ts.isCallOrNewExpression(node))) && !isWritten;
    const answer = metered(() =>
      run(mustBeConstant && !this.#isClosed ? new Surroundings(this.#setting, undefined) : this),
    );
    if (this.#isClosed && stopIn(answer)?.reason.kind === 'captures') unwrap(answer);
    return 'value' in answer && !isEmptyTable(answer.value) ? answer : undefined;
  }

  /** `this` and the compared values have their own methods. Any other object may be a service, and has made-up ones. */
  #realMember(member: ts.Symbol, owner: object, place: Place): { readonly value: unknown } | undefined {
    const { classes, unrunnable } = this.#setting;
    const { compiler } = classes;
    const { ts, checker } = compiler;
    const isOfSelf = place.path.startsWith('this.') && place.depth === 1;
    const declaration = member.valueDeclaration;
    if ((place.isCaptured && !isOfSelf) || !declaration || unrunnable.has(declaration)) return undefined;
    if (!isOfSelf && !ts.isClassLike(declaration.parent)) return undefined;
    const code = member.declarations?.find(ts.isGetAccessor) ?? functionOf(compiler, member);
    if (code?.body === undefined) {
      const { initializer } = declaration as ts.PropertyDeclaration;
      const isFixed = ts.isPropertyDeclaration(declaration) && valuesAssignedTo(compiler, declaration).length === 0;
      const isHidden =
        hasModifier(compiler, declaration, ts.ModifierFlags.Readonly | ts.ModifierFlags.Private) ||
        member.name.startsWith('#');
      if (!isOfSelf || !isFixed || !isHidden || !initializer) return undefined;
      const answer = this.#attempt(initializer, checker.getTypeOfSymbol(member), (around) =>
        around.evaluate(initializer),
      );
      if (answer === undefined) unrunnable.add(declaration);
      return answer;
    }
    const method = this.evaluate(code, owner) as (...args: unknown[]) => unknown;
    const call = (...args: unknown[]): unknown => {
      const answer: Answer = metered(() => method.apply(owner, args));
      const cause = stopIn(answer)?.reason.kind;
      const isOwnTrouble = isOfSelf && !(ts.isGetAccessor(code) && cause !== 'captures');
      if ('value' in answer || answer.error === DROPPED || isOwnTrouble || cause === 'acts' || cause === 'endless')
        return unwrap(answer);
      // It may have failed only because its fields are made up, or because its package is missing.
      unrunnable.add(declaration);
      throw DROPPED;
    };
    return { value: ts.isGetAccessor(code) ? call() : call };
  }
}
