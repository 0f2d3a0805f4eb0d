// What a function does beside giving a result, by its source and that of all that it names.
import type { ts } from 'ts-morph';
import { effectOfGlobal, INERT, isHarmlessMethod, worseOf, type Effect } from '../../subject/effect.js';
import {
  isCacheOf,
  isOutside,
  isStore,
  numbersObjects,
  valuesAssignedTo,
  writeTargetOf,
  type Frame,
} from './outside-state.js';
import { implicitCallsOf, isTargetRead, memberAt, specifierBehind } from './call-targets.js';
import { effectOfImport, harmOf } from './package-members.js';
import { effectOfPackage, packageOf } from './packages.js';
import type { Compiler } from './compiler.js';
import { declarationAt, hasModifier, isStandard, isWithin, resolved, withoutWrapping } from './symbols.js';

/** Beyond this many functions, the rest counts as unseen. */
const MOST_FRAMES = 500;
const QUESTION = /^(?:equals|isEqual|compareTo|hashCode|toString|same\w+As)$/;

/** What one function does itself, and the code that it goes on to. */
interface EffectScan {
  effect: Effect;
  readonly next: Frame[];
  /** The classes that it makes. */
  readonly made: ts.Type[];
}

export class Effects {
  readonly #compiler: Compiler;
  readonly #trusted: readonly string[];
  readonly #heirsOf: (type: ts.Type) => readonly ts.Type[];
  readonly #readings = new Map<ts.Node, Map<string, EffectScan>>();
  readonly #constructions = new Map<ts.Type, Effect>();
  readonly #numbers = new Map<unknown, number>();

  constructor(compiler: Compiler, trusted: readonly string[], heirsOf: (type: ts.Type) => readonly ts.Type[]) {
    this.#compiler = compiler;
    this.#trusted = trusted;
    this.#heirsOf = heirsOf;
  }

