// Programs print in the lab what they print in the Node that runs these tests.
import { spawnSync } from 'node:child_process';
import { mkdtempSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { trace } from '@clist/lab';
import { afterAll, expect, test } from 'vitest';

const folder = mkdtempSync(join(tmpdir(), 'clist-node-'));
afterAll(() => rmSync(folder, { recursive: true }));

function inNode(code, input) {
  const file = join(folder, /^import /m.test(code) ? 'program.mjs' : 'program.cjs');
  writeFileSync(file, code);
  const { stdout, status } = spawnSync(process.execPath, [file], { input, env: {} });
  return { printed: `${stdout}`.replace(/\n$/, ''), failed: status !== 0 };
}

async function inLab(code, stdin) {
  const { output, error } = await trace(code, { stdin, endOfInput: true });
  return { printed: output.join('\n'), failed: !!error };
}

const RL = `const rl = require('readline').createInterface({ input: process.stdin, output: process.stdout });`;

const PROGRAMS = {
  'rings and lists': `class Node { constructor(data) { this.data = data; this.next = this; this.prev = this } }
    class List { head = null; #size = 0; length = 0 }
    const list = new List(); log(list); list.head = new Node(1); log(list, list.head)
    for (const data of [2, 'three']) { const n = new Node(data), h = list.head; n.next = h; n.prev = h.prev; h.prev.next = n; h.prev = n; log(list); log(h) }
    console.dir(list, { depth: null }); log(require('util').inspect(list, false, 0))
    function Old(v) { this.v = v; this.show = function () {} } function Child() {} Child.prototype = Object.create(Old.prototype)
    log(new Old([1, [2, [3, [4]]]]), new Child(), { a: { b: { c: { d: 1 } } } }, [[[[]]]], { a: { b: { c: new Old() } } })`,
  'arrays of many lengths': `for (const n of [0, 6, 7, 12, 16, 17, 26, 41, 100, 101, 130]) log([...Array(n).keys()].map(Math.sqrt).map(Math.floor), [...Array(n).keys()])
    log(Array(9).fill(null), Array(30).fill('ab'), Array(8).fill({ a: 1 }), 'the quick brown fox jumps over the lazy dog again'.split(' '))
    log([1, , , 4, undefined, null, -0, 2n], Array(5), Array(1e9), Object.assign([1, 2], { extra: true }), Array(8).fill('a rather long text, which is not for columns'))
    log(new Uint8Array(3), new Float64Array(9), [[1, 2], [3, 4]], Array(7).fill([1, 2]), ['猫', '犬', 'a', 'b', 'c', 'd', '鳥鳥', 'e'])`,
  'the width of a line': `for (let n = 55; n < 75; n++) { const o = { a: 'x'.repeat(n) }; log(o, [o.a], { o }); o.a = o.a.slice(25); o.me = o; log(o) }`,
  'other values': `log(new Map([['a', { b: 1 }], [{}, 2]]), new Set([1, 'x']), new Map(), new WeakMap(), Symbol('s'), { [Symbol('k')]: 1, 'a-b': 2, 3: 4, $: 5 })
    log(function f() {}, () => {}, class A {}, class B extends Map {}, async function g() {}, function* h() {}, Object.assign(() => {}, { a: 1 }))
    log(new Date(0), /a/g, Object(1), Object('s'), Object.create(null), { get a() {}, set b(_) {}, get c() {}, set c(_) {} }, -0, 1e21, 5n)
    log(["it's", 'a "b"', \`'"\`, 'a\\nb\\t\\\\', 'long line\\n'.repeat(12)], Promise.resolve(4), new Promise(() => {}), new Proxy({ a: 1 }, {}), (function* () {})())
    log({ [Symbol.for('nodejs.util.inspect.custom')]: () => 'mine' }); log(); log(undefined, '')`,
  'marks in a text': `log('%s has %d of %i at %f%%', 'a', '3', 4.7, '1.5', 'more'); log('%o %O %j %c|', 'a', { b: 1 }, [1], 'color: red'); log('%s', { a: { b: 1 } }); log('100%', '%s'); log('%s %s', 1); log('%%')`,
  'the rest of console': `console.group('a'); log('b\\nc'); console.group(); log({ d: 1 }); console.groupEnd(); console.groupEnd(); console.count(); console.count(); console.count('x'); console.countReset(); console.count()
    console.table([{ a: 1, b: 'x' }, { a: 22, c: [1, 2] }]); console.table([1, 'b']); console.table([[1, 2], [3]]); console.table({ r: { a: 1, b: 2 } }, ['b']); console.table(new Map([['k', 1]])); console.table(5); console.clear(); console.assert(true)`,
  'partial lines': `for (const n of [1, 2]) process.stdout.write(n + ' -> '); log('end'); process.stdout.write('a\\nb'); process.stdout.write('\\n\\nc')`,
  'the globals of a module': `exports.a = 1; log(module.exports, require.main === module, process.argv.slice(2), typeof __dirname, global.Math === Math, require('node:os').EOL)
    const a = { n: new Map([[1, [2]]]) }; a.next = a; const b = structuredClone(a); log(b, b.next === b, b.n === a.n)
    process.on('exit', () => log('bye')); try { process.exit(0) } finally { log('never') }`,
  'the order of the event loop': `setTimeout(log, 40, 'late'); const gone = setTimeout(log, 1, 'never'); clearTimeout(gone); setInterval(log, 9000).unref()
    setTimeout(() => { log('timer'); Promise.resolve().then(() => { process.nextTick(log, 'tick after jobs'); queueMicrotask(() => log('job 2')) }); process.nextTick(log, 'tick 2') })
    Promise.resolve('job').then(log); process.nextTick(log, 'tick')
    setTimeout(async () => { let n = 0; await new Promise((done) => { const t = setInterval(() => (log(++n), n > 2 && done(clearInterval(t))), 1) }); log(await require('timers/promises').setTimeout(1, 'slept')) }, 41)`,
  'a return at the top level': `setTimeout(log, 1, 'still'); for (const n of [1, 2]) { log(n); if (n) return } log('never')`,
  'closures after continue': `const fs = []; for (let i = 0; i < 3; i++) { fs.push(() => i); continue }
    a: for (let i = 0; i < 3; i++) for (let j = 0; j < 3; j++) { fs.push(() => i + '' + j); if (j) continue a; else continue }
    for (const x of [7, 8]) { let y = x; fs.push(() => x + y); switch (x) { default: continue } }
    for (let i = 0; i < 2; i++) try { fs.push(() => i); continue } finally { log(i) }
    log(fs.map((f) => f()).join())`,
  'rejections that are handled': `const bad = async () => { throw new Error('no') }; bad().catch((e) => log(e.message)); const p = bad(); Promise.resolve().then(() => p.catch(() => log('later')));
    (async () => { try { await bad() } catch { log('caught') } log((await Promise.allSettled([bad(), 1])).length); await Promise.all([bad(), bad()]).catch(() => log('all')) })()`,
  'assertions and events': `const assert = require('assert'), Emitter = require('events'); const ring = () => { const a = { v: 1 }; a.next = a; return a }
    assert(1); assert.equal(1, '1'); assert.deepStrictEqual(ring(), ring()); assert.notDeepStrictEqual([1], ['1']); assert.deepStrictEqual(new Set([1, 2]), new Set([2, 1])); assert.throws(() => null.x, TypeError)
    const e = new Emitter(); e.once('a', log).on('a', log); e.emit('a', 1); e.emit('a', 2); assert.deepEqual([1], [2]); log('never')`,
};

const READERS = {
  'all of the input': `log(require('fs').readFileSync(0, 'utf8').split('\\n'))`,
  'lines by event': `${RL} rl.setPrompt('? '); rl.prompt(); rl.on('line', (line) => { log(line.length); rl.prompt() }).on('close', () => log('end'))`,
  'questions in a menu': `${RL} (function menu() { rl.question('Choice: ', (line) => { log('got', line); line === 'b c' ? rl.close() : menu() }) })()`,
  'a promised question': `import { createInterface } from 'node:readline/promises'; import { stdin as input, stdout as output } from 'node:process'
    const rl = createInterface({ input, output }); log(await rl.question('Size: ') * 2); rl.close()`,
  'lines in a loop': `import readline from 'readline'\nfor await (const line of readline.createInterface({ input: process.stdin })) log([line]); log('end')`,
  'the stream itself': `let all = ''; process.stdin.resume(); process.stdin.setEncoding('utf8'); process.stdin.on('data', (part) => (all += part)); process.stdin.on('end', () => log([all]))`,
};

test.each([
  ...Object.entries(PROGRAMS).map((entry) => [...entry, '']),
  ...Object.entries(READERS).map((entry) => [...entry, '12\n\nb c\nlast']),
])('%s', async (_, body, stdin) => {
  const code = `const log = console.log;\n${body}`;
  const expected = inNode(code, stdin);
  expect(expected.printed).not.toBe('');
  expect(await inLab(code, stdin)).toEqual(expected);
});
