/*
 * Adds calls to the tracer. Text is only inserted, never moved, so every line keeps its number, and
 * no statement is wrapped in a way that changes what it declares or what a label means.
 */
import type { AnyNode, ClassBody, Function as FunctionNode, MemberExpression } from 'acorn';
import MagicString from 'magic-string';
import type { Job } from '../../trace/language.js';
import { TRACER, type TracedSite as Site } from '../protocol.js';
import { indexName } from './index-name.js';
import { unwrapModule } from './modules.js';
import { parse } from './parse.js';
import { childrenOf, holds, isFunction, variablesAt } from './scopes.js';

const FRAME = `${TRACER}frame`;

const mayMutate = (node: AnyNode) =>
  /^(Call|New|TaggedTemplate|Await|Yield)Expression$/.test(node.type) ||
  (node.type === 'UnaryExpression' && node.operator === 'delete') ||
  (node.type === 'AssignmentExpression' && node.left.type !== 'Identifier') ||
  (node.type === 'UpdateExpression' && node.argument.type !== 'Identifier');

const awaits = (node: AnyNode) =>
  node.type === 'AwaitExpression' || (node.type === 'ForOfStatement' && node.await);

export function instrument({ code: given, caseLine = Infinity }: Job) {
  const { code, program } = parse(given);
  const edits = new MagicString(code);
  const sites: Site[] = [];
  const ancestors: AnyNode[] = [];
  const textOf = ({ start, end }: { start: number; end: number }) =>
    code
      .slice(start, Math.min(end, start + 400))
      .replace(/\s+/g, ' ')
      .replace(/;$/, '');

  /** Registers a site, and gives the first arguments of the call that records it. */
  function site(kind: Site['kind'], node: AnyNode, more: Partial<Site> & { at?: number } = {}) {
    const { at = node.end, ...rest } = more;
    const variables = variablesAt(ancestors, at);
    const line = node.loc!.start.line;
    sites.push({
      kind,
      line,
      text: textOf(node),
      variables,
      mutates: holds(node, mayMutate),
      ...rest,
    });
    const cases = variables.map(({ name }, index) => `case ${index}:return ${name};`);
    return `${FRAME},${sites.length - 1},${TRACER}i=>{switch(${TRACER}i){${cases.join('')}}}`;
  }

  /** Each of these is called on the way in, and gives what to do on the way out. */
  function wrap(node: AnyNode, before: string, after: string) {
    edits.appendRight(node.start, before);
    return () => void edits.appendLeft(node.end, after);
  }
  const passThrough = (node: AnyNode, call: string, method = 'step') =>
    wrap(node, ` ${TRACER}.${method}(${call},(`, '))');

  function nameOf(node: FunctionNode & AnyNode): string {
    const parent = ancestors.at(-2)!;
    const isConstructor = parent.type === 'MethodDefinition' && parent.kind === 'constructor';
    const owner = ancestors.at(-4);
    if (isConstructor && owner && 'id' in owner && owner.id) return `new ${textOf(owner.id)}`;
    const key = node.id ?? ('key' in parent ? parent.key : 'id' in parent ? parent.id : undefined);
    if (key) return textOf(key);
    return parent.type === 'AssignmentExpression' ? textOf(parent.left).replace(/.*\./, '') : '';
  }

  function functionBody(body: AnyNode, node: FunctionNode & AnyNode) {
    const call = site('call', node, {
      at: body.start,
      text: nameOf(node),
      mutates: true,
    });
    const enter = `var ${FRAME}=${TRACER}.enter();${TRACER}.step(${call});`;
    if (body.type !== 'BlockStatement') {
      return wrap(body, `{${enter}return ${TRACER}.leave(${site('return', body)},(`, '))}');
    }
    // "use strict" must stay first.
    const directive = body.body.findLast((one) => 'directive' in one && one.directive);
    if (directive) edits.appendLeft(directive.end, `;${enter}`);
    else edits.appendLeft(body.start + 1, enter);
    return () => void edits.appendLeft(body.end - 1, `;${TRACER}.leave(${FRAME});`);
  }

  /** A class hands the tracer a way to read its private fields. */
  function privateFields(body: ClassBody) {
    const names = body.body.flatMap((member) =>
      member.type === 'PropertyDefinition' &&
      !member.static &&
      member.key.type === 'PrivateIdentifier'
        ? [member.key.name]
        : [],
    );
    const reads = names.map((name) => `#${name} in o&&add("${name}",o.#${name});`).join('');
    if (reads) edits.appendLeft(body.start + 1, `static{${TRACER}.reveal((o,add)=>{${reads}})}`);
  }

  function indexing({ object, property, computed }: MemberExpression) {
    const name = computed && object.type !== 'Super' && indexName(property);
    // A call in these would change what `?.` skips, or what `new` makes.
    const delicate = ancestors.some(
      (one) =>
        one.type === 'ChainExpression' ||
        (one.type === 'NewExpression' && one.callee.end >= object.end),
    );
    return name && !delicate ? wrap(object, ` ${TRACER}.index(`, `,"${name}")`) : undefined;
  }

  /** What a node needs because of where it stands in its parent. */
  function inRole(node: AnyNode, parent: AnyNode) {
    if (isFunction(parent)) return node === parent.body ? functionBody(node, parent) : undefined;
    const role = (name: string) => Reflect.get(parent, name) === node;
    switch (parent.type) {
      case 'IfStatement':
        return role('test') ? passThrough(node, site('test', node)) : wrap(node, '{', '}');
      case 'SwitchStatement':
        return role('discriminant') ? passThrough(node, site('switch', node)) : undefined;
      case 'ReturnStatement':
        return passThrough(node, site('return', parent), 'leave');
      case 'ThrowStatement':
        return passThrough(node, site('throw', parent));
      case 'MemberExpression':
        return role('object') ? indexing(parent) : undefined;
      case 'ExpressionStatement':
        if (parent.loc!.start.line >= caseLine) return passThrough(node, site('statement', parent));
        return node.type === 'CallExpression' && !ancestors.some(isFunction)
          ? wrap(node, ` ${TRACER}.drop(`, ')')
          : undefined;
      case 'LabeledStatement':
      case 'WithStatement':
        return role('body') && !/^(For|While|DoWhile|Labeled|Function)/.test(node.type)
          ? wrap(node, '{', '}')
          : undefined;
      case 'WhileStatement':
      case 'DoWhileStatement':
      case 'ForStatement':
      case 'ForInStatement':
      case 'ForOfStatement': {
        const head = childrenOf(parent).filter((child) => child !== parent.body);
        const mutates = head.some((child) => holds(child, mayMutate)) || 'left' in parent;
        if (role('test')) return passThrough(node, site('loop', node, { mutates }));
        if (!role('body')) return undefined;
        if (Reflect.get(parent, 'test')) return wrap(node, '{', '}');
        const text = textOf({ start: parent.start, end: node.start }).trim();
        return wrap(
          node,
          `{${TRACER}.step(${site('turn', parent, { at: node.start, text, mutates })});`,
          '}',
        );
      }
      default:
        return undefined;
    }
  }

  /** What a node needs because of what it is. */
  function asItself(node: AnyNode, parent: AnyNode) {
    const after = (more?: Partial<Site>) =>
      wrap(node, '', `;${TRACER}.step(${site('statement', node, more)});`);
    switch (node.type) {
      case 'ExpressionStatement': {
        if (node.directive || node.loc!.start.line >= caseLine) return undefined;
        const { expression } = node;
        const target = expression.type === 'AssignmentExpression' ? expression.left : undefined;
        return after({ target: target && textOf(target) });
      }
      case 'VariableDeclaration': {
        const inHead = parent.type.startsWith('For') && Reflect.get(parent, 'body') !== node;
        const onlyFunctions = node.declarations.every(({ init }) => init && isFunction(init));
        return inHead || onlyFunctions ? undefined : after();
      }
      case 'ReturnStatement':
        return node.argument
          ? undefined
          : wrap(node, `${TRACER}.leave(${site('return', node)});`, '');
      case 'BreakStatement':
      case 'ContinueStatement':
        return wrap(node, `${TRACER}.step(${site('jump', node)});`, '');
      case 'BlockStatement':
        return node.loc!.start.line === caseLine
          ? wrap(node, `;${TRACER}.begin();`, '')
          : undefined;
      case 'ClassBody':
        return privateFields(node);
      default:
        return undefined;
    }
  }

  function visit(node: AnyNode) {
    const parent = ancestors.at(-1);
    const closers = parent ? [inRole(node, parent), asItself(node, parent)] : [];
    ancestors.push(node);
    for (const child of childrenOf(node).sort((a, b) => a.start - b.start)) visit(child);
    ancestors.pop();
    for (const close of closers.reverse()) close?.();
  }

  const { imports, finish } = unwrapModule(program, code, edits);
  visit(program);
  finish();
  const isStrict = program.sourceType === 'module' || /^\s*(['"])use strict\1/.test(code);
  const strict = isStrict ? '"use strict";' : '';
  const body = imports + edits.toString().replace(/^#!/, '//');
  const script = holds(program, awaits)
    ? `${strict}(async()=>{${body}\n})()`
    : `${strict}${body}\n;void 0`;
  return { script, sites };
}
