import type { AnyNode, Function as FunctionNode, Pattern } from 'acorn';
import type { Site } from '../../trace/recording.js';

/** More would not fit on screen, and each costs code at every statement. */
const MOST_VARIABLES = 20;

export const isFunction = (node: AnyNode): node is AnyNode & FunctionNode =>
  /^(FunctionDeclaration|FunctionExpression|ArrowFunctionExpression)$/.test(node.type);

export function childrenOf(node: AnyNode): AnyNode[] {
  const isNode = (value: unknown): value is AnyNode => typeof (value as AnyNode)?.type === 'string';
  return Object.values(node).flat().filter(isNode);
}

/** Whether a node holds one that passes, outside any function in it. */
export const holds = (node: AnyNode, passes: (node: AnyNode) => boolean): boolean =>
  passes(node) || (!isFunction(node) && childrenOf(node).some((child) => holds(child, passes)));

interface Binding {
  name: string;
  /** Where it is declared, which is also its identity. */
  id: number;
}

function bindingsIn(pattern: Pattern | null | undefined): Binding[] {
  switch (pattern?.type) {
    case 'Identifier':
      return [{ name: pattern.name, id: pattern.start }];
    case 'ArrayPattern':
      return pattern.elements.flatMap(bindingsIn);
    case 'ObjectPattern':
      return pattern.properties.flatMap((part) => bindingsIn('value' in part ? part.value : part));
    case 'AssignmentPattern':
      return bindingsIn(pattern.left);
    case 'RestElement':
      return bindingsIn(pattern.argument);
    default:
      return [];
  }
}

/** A function, a module or the `WeakMap` of a private field is part of the program, and none of its data. */
function isMachinery(value: AnyNode): boolean {
  if (!('callee' in value)) return isFunction(value);
  return value.callee.type === 'Identifier' && /^(require|WeakMap)$/.test(value.callee.name);
}

/** The variables that a statement declares. */
function declaredBy(node: AnyNode | null | undefined, hoisted: boolean): Binding[] {
  if (node?.type === 'ExportNamedDeclaration') return declaredBy(node.declaration, hoisted);
  if (node?.type !== 'VariableDeclaration' || (node.kind === 'var') !== hoisted) return [];
  return node.declarations.flatMap(({ id, init }) =>
    init && isMachinery(init) ? [] : bindingsIn(id),
  );
}

const hoistedIn = (node: AnyNode): Binding[] =>
  childrenOf(node).flatMap((child) => {
    if (isFunction(child)) return [];
    return child.type === 'VariableDeclaration' ? declaredBy(child, true) : hoistedIn(child);
  });

export const within = (node: AnyNode): AnyNode[] => [node, ...childrenOf(node).flatMap(within)];

/** The globals that are made by assigning to a name with no `let`. */
function undeclaredIn(program: AnyNode): Binding[] {
  const nodes = within(program);
  const declared = nodes.flatMap((node) => {
    if (isFunction(node)) return [node.id, ...node.params];
    return node.type === 'VariableDeclarator' ? [node.id] : [];
  });
  const names = new Set(declared.flatMap(bindingsIn).map(({ name }) => name));
  return nodes.flatMap((node) => {
    if (node.type !== 'AssignmentExpression' || isFunction(node.right)) return [];
    const made = bindingsIn(node.left).filter(({ name }) => !names.has(name));
    for (const { name } of made) names.add(name);
    // Below zero, it is in scope everywhere.
    return made.map(({ name, id }) => ({ name, id: -id - 1 }));
  });
}

function ownBindings(node: AnyNode): Binding[] {
  if (isFunction(node)) {
    const self =
      node.type === 'ArrowFunctionExpression' ? [] : [{ name: 'this', id: -node.start - 1 }];
    return [...self, ...node.params.flatMap(bindingsIn), ...hoistedIn(node)];
  }
  if (node.type === 'CatchClause') return bindingsIn(node.param);
  const statements =
    node.type === 'SwitchStatement'
      ? node.cases.flatMap((one) => one.consequent)
      : childrenOf(node);
  const scoped = /^(Program|BlockStatement|StaticBlock|SwitchStatement|For.*)$/.test(node.type);
  return [
    ...(node.type === 'Program' ? [...undeclaredIn(node), ...hoistedIn(node)] : []),
    ...(scoped ? statements.flatMap((child) => declaredBy(child, false)) : []),
  ];
}

const known = new WeakMap<AnyNode, Binding[]>();

/** The variables in scope at `position`, within some nested nodes, the outermost first. */
export function variablesAt(ancestors: AnyNode[], position: number): Site['variables'] {
  const found = new Map<string, Site['variables'][number]>();
  const inFunction = ancestors.findLastIndex(isFunction);
  for (let depth = ancestors.length - 1; depth >= 0; depth--) {
    const node = ancestors[depth]!;
    if (!known.has(node)) known.set(node, ownBindings(node));
    const running = depth >= inFunction;
    // A function may be called after the rest of the code around it has run.
    const visible = known.get(node)!.filter(({ id }) => !running || id < position);
    const room = MOST_VARIABLES - found.size;
    for (const { name, id } of room > 0 ? visible.slice(-room) : []) {
      if (!found.has(name)) found.set(name, { name, id, local: running && inFunction >= 0 });
    }
  }
  return [...found.values()];
}

/**
 * The variables that functions within the last of the `ancestors` use, and so keep alive. Those of
 * the program itself are left out, as they are alive anyway.
 */
export function capturedIn(ancestors: AnyNode[], body: AnyNode): Site['variables'] {
  const inner = (node: AnyNode): AnyNode[] =>
    isFunction(node) ? within(node) : childrenOf(node).flatMap(inner);
  const used = new Set(inner(body).map((node) => node.type === 'Identifier' && node.name));
  if (!used.size) return [];
  return variablesAt([...ancestors.slice(1), body], Infinity).filter(({ name }) => used.has(name));
}
