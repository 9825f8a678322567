import { format } from 'node:util';
import { runInNewContext } from 'node:vm';
import { trace } from '@clist/lab';
import { expect, test } from 'vitest';

/** What a program prints, and the name of what it throws, with no tracer. */
async function plainRun(code) {
  const output = [];
  const console = { log: (...values) => void output.push(format(...values)) };
  try {
    runInNewContext(code, { console });
  } catch (error) {
    return { output, error: error.name };
  }
  await new Promise(setImmediate);
  return { output, error: undefined };
}

async function tracedRun(code) {
  const { output, error } = await trace(code);
  return { output, error: error?.message.split(':')[0] };
}

const PROGRAMS = {
  closures: `const fs = []; for (let i = 0; i < 3; i++) fs.push(() => i++); for (var j = 0; j < 2; j++) fs.push(() => j)
    log(fs.map(f => f()).join(), fs[0]()); const add = a => b => c => a + b + c; log(add(1)(2)(3))`,
  hoisting: `log(typeof f, v); var v = 1; function f() {} { function g() { return 1 } } log(g())
    if (v) function h() {}; log(typeof h); try { z; let z } catch (e) { log(e.name) }`,
  'names of functions': `const a = () => 1, b = function () {}; let c; c = class {}; const o = { m() {}, n: x => x }
    log(a.name, b.name, c.name, o.m.name, o.n.name, o.n.length)`,
  classes: `class A { static n = 0; static { A.n = 5 } #p = 1; static #q = 2; f = () => this.#p; constructor(x) { this.x = x; log(new.target.name) } static has(o) { return #p in o } }
    class B extends A { constructor() { const k = 2; super(k); return } m(i) { return super['m' + i] } }
    const b = new B; log(b.x, b.f(), A.n, A.has(b), b.m(1), Object.keys(b).join())`,
  'getters and setters': `let n = 0; const o = { get next() { return ++n }, set next(v) { n += v }, toString() { n++ }, toJSON() { n++ } }
    class C { get value() { return ++n } static get name() { return ++n } } const c = new C, a = []
    Object.defineProperty(a, 0, { get() { return ++n } }); o.next = 10; log(o.next, n)`,
  proxies: `let n = 0; const spy = new Proxy({}, { get: (_, trap) => (...all) => (n++, Reflect[trap](...all)) })
    const p = new Proxy([1], spy), { proxy, revoke } = Proxy.revocable({ next: null }, spy), held = { p, proxy }
    let i = 0; p[i] = 2; const child = Object.create(p); revoke(); held.x = 1; log(n)`,
  generators: `function* g(x) { try { while (true) x = yield x * 2 } finally { log('done') } } function* h() { return yield* g(1) }
    const it = h(); log(it.next().value, it.next(5).value, it.return(7).value)
    function* t() { if (yield) return yield\n 1 } log([...t()].length)`,
  async: `async function a(n) { log(n); await null; log(n + 1); return n } async function* s() { yield 1; yield 2 }
    a(1).then(log); a(10); Promise.resolve().then(() => log('p')); (async () => { for await (const x of s()) log('s', x) })()
    Promise.reject(3).catch(async e => log(await e)); log('end')`,
  labels: `a: b: for (let i = 0; i < 3; i++) for (;;) { log(i); if (i) break a; continue b }
    c: { log(1); break c } d: if (true) break d; e: do continue e; while (0) f: log(2); g: switch (1) { case 1: break g }`,
  switch: `for (const x of [1, 2, 3, 4]) switch (x) { case 1: log('a')\n case 2: let y = x; log(y); break\n default: log('d'); case 4: continue }
    switch (0) {}`,
  'one-line bodies': `let i=0;if(i)log(1);else if(!i)log(2);else;while(i<2)i++;do i++;while(i<4)log(i);for(;i<6;i++);for(var k in{a:1})log(k)
    if(i)if(!i)log(3);else log(4);if(i)var v=1;function f(){return}function g(){return[i][i-i]}function h(){throw"x"}log(f(),g(),v)`,
  'missing semicolons': `let a = 1, b = 2\na\n++b\nconst f = x => x\n;[a, b] = [b, a]\nfunction g() { return\n 5 }\nconst c = f\n(7)\nconst xs = [f], i = 0\nxs[i]\n\`t\`\nlog(a, b, g(), c)`,
  comments: `/* a */ function /* b */ f(/* c */) /* d */ { // e\n return /* f */ 1 // g\n } const g = () => // h\n 2 // i
    if (/* j */ f() // k\n) // l\n log(g()) // m\n else /* n */ log(0)\n log('// o', /[/*]/.test('*')) // p`,
  destructuring: `const { a = 1, b: [c, , ...d] = [1, 2, 3], ...e } = { z: 1 }; const xs = [1, 2]; let i = 0, j = 1;
    [xs[i], xs[j]] = [xs[j], xs[i]]; ({ q: xs[i] } = { q: 9 }); for (xs[j] of [4]); for (const [k, v] of [[1, 2]]) log(k, v)
    function f({ x }, y = () => x, ...z) { var x = 2; return y() + z.length } log(a, c, d.join(), e.z, xs.join(), f({ x: 1 }))`,
  'optional chaining': `const o = { xs: [function () { return this.length }], n: null }; let i = 0
    log(o.n?.[i++], o.n?.a[i].b, o.xs?.[i](), (o?.xs)[i](), o.f?.(), i, delete o.n?.[i]); o.n ??= 3; log(o.n)`,
  indexing: `const ks = [class { v = 1 }], a = [1, 2, 3]; let i = 0; log(new ks[i]().v, new (ks[i])().v, typeof a[i], 'xy'[i])
    a[i++] += a[i++]; delete a[i]; log(a.join(), \`\${a[i - 1]}\`, [a][i - i][i % 2])`,
  'strict mode': `function s() { 'use strict'\n return typeof this } function l() { return typeof this } log(s(), l())
    function m(a) { a = 2; return arguments[0] } log(m(1)); leak = 1; log(leak); with ({ w: 3 }) log(w)`,
  finally: `function f() { try { return 1 } finally { log('f') } } function g() { for (;;) try { throw 1 } catch { break } finally { return 2 } }
    log(f(), g(), (() => ({ a: 1 }))().a, (() => (1, 2))()); if (log('a'), 0); null.x`,
  'its own Set and Map': `class Set { add(x) { this.x = x } } function Map() {} const Number = 1, String = 2, WeakMap = 3, Error = 4
    const s = new Set, a = [1]; let i = 0; s.add(a[i]); log(s.x, Number, typeof Map)`,
  'names that the lab uses': `const ring = 1, module = 2, require = 3; class CList {} let o = 4, add = 5; log(ring, module, require, CList.name, o, add)`,
  'its own push and map': `let calls = 0; Array.prototype.push = function (x) { this[this.length] = x; calls++ }; Array.prototype.map = null
    const a = [], i = 0; const add = (x) => a.push({ x }); add(1); log(a[i], a, calls, a.map)`,
  'holes in an array': `const a = new Array(4); a[1] = 5; log(a); log(new Array(1))`,
};

