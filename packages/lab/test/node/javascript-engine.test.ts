import { check, exercises, trace } from '@clist/lab';
import { describe, expect, test } from 'vitest';

const shown = (lesson) =>
  lesson
    .terminal()
    .map(({ text, kind }) => (kind === 'typed' ? `«${text}»` : text))
    .join('');

describe('input', () => {
  const RL = `const rl = require('readline').createInterface(process.stdin, process.stdout);`;

  test.each([
    ['prompt', `let a;\na = prompt('n?');\nconsole.log(a * 2);`, '8'],
    ['prompt-sync', `const ask = require('prompt-sync')();\nconsole.log(ask('n? ') * 2);`, 'n? 8'],
    [
      'readline-sync',
      `const io = require('readline-sync');\nconsole.log(io.questionInt('n? ') + 4);`,
      'n? 8',
    ],
    ['readline', `${RL}\nrl.question('n? ', (n) => console.log(n * 2));`, 'n? 8'],
  ])('%s waits at its line, and goes on with one', async (_, code, printed) => {
    const before = await trace(code);
    expect([before.waiting, before.error, shown(before), before.saved.recording.stop.line]).toEqual(
      [true, undefined, 'n? ', 2],
    );
    const after = await trace(code, { stdin: '4\r\n' });
    expect([after.waiting, shown(after), after.output]).toEqual([
      undefined,
      'n? «4\n»8\n',
      [printed],
    ]);
  });

  test('no catch or finally runs at a wait', async () => {
    const lesson = await trace('try { prompt() } catch { alert(1) } finally { alert(2) }');
    expect([lesson.waiting, lesson.output]).toEqual([true, []]);
  });

  test('reading all of it waits for its end', async () => {
    const code = `console.log(require('fs').readFileSync('/dev/stdin').toString().length, prompt())`;
    const open = await trace(code, { stdin: '<b>\n' });
    expect([open.waiting, shown(open)]).toEqual([true, '«<b>\n»']);
    expect((await trace(code, { stdin: '<b>\n', endOfInput: true })).output).toEqual(['4 null']);
  });

  test('a run with one more line repeats the last, chance and time and all', async () => {
    const code = `${RL}\nsetInterval(() => console.log(Math.random(), Date.now(), new Date(), performance.now()), 400);\nrl.on('line', console.log);`;
    const [first, second] = [await trace(code), await trace(code, { stdin: 'a\n' })];
    expect([first.output.length, second.output.length]).toEqual([2, 6]);
    expect(second.output.slice(0, 3)).toEqual([...first.output, 'a']);
    expect((await trace(code, { seed: 2 })).output).not.toEqual(first.output);
  });

  test('more than 100 kB is refused', async () => {
    const run = (length) => trace('prompt()', { stdin: 'x'.repeat(length) });
    expect([(await run(100_000)).error, (await run(100_001)).error.message]).toEqual([
      undefined,
      'The input is longer than the limit of 100 kB.',
    ]);
  });
});

test.each([
  ['<script>\ndocument.write(1 + " ");\ndocument.write("2<br>3");\n</script>', ['1 2', '3']],
  ['const end = Date.now() + 60_000;\nwhile (Date.now() < end);\nalert("woke");', ['woke']],
  ['console.time("lap");\nsetTimeout(console.timeEnd, 1500, "lap");', ['lap: 1.500s']],
  [
    'class Late extends Date {}\nconsole.log(new Late(5) instanceof Date, +new Date(5));',
    ['true 5'],
  ],
  ['try { null.x } catch { console.log(new RangeError("empty")) }', ['RangeError: empty']],
])('%j prints %j', async (code, output) => {
  expect(await trace(code).then((lesson) => lesson.error ?? lesson.output)).toEqual(output);
});

