/* Runs in QuickJS before the learner's program, and gives it the globals that coursework expects. */
import { CList } from '@clist/core';
import { TRACER } from '../protocol.js';
import { Node, ring } from './exercise-nodes.js';
import { noteProxy } from './fields.js';
import { host } from './host.js';
import { createDate, createRandom } from './node/clock.js';
import { structuredClone } from './node/clone.js';
import { console } from './node/console.js';
import { alert, confirm, document, prompt } from './node/dialogs.js';
import { turn } from './node/event-loop.js';
import { performance, require } from './node/modules.js';
import { process } from './node/process.js';
import { watchPromises } from './node/promises.js';
import { readline } from './node/stdin.js';
import { readLine } from './node/terminal.js';
import { timers } from './node/timers.js';
import { lineOfThrow, top } from './stack.js';
import { tracer } from './tracer.js';

const { revocable } = Proxy;
Proxy.revocable = (target, handler) => {
  const made = revocable(target, handler);
  noteProxy(made.proxy, target);
  return made;
};
const RealProxy = Proxy;
const WatchedProxy = new Proxy(Proxy, {
  construct: (_, [target, handler]: [object, object]) =>
    noteProxy(new RealProxy(target, handler), target),
});

Math.random = createRandom();
watchPromises();

const module = { exports: {} };

const globals = {
  [TRACER]: { ...tracer, ring, require, turn, lineOfThrow },
  [`${TRACER}frame`]: top,
  CList,
  Proxy: WatchedProxy,
  Date: createDate(),
  ...timers,
  queueMicrotask: (job: () => unknown) => void Promise.resolve().then(() => void job()),
  structuredClone,
  performance,
  console,
  process,
  global: globalThis,
  // An exercise takes the code as a module, so a demonstration that asks whether it is the main one does not run.
  require: Object.assign(require, { main: host.isExercise ? undefined : module }),
  module,
  exports: module.exports,
  __filename: '/program.js',
  __dirname: '/',
  prompt,
  confirm,
  alert,
  // On sites that judge programs it is a function, and in Node's prompt a module.
  readline: Object.assign(() => readLine() ?? undefined, readline),
  ...(host.writesToPage && { document }),
  ...(host.isExercise && { Node, ListNode: Node }),
};

// They can be replaced or shadowed, as a program may use any of these names itself.
for (const [name, value] of Object.entries(globals)) {
  Object.defineProperty(globalThis, name, { value, writable: true, configurable: true });
}
