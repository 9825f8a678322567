/*
 * Adds calls to the tracer. Text is only inserted, never moved, so every line keeps its number, and
 * no statement is wrapped in a way that changes what it declares or what a label means.
 */
import type {
  AnyNode,
  CallExpression,
  ClassBody,
  Function as FunctionNode,
  MemberExpression,
  VariableDeclaration,
} from 'acorn';
import MagicString from 'magic-string';
import type { Job } from '../../trace/language.js';
import type { Site } from '../../trace/recording.js';
import { TRACER, type Extra, type Place } from '../protocol.js';
import { asBreak, isLoop, turnLabel } from './continues.js';
import { indexName } from './index-name.js';
import { unwrapModule } from './modules.js';
import { parse } from './parse.js';
import { capturedIn, childrenOf, holds, isFunction, variablesAt } from './scopes.js';

const FRAME = `${TRACER}frame`;

const isCall = (node: AnyNode) =>
  /^(Call|New|TaggedTemplate|Await|Yield)Expression$/.test(node.type);

const mayMutate = (node: AnyNode) =>
  isCall(node) ||
  (node.type === 'UnaryExpression' && node.operator === 'delete') ||
  (node.type === 'AssignmentExpression' && node.left.type !== 'Identifier') ||
  (node.type === 'UpdateExpression' && node.argument.type !== 'Identifier');

const awaits = (node: AnyNode) =>
  node.type === 'AwaitExpression' || (node.type === 'ForOfStatement' && node.await);

/** The code of a function that gives variables by their index. */
const readerOf = (names: string[]) =>
  `${TRACER}i=>{switch(${TRACER}i){${names.map((name, at) => `case ${at}:return ${name};`).join('')}}}`;

const namesOf = (variables: Site['variables']) => variables.map(({ name }) => name);

const methodOf = ({ callee }: CallExpression) =>
  callee.type === 'MemberExpression' && !callee.computed && 'name' in callee.property
    ? callee.property.name
    : undefined;

type SiteDetails = Partial<Pick<Site, 'text' | 'target'> & Place> & { at?: number };

