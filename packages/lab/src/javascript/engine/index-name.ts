import type { AnyNode } from 'acorn';

/**
 * The variable or field that an index is made from: `i` in `i++`, and `%.front` in
 * `(this.front + 1) % n`. The dot marks a field, and the `%` one that is wrapped.
 */
export function indexName(node: AnyNode): string | undefined {
  switch (node.type) {
    case 'Identifier':
      return node.name;
    case 'MemberExpression': {
      const { computed, property } = node;
      return !computed && 'name' in property && property.name !== 'length'
        ? `.${property.name}`
        : undefined;
    }
    case 'ParenthesizedExpression':
      return indexName(node.expression);
    case 'UpdateExpression':
      return indexName(node.argument);
    case 'AssignmentExpression':
      return indexName(node.left);
    case 'BinaryExpression':
      if (node.operator === '%') return indexName(node.left)?.replace(/^%?/, '%');
      return /^[-+]$/.test(node.operator) ? indexName(node.left) : undefined;
    default:
      return undefined;
  }
}
