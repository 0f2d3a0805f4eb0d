// What a file or a namespace declares, imports and exports, by its syntax alone.
import type { ts } from 'ts-morph';
import type { Compiler } from '../../find/declarations/compiler.js';
import { hasModifier } from '../../find/declarations/symbols.js';

/** An export of another module, or with the name `*` that whole module. */
export interface Imported {
  readonly specifier: string;
  readonly name: string;
}

export type Block = ts.SourceFile | ts.ModuleBlock | ts.ModuleDeclaration;

export interface Outline {
  /** A name may have several declarations, as a class and a namespace do that are merged. */
  readonly declarations: Map<string, ts.Node[]>;
  readonly imports: Map<string, Imported>;
  /** Each export is a name of the block's own, or passes on another module's. */
  readonly exports: Map<string, string | Imported>;
  /** The modules of `export *`, and those that are imported only to be run. */
  readonly passedOn: string[];
  readonly importedToRun: string[];
  /** The statements that declare nothing. */
  readonly actions: ts.Statement[];
}

/** The name of a default export that has none. No code can name it. */
export const DEFAULT = 'default';

export function namesBoundBy(compiler: Compiler, name: ts.BindingName): string[] {
  if (compiler.ts.isIdentifier(name)) return [name.text];
  return [...name.elements].flatMap((element) => ('name' in element ? namesBoundBy(compiler, element.name) : []));
}

function readImport({ ts }: Compiler, node: ts.ImportDeclaration, { imports, importedToRun }: Outline): void {
  const { text: specifier } = node.moduleSpecifier as ts.StringLiteral;
  const { name, namedBindings: bindings } = node.importClause ?? {};
  if (!node.importClause) importedToRun.push(specifier);
  if (name) imports.set(name.text, { specifier, name: DEFAULT });
  if (bindings && ts.isNamespaceImport(bindings)) imports.set(bindings.name.text, { specifier, name: '*' });
  else
    for (const one of bindings?.elements ?? [])
      imports.set(one.name.text, { specifier, name: (one.propertyName ?? one.name).text });
}

function readExport({ ts }: Compiler, node: ts.ExportDeclaration, { exports, passedOn }: Outline): void {
  const specifier = (node.moduleSpecifier as ts.StringLiteral | undefined)?.text;
  const { exportClause: clause } = node;
  const sourceOf = (name: string): string | Imported => (specifier === undefined ? name : { specifier, name });
  if (clause === undefined) passedOn.push(specifier as string);
  else if (ts.isNamespaceExport(clause)) exports.set(clause.name.text, sourceOf('*'));
  else
    for (const one of clause.elements)
      if (!one.isTypeOnly) exports.set(one.name.text, sourceOf((one.propertyName ?? one.name).text));
}

function readStatement(compiler: Compiler, node: ts.Statement, outline: Outline): void {
  const { ts } = compiler;
  const has = (flags: ts.ModifierFlags): boolean => hasModifier(compiler, node as ts.DeclarationStatement, flags);
  const declare = (name: string, declaration: ts.Node): void => {
    outline.declarations.set(name, [...(outline.declarations.get(name) ?? []), declaration]);
    // In `namespace A.B`, B is exported without the word.
    if (has(ts.ModifierFlags.Export) || ts.isExportAssignment(node) || ts.isModuleDeclaration(node.parent))
      outline.exports.set(has(ts.ModifierFlags.Default) ? DEFAULT : name, name);
  };
  if (has(ts.ModifierFlags.Ambient) || ts.isInterfaceDeclaration(node) || ts.isTypeAliasDeclaration(node)) return;
  if (ts.isImportDeclaration(node)) readImport(compiler, node, outline);
  else if (ts.isExportDeclaration(node)) {
    if (!node.isTypeOnly) readExport(compiler, node, outline);
  } else if (ts.isExportAssignment(node)) declare(DEFAULT, node.expression);
  else if (ts.isImportEqualsDeclaration(node)) {
    const { moduleReference: reference } = node;
    if (!ts.isExternalModuleReference(reference)) return declare(node.name.text, reference);
    outline.imports.set(node.name.text, { specifier: (reference.expression as ts.StringLiteral).text, name: '*' });
    if (has(ts.ModifierFlags.Export)) outline.exports.set(node.name.text, node.name.text);
  } else if (ts.isVariableStatement(node)) {
    for (const one of node.declarationList.declarations)
      for (const name of namesBoundBy(compiler, one.name)) declare(name, one);
  } else if (ts.isFunctionDeclaration(node)) {
    if (node.body) declare(node.name?.text ?? DEFAULT, node);
  } else if (ts.isClassDeclaration(node) || ts.isEnumDeclaration(node) || ts.isModuleDeclaration(node))
    declare(node.name?.text ?? DEFAULT, node);
  else outline.actions.push(node);
}

const outlines = new WeakMap<Block, Outline>();

export function outlineOf(compiler: Compiler, block: Block): Outline {
  const known = outlines.get(block);
  if (known) return known;
  const outline: Outline = {
    ...{ declarations: new Map(), imports: new Map(), exports: new Map() },
    ...{ passedOn: [], importedToRun: [], actions: [] },
  };
  const statements = compiler.ts.isModuleDeclaration(block) ? [block.body as ts.ModuleDeclaration] : block.statements;
  for (const node of statements) readStatement(compiler, node, outline);
  outlines.set(block, outline);
  return outline;
}

/** The block that holds a namespace's declarations. That of `A` in `namespace A.B` is its own declaration. */
export function blockOf({ ts }: Compiler, namespace: ts.ModuleDeclaration): Block {
  return namespace.body && ts.isModuleBlock(namespace.body) ? namespace.body : namespace;
}