export function instrument({ code: given, caseLine = Infinity, extra }: Job) {
  // Node lets a file end with `return`. In an exercise, that would skip the case.
  const { code, program } = parse(given, !(extra as Extra | undefined)?.isExercise);
  const edits = new MagicString(code);
  const sites: Site[] = [];
  const places: Place[] = [];
  const ancestors: AnyNode[] = [];
  const textOf = ({ start, end }: { start: number; end: number }) =>
    code
      .slice(start, Math.min(end, start + 400))
      .replace(/\s+/g, ' ')
      .replace(/;$/, '');

  /** Registers a place, and gives the arguments by which the tracer knows it. */
  const register = (place: Place) =>
    `${places.push(place) - 1},${readerOf(namesOf(place.variables))}`;

  function stepAt(kind: Site['kind'], node: AnyNode, details: SiteDetails = {}) {
    const { at = node.end, text = textOf(node), target, ...rest } = details;
    const common = { line: node.loc!.start.line, variables: variablesAt(ancestors, at) };
    const index = sites.push({ kind, text, target, ...common }) - 1;
    return register({ site: index, mutates: holds(node, mayMutate), ...common, ...rest });
  }
  const site = (...given: Parameters<typeof stepAt>) => `${FRAME},${stepAt(...given)}`;

  /** What goes before an expression that makes a call, so that the caller's line and variables are known. */
  function beforeCall(node: AnyNode, at = node.start) {
    if (!holds(node, isCall) || node.type === 'ClassExpression') return '';
    const place = { line: node.loc!.start.line, variables: variablesAt(ancestors, at) };
    return ` ${TRACER}.at(${FRAME},${register(place)}),`;
  }

  /** Each of these is called on the way in, and gives what to do on the way out. */
  function wrap(node: AnyNode, before: string, after: string) {
    edits.appendRight(node.start, before);
    return () => void edits.appendLeft(node.end, after);
  }
  const passThrough = (node: AnyNode, call: string, method = 'step') =>
    wrap(node, ` ${TRACER}.${method}(${call},(${beforeCall(node)}`, '))');
  function noting(node: AnyNode, at?: number) {
    const before = beforeCall(node, at);
    return before ? wrap(node, `(${before}`, ')') : undefined;
  }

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
    const [name, captured] = [nameOf(node), capturedIn(ancestors, body)];
    const around = variablesAt(ancestors.slice(1), body.start);
    const shares = captured.length > 0 || around.some(({ local }) => !local);
    const entry = { name, captured, shares };
    const call = stepAt('call', node, { at: body.start, text: name, mutates: true, entry });
    const closure = captured.length ? `,${readerOf([...namesOf(captured), 'this'])}` : '';
    const enter = `var ${FRAME}=${TRACER}.enter(${call}${closure});`;
    if (body.type !== 'BlockStatement') {
      const leave = `${TRACER}.leave(${site('return', body)},(${beforeCall(body)}`;
      return wrap(body, `{${enter}return ${leave}`, '))}');
    }
    // "use strict" must stay first.
    const directive = body.body.findLast((one) => 'directive' in one && one.directive);
    if (directive) edits.appendLeft(directive.end, `;${enter}`);
    else edits.appendLeft(body.start + 1, enter);
    return () => void edits.appendLeft(body.end - 1, `;${TRACER}.leave(${FRAME});`);
  }

  /** A class hands the tracer a way to read its private fields, and itself if it has static ones. */
  function hiddenFields(body: ClassBody) {
    const names = body.body.flatMap((member) =>
      member.type === 'PropertyDefinition' && member.key.type === 'PrivateIdentifier'
        ? [member.key.name]
        : [],
    );
    const reads = names.map((name) => `#${name} in o&&add("${name}",o.#${name});`).join('');
    if (reads) edits.appendLeft(body.start + 1, `static{${TRACER}.reveal((o,add)=>{${reads}})}`);
    if (body.body.some((member) => member.type === 'PropertyDefinition' && member.static)) {
      edits.appendLeft(body.start + 1, `static{${TRACER}.keepStatics(this)}`);
    }
  }

  const weakMapsIn = ({ declarations }: VariableDeclaration) =>
    declarations
      .filter(
        ({ id, init }) => id.type === 'Identifier' && init && /^new WeakMap\b/.test(textOf(init)),
      )
      .map(({ id }) => `${TRACER}.revealMap(${JSON.stringify(textOf(id))},${textOf(id)});`)
      .join('');

  function indexing({ object, property, computed }: MemberExpression) {
    const call = ancestors.at(-2);
    const splices =
      call?.type === 'CallExpression' &&
      call.callee === ancestors.at(-1) &&
      methodOf(call) === 'splice';
    const index = splices ? call.arguments[0] : computed && property;
    const name = index && object.type !== 'Super' && indexName(index);
    // A call in these would change what `?.` skips, or what `new` makes.
    const delicate = ancestors.some(
      (one) =>
        one.type === 'ChainExpression' ||
        (one.type === 'NewExpression' && one.callee.end >= object.end),
    );
    if (!name || delicate) return undefined;
    return wrap(object, ` ${TRACER}.index(`, `,"${name}"${splices ? ',"splice"' : ''})`);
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
        return passThrough(node, site('throw', parent, { throws: node.type !== 'Identifier' }));
      case 'VariableDeclarator':
        return role('init') ? noting(node, parent.start) : undefined;
      case 'AwaitExpression':
      case 'YieldExpression':
        return wrap(node, ` ${TRACER}.pause(${FRAME},${awaits(parent)},`, ')');
      case 'UnaryExpression':
        return parent.operator === 'void' && isCall(node)
          ? wrap(node, ` ${TRACER}.drop(`, ')')
          : undefined;
      case 'CallExpression':
        return node === parent.arguments[0] &&
          node.type !== 'SpreadElement' &&
          methodOf(parent) === 'forEach'
          ? wrap(node, `${TRACER}.watchCalls(`, ')')
          : undefined;
      case 'MemberExpression':
        return role('object') ? indexing(parent) : undefined;
      case 'ExpressionStatement':
        if (parent.loc!.start.line >= caseLine) return passThrough(node, site('statement', parent));
        return holds(node, isCall)
          ? wrap(node, ` ${TRACER}.drop((${beforeCall(node)}`, '))')
          : undefined;
      case 'LabeledStatement':
      case 'WithStatement':
        return role('body') && !isLoop(node) && !/^(Labeled|Function)/.test(node.type)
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
        if (role('right')) return noting(node, parent.start);
        if (role('update')) return noting(node);
        if (!role('body')) return undefined;
        const open = ` ${turnLabel(parent)}:{`;
        if (Reflect.get(parent, 'test')) return wrap(node, open, '}');
        const text = textOf({ start: parent.start, end: node.start }).trim();
        return wrap(
          node,
          `${open}${TRACER}.step(${site('turn', parent, { at: node.start, text, mutates })});`,
          '}',
        );
      }
      default:
        return undefined;
    }
  }

  /** What a node needs because of what it is. */
  function asItself(node: AnyNode, parent: AnyNode) {
    const after = (details?: SiteDetails, first = '') =>
      wrap(node, '', `;${first}${TRACER}.step(${site('statement', node, details)});`);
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
        return inHead || onlyFunctions ? undefined : after({}, weakMapsIn(node));
      }
      case 'ReturnStatement':
        return node.argument
          ? undefined
          : wrap(node, `${TRACER}.leave(${site('return', node)});`, '');
      case 'AwaitExpression':
      case 'YieldExpression': {
        const after = node.argument ? ')' : ` ${TRACER}.pause(${FRAME}))`;
        return wrap(node, ` ${TRACER}.resume(${FRAME},`, after);
      }
      case 'ContinueStatement': {
        const lineEnds = code.slice(node.start, node.end).replace(/[^\n]/g, '');
        edits.update(node.start, node.end, asBreak(node, ancestors) + lineEnds);
        return wrap(node, `${TRACER}.step(${site('jump', node)});`, '');
      }
      case 'BreakStatement':
        return wrap(node, `${TRACER}.step(${site('jump', node)});`, '');
      case 'BlockStatement':
        return node.loc!.start.line === caseLine
          ? wrap(node, `;${TRACER}.begin();`, '')
          : undefined;
      case 'ClassBody':
        return hiddenFields(node);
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
  const script = holds(program, (node) => awaits(node) || node.type === 'ReturnStatement')
    ? `${strict}${TRACER}.drop((async()=>{${body}\n})())`
    : `${strict}${body}\n;void 0`;
  return { script, sites, places };
}
