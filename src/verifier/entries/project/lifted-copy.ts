// The private copy of a project that one subject is checked on, seen as the search by recipes needs it.
import type { ts } from 'ts-morph';
import type { DeclaredClass, Home } from '../../subject/declared.js';
import { type Answer } from '../../../errors/answer-of.js';
import { metered, stop, stopIn } from '../../subject/meter.js';
import type { Classes } from '../../find/declarations/classes.js';
import { packageOf } from '../../find/declarations/packages.js';
import { functionOf, isLocal, rootOf } from '../../find/declarations/symbols.js';
import { memberHooks } from '../../search/in-place/belief-hooks.js';
import { NO_CLUES } from '../../search/in-place/clues.js';
import { Fields } from '../../search/in-place/fields.js';
import { Surroundings } from '../../search/in-place/surroundings.js';
import { Sandbox } from '../../obtain/lifting/sandbox.js';
import type { NamedSubject } from './outcome.js';
import { programOf } from './source-program.js';

/** The package that a class's first ancestor outside the project comes from. */
function basePackageOf(classes: Classes, declared: DeclaredClass): string[] {
  const { compiler } = classes;
  const { ts, checker } = compiler;
  const base = declared.base();
  const origin = base && packageOf(base.home.file);
  if (base) return origin ? [origin] : basePackageOf(classes, base);
  // The base may have no types, or come of a mixin.
  const { heritageClauses = [] } = classes.symbolsOf(declared).symbol.valueDeclaration as ts.ClassLikeDeclaration;
  const written = [...heritageClauses].find(({ token }) => token === ts.SyntaxKind.ExtendsKeyword)?.types[0];
  const alias = written && checker.getSymbolAtLocation(rootOf(compiler, written.expression));
  const statement = ts.findAncestor(alias?.declarations?.[0], ts.isImportDeclaration);
  return [statement && packageOf((statement.moduleSpecifier as ts.StringLiteral).text)].filter(
    (name) => name !== undefined,
  );
}

export class LiftedCopy {
  readonly trustsMore: boolean;
  readonly #subject: NamedSubject;
  readonly #sandbox: Sandbox;
  readonly #surroundings: Surroundings;
  readonly #answers = new Map<Home, Answer>();

  constructor(subject: NamedSubject, trust: readonly string[]) {
    const { classes } = subject;
    const { lifter } = programOf(subject);
    const trusted = [...trust, ...(subject.kind === 'class' ? basePackageOf(classes, subject.declared) : [])];
    const call: { surroundings: Surroundings | undefined } = { surroundings: undefined };
    const sandbox = new Sandbox(lifter, { trusted, hooksOf: (snippet) => memberHooks(classes, call, snippet) });
    const setting = {
      classes,
      sandbox,
      clues: NO_CLUES,
      fields: new Fields(),
      comparesWholes: true,
      unrunnable: new Set<ts.Node>(),
    };
    this.trustsMore = trusted.length > trust.length;
    this.#subject = subject;
    this.#sandbox = sandbox;
    this.#surroundings = call.surroundings = new Surroundings(setting, undefined);
  }

  /** The class or function, or what stopped it. */
  at(home: Home): Answer {
    if (!this.#answers.has(home)) {
      const answer = metered(() => this.#lift(home));
      const isOwnError = 'error' in answer && !stopIn(answer);
      this.#answers.set(
        home,
        isOwnError ? metered(() => stop({ kind: 'broken', what: home.name, error: answer.error })) : answer,
      );
    }
    return this.#answers.get(home) as Answer;
  }

  holderOf({ file, exportedAs = [] }: Home): unknown {
    return exportedAs.length > 1 ? this.#exported(file, exportedAs.slice(0, -1)) : undefined;
  }

  #exported(file: string, [first = '', ...keys]: readonly string[]): unknown {
    return keys.reduce((holder, key) => (holder as Record<string, unknown>)[key], this.#sandbox.exported(file, first));
  }

  #lift(home: Home): unknown {
    const { classes } = this.#subject;
    const { compiler } = classes;
    const { ts } = compiler;
    if (home.exportedAs) return this.#exported(home.file, home.exportedAs);
    if (home === this.#subject.home && this.#subject.kind !== 'class')
      return this.#surroundings.bound(this.#subject.node);
    const symbol = classes.exports.symbolAt(home);
    const written = symbol?.valueDeclaration;
    const declaration = written && ts.isClassExpression(written) ? written.parent : written;
    const name = declaration && ts.getNameOfDeclaration(declaration as ts.Declaration)?.getText();
    if (!declaration || !name || declaration.getSourceFile().isDeclarationFile) return undefined;
    if (!ts.isClassDeclaration(declaration) && !ts.isVariableDeclaration(declaration) && !functionOf(compiler, symbol))
      return undefined;
    return isLocal(compiler, declaration)
      ? this.#surroundings.variable(name, declaration)
      : this.#sandbox.named(name, declaration);
  }
}