  /** The declarations of a function or a member that have code, as opposed to its overloads. */
  codeOf(symbol: ts.Symbol | undefined): ts.Node[] {
    return (symbol?.declarations ?? []).flatMap((node): ts.Node[] => {
      if (this.#compiler.ts.isBindingElement(node))
        return [this.#compiler.ts.walkUpBindingElementsAndPatterns(node).initializer ?? []].flat();
      const { body, initializer, expression } = node as Partial<Record<'body' | 'initializer' | 'expression', ts.Node>>;
      if (node.getSourceFile().isDeclarationFile || this.#compiler.ts.isModuleDeclaration(node)) return [];
      const value =
        initializer ?? expression ?? (this.#compiler.ts.isShorthandPropertyAssignment(node) ? node.name : undefined);
      return body ? [node] : value ? [withoutWrapping(this.#compiler, value)] : [];
    });
  }

  of(frames: readonly Frame[]): Effect {
    const queue = new Set(frames.map((frame) => this.#read(frame)));
    let effect = INERT;
    for (const reading of queue) {
      if (queue.size > MOST_FRAMES) return worseOf(effect, { grade: 'unseen', cause: 'calls too much to follow' });
      // A constructor that would be run on its own may be run by a factory too.
      const constructions = reading.made
        .map((type) => this.ofConstruction(type))
        .filter(({ grade }) => grade === 'acts');
      effect = constructions.reduce(worseOf, worseOf(effect, reading.effect));
      if (effect.grade === 'acts') break;
      for (const frame of reading.next) queue.add(this.#read(frame));
    }
    return effect;
  }

  /** The constructors and the initial values of the fields, those of the ancestors too. */
  ofConstruction(self: ts.Type): Effect {
    const { ts, checker } = this.#compiler;
    const codeIn = (type: ts.Type | undefined): ts.Node[] =>
      (type?.getSymbol()?.declarations ?? []).filter(ts.isClassLike).flatMap((node) => {
        const own = node.members.flatMap((member): ts.Node[] => {
          if (ts.isConstructorDeclaration(member)) return member.body ? [member] : [];
          const value =
            ts.isPropertyDeclaration(member) && !hasModifier(this.#compiler, member, ts.ModifierFlags.Static)
              ? member.initializer
              : undefined;
          return value && !ts.isFunctionLike(value) ? [value] : [];
        });
        const base = node.heritageClauses?.find(({ token }) => token === ts.SyntaxKind.ExtendsKeyword)?.types[0];
        return [...own, ...(base ? [base.expression, ...codeIn(checker.getTypeAtLocation(base))] : [])];
      });
    if (!this.#constructions.has(self)) {
      this.#constructions.set(self, INERT);
      this.#constructions.set(self, this.of(codeIn(self).map((root) => ({ root, self }))));
    }
    return this.#constructions.get(self) as Effect;
  }

  #read(frame: Frame): EffectScan {
    const { root, self, isThisOutside, outsideParameters } = frame;
    if (!this.#numbers.has(self)) this.#numbers.set(self, this.#numbers.size);
    const key = `${this.#numbers.get(self)} ${isThisOutside === true} ${String(outsideParameters ?? '')}`;
    const known = this.#readings.get(root) ?? new Map<string, EffectScan>();
    this.#readings.set(root, known);
    if (!known.has(key)) {
      const reading: EffectScan = { effect: INERT, next: [], made: [] };
      this.#visit(root, frame, reading);
      known.set(key, reading);
    }
    return known.get(key) as EffectScan;
  }

  #visit(node: ts.Node, frame: Frame, reading: EffectScan): void {
    const { ts } = this.#compiler;
    const note = (effect: Effect | undefined): void => void (reading.effect = worseOf(reading.effect, effect ?? INERT));
    if ((ts.isTypeNode(node) && !ts.isExpressionWithTypeArguments(node)) || ts.isInterfaceDeclaration(node)) return;
    if (ts.isDecorator(node))
      return note(node.parent === frame.root ? { grade: 'unseen', cause: 'has a decorator' } : INERT);
    if ([ts.SyntaxKind.AsyncKeyword, ts.SyntaxKind.AwaitExpression, ts.SyntaxKind.ImportKeyword].includes(node.kind))
      note({ grade: 'acts', cause: 'is asynchronous' });
    else if (ts.isIdentifier(node)) note(this.#ofName(node, frame, reading));
    else if (ts.isPropertyAccessExpression(node)) note(this.#ofMember(node, frame, reading));
    else if (ts.isNewExpression(node)) reading.made.push(this.#instanceMadeBy(node));
    else if (ts.isCallExpression(node)) note(this.#ofCall(node, frame, reading));
    this.#follow(
      implicitCallsOf(this.#compiler, node).flatMap((symbol) => this.codeOf(symbol)),
      node,
      frame,
      reading,
    );
    const harm = harmOf(this.#compiler, node);
    note(harm && { grade: 'acts', cause: `uses ${harm.what}` });
    note(this.#ofWrite(writeTargetOf(this.#compiler, node), frame));
    ts.forEachChild(node, (child) => this.#visit(child, frame, reading));
  }

  #instanceMadeBy({ expression }: ts.NewExpression): ts.Type {
    const { checker } = this.#compiler;
    const type = checker.getTypeAtLocation(expression);
    return type.getSymbol() ? checker.getDeclaredTypeOfSymbol(type.getSymbol() as ts.Symbol) : type;
  }

  #ofCall(node: ts.CallExpression, frame: Frame, reading: EffectScan): Effect | undefined {
    const { ts, checker } = this.#compiler;
    const callee = withoutWrapping(this.#compiler, node.expression);
    const code = declarationAt(this.#compiler, callee);
    // With a source, the function shows for itself whether it is asynchronous.
    const isUnread = code !== undefined && !isStandard(code) && !('body' in code && code.body);
    if (isUnread && checker.getTypeAtLocation(node).getProperty('then'))
      return { grade: 'acts', cause: 'is asynchronous' };
    if (ts.isElementAccessExpression(callee))
      this.#follow(this.codeOf(memberAt(this.#compiler, callee)), callee, frame, reading, frame.self);
    return isTargetRead(this.#compiler, callee, frame)
      ? undefined
      : { grade: 'unread', cause: `calls ${callee.getText()}, which could be any code` };
  }

  #ofWrite(target: ts.Node | undefined, frame: Frame): Effect | undefined {
    const { ts } = this.#compiler;
    const node = target && withoutWrapping(this.#compiler, target);
    if (node === undefined) return undefined;
    const holder =
      ts.isPropertyAccessExpression(node) || ts.isElementAccessExpression(node) ? node.expression : undefined;
    const declaration = declarationAt(this.#compiler, holder ? withoutWrapping(this.#compiler, holder) : node);
    // A local variable may be given another value, whatever it holds.
    const isRebound =
      holder === undefined && ts.isBinaryExpression(node.parent) && declaration && isWithin(declaration, frame.root);
    // A pattern's position is no state of the program's.
    if (
      isRebound ||
      node.getText().endsWith('.lastIndex') ||
      (holder && declaration && isCacheOf(this.#compiler, declaration, frame.root))
    )
      return undefined;
    if (/Unary/.test(ts.SyntaxKind[node.parent.kind]) && numbersObjects(this.#compiler, frame.root)) return undefined;
    const isCounter =
      holder === undefined &&
      declaration !== undefined &&
      isWithin(declaration, frame.root) &&
      !ts.isCallExpression(node.parent);
    return !isCounter && isOutside(this.#compiler, node, frame)
      ? { grade: 'writes', cause: `changes ${(holder ?? node).getText()}` }
      : undefined;
  }

  #follow(code: readonly ts.Node[], use: ts.Node, frame: Frame, reading: EffectScan, self?: ts.Type): void {
    const { ts } = this.#compiler;
    const args = ts.isCallExpression(use.parent) && use.parent.expression === use ? use.parent.arguments : [];
    const outsideParameters = [...args.keys()].filter((index) =>
      isOutside(this.#compiler, args[index] as ts.Node, frame),
    );
    const isThisOutside = ts.isPropertyAccessExpression(use) && isOutside(this.#compiler, use.expression, frame);
    for (const root of code)
      if (!isWithin(root, frame.root)) reading.next.push({ root, self, isThisOutside, outsideParameters });
  }

  #ofStore(declaration: ts.Declaration, name: string, frame: Frame): Effect | undefined {
    const isRead = isStore(this.#compiler, declaration) && !isCacheOf(this.#compiler, declaration, frame.root);
    return isRead ? { grade: 'unseen', cause: `depends on what ${name} holds` } : undefined;
  }

  #ofName(node: ts.Identifier, frame: Frame, reading: EffectScan): Effect | undefined {
    const { ts, checker } = this.#compiler;
    const { parent } = node;
    const isShorthand = ts.isShorthandPropertyAssignment(parent);
    const { name, propertyName, label } = parent as { name?: ts.Node; propertyName?: ts.Node; label?: ts.Node };
    if (!isShorthand && [name, propertyName, label].includes(node)) return undefined;
    const member = ts.isPropertyAccessExpression(parent) ? parent.name : undefined;
    const alias = isShorthand ? checker.getShorthandAssignmentValueSymbol(parent) : checker.getSymbolAtLocation(node);
    const symbol = alias && resolved(this.#compiler, alias);
    const declaration = symbol?.valueDeclaration;
    if (declaration && isWithin(declaration, frame.root)) return undefined;

    const file = declaration?.getSourceFile();
    const specifier = alias && (!file || file.isDeclarationFile) ? specifierBehind(this.#compiler, alias) : undefined;
    if (specifier !== undefined)
      return effectOfImport(this.#compiler, member ? parent : node, specifier, this.#trusted);
    if (!declaration || file?.isDeclarationFile || hasModifier(this.#compiler, declaration, ts.ModifierFlags.Ambient))
      return effectOfGlobal(node.text, member?.text);
    // Of an object, only the member that is taken counts, if the compiler knows which that is.
    const isCalled = ts.isCallExpression(parent) && parent.expression === node;
    const code = [...this.codeOf(symbol), ...(isCalled ? valuesAssignedTo(this.#compiler, declaration) : [])];
    const taken = member && checker.getSymbolAtLocation(member)?.declarations?.[0];
    if (!taken || /^(?:call|apply|bind)$/.test(member.text)) this.#follow(code, node, frame, reading);
    return this.#ofStore(declaration, node.text, frame);
  }

  #ofMember(node: ts.PropertyAccessExpression, frame: Frame, reading: EffectScan): Effect | undefined {
    const { ts, checker } = this.#compiler;
    const { text: name } = node.name;
    const isCalled = ts.isCallExpression(node.parent) && node.parent.expression === node;
    const isOwn =
      node.expression.kind === ts.SyntaxKind.ThisKeyword || node.expression.kind === ts.SyntaxKind.SuperKeyword;
    const receiver = (isOwn && frame.self) || checker.getNonNullableType(checker.getTypeAtLocation(node.expression));
    const named =
      (node.expression.kind === ts.SyntaxKind.ThisKeyword && frame.self?.getProperty(name)) ||
      checker.getSymbolAtLocation(node.name);
    const symbol = named && resolved(this.#compiler, named);
    const [declaration] = symbol?.declarations ?? [];
    const unseen: Effect = { grade: 'unseen', cause: `calls ${name}(), whose source is out of sight` };
    const passedOn =
      named && !declaration?.getSourceFile().isDeclarationFile && !symbol?.valueDeclaration
        ? specifierBehind(this.#compiler, named)
        : undefined;
    if (passedOn !== undefined) return effectOfImport(this.#compiler, node, passedOn, this.#trusted);
    if (declaration === undefined)
      return isCalled && !isHarmlessMethod(name) && !this.#isOfKnownCode(node) ? unseen : undefined;
    const file = declaration.getSourceFile();
    if (isStandard(declaration)) return undefined;
    if (file.isDeclarationFile)
      return isCalled ? effectOfPackage(packageOf(file.fileName) ?? `${name}()`, this.#trusted) : undefined;

    const code = this.codeOf(symbol).filter((root) => isCalled || ts.isFunctionLike(root));
    // A getter runs only where it is read, and a setter only where it is assigned to.
    const isAssigned = ts.isBinaryExpression(node.parent) && writeTargetOf(this.#compiler, node.parent) === node;
    this.#follow(
      code.filter((root) => (isAssigned ? !ts.isGetAccessor(root) : !ts.isSetAccessor(root))),
      node,
      frame,
      reading,
      receiver,
    );
    // Any of the project's classes may stand behind an interface, or override a method.
    const made = (declarationAt(this.#compiler, node.expression) as Partial<ts.VariableDeclaration> | undefined)
      ?.initializer;
    const heirs = isCalled && !(isOwn && code.length > 0) ? this.#heirsOf(receiver) : [];
    for (const heir of isCalled && made ? [checker.getTypeAtLocation(made), ...heirs] : heirs)
      this.#follow(this.codeOf(heir.getProperty(name)), node, frame, reading, heir);
    if (!isCalled || code.length > 0) return this.#ofStore(declaration, name, frame);
    const assigned = valuesAssignedTo(this.#compiler, declaration);
    this.#follow(assigned, node, frame, reading, receiver);
    const isAbstract = hasModifier(this.#compiler, declaration, ts.ModifierFlags.Abstract) && heirs.length > 0;
    if (isAbstract || QUESTION.test(name) || this.#isOfKnownCode(node)) return undefined;
    // A callback that gives an answer is the verifier's own, or has just been followed. Any other is a service.
    const answers = !(checker.getTypeAtLocation(node.parent).flags & (ts.TypeFlags.Void | ts.TypeFlags.Undefined));
    const isCallback = answers && !(symbol && symbol.flags & ts.SymbolFlags.Method);
    return isCallback && (assigned.length > 0 || !isOutside(this.#compiler, node.expression, frame))
      ? undefined
      : unseen;
  }

  /** A call on a global or an import that the compiler cannot resolve is judged by that name. */
  #isOfKnownCode(node: ts.PropertyAccessExpression): boolean {
    const { ts } = this.#compiler;
    let start: ts.Node = node;
    while (ts.isPropertyAccessExpression(start) || ts.isCallExpression(start) || ts.isNewExpression(start))
      start = withoutWrapping(this.#compiler, start.expression);
    const declaration = declarationAt(this.#compiler, start);
    return (
      ts.isIdentifier(start) && (!declaration || hasModifier(this.#compiler, declaration, ts.ModifierFlags.Ambient))
    );
  }
}
