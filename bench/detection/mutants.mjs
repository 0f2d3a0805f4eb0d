// Mechanical faults: each mutant differs from its class in one node of `equals`, `hashCode` or `compareTo`.
import { ts } from '../typescript.mjs';

const METHODS = ['equals', 'hashCode', 'compareTo'];
const OPERATORS = {
  '===': ['!==', '<=', '>='],
  '!==': ['===', '<', '>'],
  '<': ['<=', '>'],
  '>': ['>=', '<'],
  '<=': ['<', '>='],
  '>=': ['>', '<='],
  '&&': ['||'],
  '||': ['&&'],
  '+': ['-'],
  '-': ['+'],
  '*': ['/', '+'],
  '/': ['*'],
  '|': ['&'],
  '^': ['&'],
  '<<': ['>>'],
};
const CALLS = { every: 'some', some: 'every', toLowerCase: 'toUpperCase', min: 'max' };
const NEEDLESS_CALLS = ['toLowerCase', 'trim', 'normalize', 'sort', 'getTime'];

/** The texts that can stand in place of a node. */
function replacementsOf(node) {
  const text = node.getText();
  if (ts.isBinaryExpression(node)) {
    const [left, operator, right] = [node.left, node.operatorToken, node.right].map((part) => part.getText());
    if (operator === 'instanceof') return ['true'];
    const swapped = (OPERATORS[operator] ?? []).map((other) => `(${left}) ${other} (${right})`);
    return /^[&|+*^-]/.test(operator) && !operator.endsWith('=') ? [...swapped, left, right] : swapped;
  }
  if (ts.isConditionalExpression(node)) return [node.whenTrue.getText(), node.whenFalse.getText()];
  if (ts.isIfStatement(node.parent) && node.parent.thenStatement === node) return ['{}'];
  if (ts.isNumericLiteral(node)) return [text === '0' ? '1' : '0'];
  if (text === 'true' || text === 'false') return [String(text === 'false')];
  if (ts.isPrefixUnaryExpression(node)) return [node.operand.getText()];
  if (ts.isPropertyAccessExpression(node) && text.startsWith('other.') && ts.isIdentifier(node.expression))
    return [text.replace('other', 'this')];
  if (ts.isPropertyAccessExpression(node) && node.name.text === 'length') return [`(${text} - 1)`];
  if (ts.isCallExpression(node) && ts.isPropertyAccessExpression(node.expression)) {
    const { name, expression } = node.expression;
    const args = node.arguments.map((part) => part.getText()).join(', ');
    return [
      ...(CALLS[name.text] ? [`${expression.getText()}.${CALLS[name.text]}(${args})`] : []),
      ...(NEEDLESS_CALLS.includes(name.text) ? [expression.getText()] : []),
    ];
  }
  return [];
}

/** `{ method, change, source }` for each mutant of a class. */
export function mutantsOf(type) {
  const source = String(type);
  const [{ members }] = ts.createSourceFile('class.js', source, ts.ScriptTarget.Latest, true).statements;
  const mutants = [];
  for (const member of members.filter(({ name }) => METHODS.includes(name?.text))) {
    const visit = (node) => {
      for (const text of replacementsOf(node)) {
        const code = ts.isExpression(node) ? `(${text})` : text;
        mutants.push({
          method: member.name.text,
          change: `${node.getText()} → ${text}`.replace(/\s+/g, ' '),
          source: source.slice(0, node.getStart()) + code + source.slice(node.getEnd()),
        });
      }
      ts.forEachChild(node, visit);
    };
    ts.forEachChild(member.body, visit);
  }
  return mutants;
}