test.each(Object.entries(PROGRAMS))('%s run as they do untraced', async (_, body) => {
  const code = `const log = console.log;\n${body}`;
  const plain = await plainRun(code);
  expect(plain.output).not.toEqual([]);
  expect(await tracedRun(code)).toEqual(plain);
  expect(await tracedRun(code.replaceAll('\n', '\r\n'))).toEqual(plain);
});

test.each([
  ['// First.\n"use strict"\ntry { leak = 1 } catch (e) { console.log(e.name) }', 'ReferenceError'],
  ['#!/usr/bin/env node\nconsole.log(1)', '1'],
  ['import { CList as L } from "@clist/core"\nconsole.log(L.of(1, 2).size)', '2'],
  ['console.log(lib.CList.of(1).size)\nimport * as lib from "@clist/core"', '1'],
  ['const { CList } = require("@clist/core"); console.log(CList.of(7).head)', '7'],
  [
    'export const a = 1\nexport function f() { return a }\nexport { a as b }\nconsole.log(f())',
    '1',
  ],
  ['export default class A {}\nconsole.log(A.name)', 'A'],
  ['export default () => 1\nconsole.log(2)', '2'],
  ['export default function () {}\n[3].forEach((x) => console.log(x))', '3'],
  ['const x = await Promise.resolve(4)\nconsole.log(x) // End.', '4'],
  ['const slots = new Array<number>(3)\nconsole.log(slots.length)', '3'],
  ['enum E { A, B }\nabstract class S { abstract f(): void }\nconsole.log(E[E.B] as string)', 'B'],
])('%j prints %s', async (code, printed) => {
  expect(await tracedRun(code)).toEqual({ output: [printed], error: undefined });
});

test.each([
  ['let a = null;\r\n\r\na.next;', /^TypeError/, 3],
  ['interface A {\n  b: 1;\n}\nconst a: A = null;\na.b;', /^TypeError/, 5],
  ['async function main() {\n  await 1;\n  null.next;\n}\nmain();', /^TypeError/, 3],
  ['let a;\nthrow null;', /^Uncaught: null/, 2],
  ['let a;\nimport net from "net";', /can be imported here, not "net"/, 2],
])('%j fails on its own line', async (code, message, line) => {
  expect((await trace(code)).error).toEqual({ message: expect.stringMatching(message), line });
});