test.each([
  ['let a;\nthrow new RangeError("the stack is empty");', 'RangeError: the stack is empty', 2],
  ['let a;\nPromise.reject(new Error("no"));', 'Error: no', 2],
  ['let a;\nconst p = Promise.reject("no");\na = 1;', 'Uncaught: no', 2],
  ['async function f() {\n  throw 7;\n}\nfunction g() { f(); }\ng();', 'Uncaught: 7', 2],
  ['let a;\nvoid (async () => null.x)();', /^TypeError/, 2],
  ['let a;\nthrow { code: 1 };', 'Uncaught: {"code":1}', 2],
  ['[1].forEach(async () => {\n  null.x;\n});', /^TypeError/, 2],
  ['Promise.resolve()\n  .then(() => missing)\n  .then(() => {});', /^ReferenceError/, 2],
  ['setTimeout(async () => {\n  await 1;\n  null.x;\n});', /^TypeError/, 3],
  ['class E extends Error {\n  constructor() { super("e"); }\n}\nthrow new E();', 'Error: e', 4],
  ['let a;\nconst List = require("./list");', /runs one file, so ".\/list"/, 2],
  ['let a;\nrequire("fs").readFileSync("in.txt");', /no files, so "in.txt"/, 2],
  ['let a;\ndocument.getElementById("a");', /The lab has no web page/, 2],
  ['const list = { add() {} };\nlist.ad(1);', 'TypeError: list.ad is not a function', 2],
])('%j fails with its cause and line, and keeps its steps', async (code, message, line) => {
  const { error, saved } = await trace(code);
  expect(error).toEqual({ message: expect.stringMatching(message), line });
  expect(saved.recording.steps).not.toEqual([]);
});

/** Each step's line, with the calls that wait there. */
async function stacksOf(code) {
  const { sites, steps } = (await trace(code)).saved.recording;
  let waiting = [];
  return steps.map(({ site, callers }) => {
    waiting = callers ?? waiting;
    const calls = waiting.map(
      ({ name, line, variables }) => `${name}:${line}(${variables.map((one) => one.join('='))})`,
    );
    return [...calls, sites[site].line].join(' ');
  });
}

describe('calls that wait', () => {
  test('have the line of their call, and the variables in scope there as they are now', async () => {
    const code = `function outer(n) {
      { let gone = 1; }
      const bump = () => {
        n++;
      };
      bump();
    }
    outer(1);`;
    expect(await stacksOf(code)).toEqual(['1', '2', 'outer:6(n=1) 3', 'outer:6(n=2) 4', '6', '8']);
  });

  test('do not include one that threw, or that is suspended', async () => {
    const code = `const leaf = () => 0;
    function bad() { throw 1; }
    async function slow() { await 0; leaf(); }
    function main() { try { bad(); } catch { leaf(); } [slow(), leaf()]; }
    main();`;
    const inLeaf = (await stacksOf(code)).filter((stack) => /(^| )1$/.test(stack));
    expect(inLeaf).toEqual([...Array(4).fill('main:4() 1'), ...Array(2).fill('slow:3() 1')]);
  });

  test('are, of very many, the outermost two and the innermost', async () => {
    const stacks = await stacksOf('const down = (n) => n && down(n - 1);\ndown(40);');
    const numbers = stacks[40].match(/(?<==)\d+/g).map(Number);
    expect(numbers).toEqual([40, 39, ...Array.from({ length: 22 }, (_, at) => 22 - at)]);
  });
});

const ADD = (end) =>
  `const n = { value }; n.next = ${end} ? ${end}.next : n; if (${end}) ${end}.next = n; ${end} = n;`;

test.each([
  ['a constructor', `function L() { let tail; this.add = function (value) { ${ADD('tail')} } }`],
  ['a factory', `function L() { let tail; function add(value) { ${ADD('tail')} } return { add } }`],
  ['a symbol', `const T = Symbol('tail'); class L { add(value) { ${ADD('this[T]')} } }`],
  ['a static field', `class L { static tail; add(value) { ${ADD('L.tail')} } }`],
  [
    'a WeakMap',
    `const tail = new WeakMap(); class L { add(value) { let t = tail.get(this); ${ADD('t')} tail.set(this, t) } }`,
  ],
])('what %s holds is alive, and has its arrow', async (_, code) => {
  const lesson = await trace(`${code}\nconst l = new L(); l.add(1); l.add(2); let done = true;`);
  const { list, marks, pointers } = [...lesson.steps()].at(-1);
  expect([list.toOriginal(), Object.values(marks), pointers]).toEqual([[1, 2], [], { tail: 2 }]);
});

test.each(['value', 'val', 'data'])('an exercise supplies Node, with its %s', async (field) => {
  const code = `function insertSorted(head, x) {
    const fresh = new Node(x);
    if (!head) return (fresh.next = fresh);
    let at = head;
    while (at.next !== head && (x < head.${field} || at.next.${field} < x)) at = at.next;
    at.next = new Node(x, at.next);
    return x < head.${field} ? at.next : head;
  }`;
  expect((await check(exercises.insertSorted, code)).message).toMatch(/^All/);
});
