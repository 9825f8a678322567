/* Runs in QuickJS before the learner's program, and gives it its few globals. */
import * as library from '@clist/core';
import { LIMITS } from '../../trace/limits.js';
import { TRACER } from '../protocol.js';
import { noteProxy } from './fields.js';
import { printed } from './print.js';
import { createTracer, type Host } from './tracer.js';

/** They can be replaced or shadowed, as a program may use any of these names itself. */
const offer = (name: string, value: unknown) =>
  Object.defineProperty(globalThis, name, { value, writable: true, configurable: true });

const host = Reflect.get(globalThis, TRACER) as Host;
let lines = 0;
const tracer = createTracer(host, () => Math.min(lines, LIMITS.outputLines));

function log(...values: unknown[]) {
  if (lines++ <= LIMITS.outputLines) host.print(printed(values).slice(0, LIMITS.lineLength + 1));
}

/** The nodes of an exercise's case. */
function ring(...values: unknown[]) {
  const nodes = values.map((value) => ({ value, next: null as unknown }));
  nodes.forEach((node, at) => (node.next = nodes[(at + 1) % nodes.length]));
  return nodes[0] ?? null;
}

function require(name: string) {
  if (name === 'clist' || name === '@clist/core') return library;
  throw new Error(`Only "@clist/core" can be imported here, not "${name}"`);
}

const { revocable } = Proxy;
Proxy.revocable = (target, handler) => {
  const made = revocable(target, handler);
  noteProxy(made.proxy);
  return made;
};
const RealProxy = Proxy;
const watched = new Proxy(Proxy, {
  construct: (_, [target, handler]: [object, object]) => noteProxy(new RealProxy(target, handler)),
});

offer(TRACER, { ...tracer, ring });
offer(`${TRACER}frame`, tracer.top);
offer('console', {
  log,
  info: log,
  warn: log,
  error: log,
  debug: log,
  table: log,
  dir: log,
  assert: (holds: unknown, ...values: unknown[]) =>
    holds ? undefined : log('Assertion failed', ...values),
});
offer('CList', library.CList);
offer('Proxy', watched);
offer('require', require);
offer('module', { exports: {} });
