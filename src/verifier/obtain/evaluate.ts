// A copy of a file's exports, for a class that a module only names as a type, and so never loads.
import { createRequire } from 'node:module';
import type { ts } from 'ts-morph';
import { unlessItThrows } from '../../errors/unless-it-throws.js';
import { INERT } from '../subject/effect.js';
import type { Effects } from '../find/declarations/effects.js';
import { effectOfPackage, packageOf } from '../find/declarations/packages.js';
import type { Compiler } from '../find/declarations/compiler.js';
import { hasModifier } from '../find/declarations/symbols.js';

/** What runs while a file loads. */
function topLevelOf(compiler: Compiler, file: ts.SourceFile): ts.Node[] {
  const { ts } = compiler;
  const isValue = <T extends ts.Node>(node: T | undefined): node is T => node !== undefined && !ts.isFunctionLike(node);
  return file.statements.flatMap((node): ts.Node[] => {
    if (ts.isVariableStatement(node))
      return node.declarationList.declarations.map(({ initializer }) => initializer).filter(isValue);
    if (!ts.isClassDeclaration(node))
      return ts.isDeclarationStatement(node) || ts.isImportDeclaration(node) ? [] : [node];
    const statics = node.members.filter(
      (member) => hasModifier(compiler, member, ts.ModifierFlags.Static) || ts.isClassStaticBlockDeclaration(member),
    );
    return statics
      .map((member) =>
        ts.isClassStaticBlockDeclaration(member) ? member.body : (member as ts.PropertyDeclaration).initializer,
      )
      .filter(isValue);
  });
}

/** It gives nothing for a file that acts while it loads, or that needs a package which may. */
export function evaluator(compiler: Compiler, effects: Effects): (file: string) => object | undefined {
  const { ts, checker, program } = compiler;
  const modules = new Map<string, { exports: object }>();

  function requirePackage(specifier: string, from: string): object {
    if (effectOfPackage(packageOf(specifier) ?? specifier) !== INERT) throw new RangeError(`${specifier} may act.`);
    return createRequire(from)(specifier) as object;
  }

  function load(path: string): object {
    const file = program.getSourceFile(path) as ts.SourceFile;
    if (file.isDeclarationFile) return requirePackage(packageOf(path) ?? path, path);
    if (modules.has(path)) return modules.get(path)?.exports as object;
    if (effects.of(topLevelOf(compiler, file).map((root) => ({ root }))).grade === 'acts')
      throw new RangeError(`${path} acts.`);
    const imports = file.statements.flatMap((node) => (node as Partial<ts.ImportDeclaration>).moduleSpecifier ?? []);
    const importFrom = (specifier: string): object => {
      const node = imports.find((one) => (one as ts.StringLiteral).text === specifier);
      const source = node && checker.getSymbolAtLocation(node)?.valueDeclaration?.getSourceFile();
      return source && !source.isDeclarationFile ? load(source.fileName) : requirePackage(specifier, path);
    };
    const { experimentalDecorators = false, useDefineForClassFields = true } = program.getCompilerOptions();
    const compilerOptions = {
      module: ts.ModuleKind.CommonJS,
      target: ts.ScriptTarget.ES2022,
      esModuleInterop: true,
      experimentalDecorators,
      useDefineForClassFields,
    };
    const { outputText } = ts.transpileModule(file.text, { compilerOptions });
    const module = { exports: {} };
    modules.set(path, module);
    // eslint-disable-next-line @typescript-eslint/no-implied-eval -- the project's own source, as its runner would load it
    Reflect.apply(new Function('exports', 'require', 'module', outputText), undefined, [
      module.exports,
      importFrom,
      module,
    ]);
    return module.exports;
  }

  return (file) => unlessItThrows(() => load(file));
}
