// The props that a component which is handed to `memo` uses.
import type { ts } from 'ts-morph';
import type { Compiler } from './compiler.js';
import {
  declarationAt,
  functionOf,
  isCode,
  lastName,
  parametersOf,
  visit,
  withoutWrapping,
  withWrapping,
} from './symbols.js';

export interface PropsRead {
  readonly keys: readonly string[];
  /** Whether it hands on the rest of its props, as in `<Row {...rest} />`, and those that it takes out before. */
  readonly passesOn: boolean;
  readonly withheld: readonly string[];
}

/** It may be wrapped, as by `forwardRef`. */
function componentIn(
  compiler: Compiler,
  wrapped: ts.Node | undefined,
  hops = 0,
): ts.FunctionLikeDeclaration | undefined {
  const { ts, checker } = compiler;
  const node = wrapped && hops < 4 ? withoutWrapping(compiler, wrapped) : undefined;
  if (node === undefined || isCode(compiler, node)) return node;
  if (ts.isCallExpression(node)) return componentIn(compiler, node.arguments[0], hops + 1);
  const { initializer } = (declarationAt(compiler, node) ?? {}) as Partial<ts.VariableDeclaration>;
  return functionOf(compiler, checker.getSymbolAtLocation(node)) ?? componentIn(compiler, initializer, hops + 1);
}

/** The type of the props as the component declares it, which holds even where React's own types are missing. */
export function propsTypeOf(compiler: Compiler, memo: ts.CallExpression): ts.Type | undefined {
  const { ts, checker } = compiler;
  const component = componentIn(compiler, memo.arguments[0]);
  const [props] = component ? parametersOf(component) : [];
  const holder = component && withWrapping(compiler, component).parent;
  const annotation =
    holder && ts.isVariableDeclaration(holder) ? (holder.type as ts.TypeReferenceNode | undefined) : undefined;
  const ofWrapper = holder && ts.isCallExpression(holder) ? holder.typeArguments?.at(-1) : undefined;
  const written = props?.type ?? annotation?.typeArguments?.[0] ?? ofWrapper ?? memo.typeArguments?.[0];
  return written ? checker.getTypeFromTypeNode(written) : props && checker.getTypeAtLocation(props);
}

export function propsReadBy(compiler: Compiler, memo: ts.CallExpression): PropsRead | undefined {
  const { ts } = compiler;
  const component = componentIn(compiler, memo.arguments[0]);
  if (component === undefined) return undefined;
  const [keys, withheld]: [string[], string[]] = [[], []];
  let passesOn = false;

  const usesOf = (declaration: ts.NamedDeclaration): ts.Node[] => {
    const uses: ts.Node[] = [];
    const name = declaration.name?.getText();
    visit(compiler, component, (node) => {
      const isUse =
        ts.isIdentifier(node) && node.text === name && node !== declaration.name && !ts.isTypeQueryNode(node.parent);
      if (isUse && declarationAt(compiler, node) === declaration) uses.push(withWrapping(compiler, node));
    });
    return uses;
  };

  const readProps = (
    holder: ts.ParameterDeclaration | ts.VariableDeclaration | ts.BindingElement,
    taken: readonly string[],
  ): void => {
    if (ts.isObjectBindingPattern(holder.name)) {
      const { elements } = holder.name;
      const keyOf = ({ propertyName, name }: ts.BindingElement): string => lastName(compiler, propertyName ?? name);
      const named = elements.filter(({ dotDotDotToken }) => !dotDotDotToken);
      keys.push(...named.filter((one) => !ts.isIdentifier(one.name) || usesOf(one).length > 0).map(keyOf));
      for (const rest of elements.filter((one) => !named.includes(one)))
        readProps(rest, [...taken, ...named.map(keyOf)]);
      return;
    }
    for (const use of usesOf(holder)) {
      const { parent } = use;
      if (ts.isPropertyAccessExpression(parent)) keys.push(parent.name.text);
      else if (ts.isElementAccessExpression(parent) && ts.isStringLiteralLike(parent.argumentExpression))
        keys.push(parent.argumentExpression.text);
      else if (ts.isVariableDeclaration(parent)) readProps(parent, taken);
      else {
        passesOn = true;
        withheld.push(...taken);
      }
    }
  };
  const [props] = parametersOf(component);
  if (props) readProps(props, []);
  return { keys: keys.filter(Boolean), passesOn, withheld };
}
