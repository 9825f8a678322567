import { expect, test } from 'vitest';
import { recognise } from '../../src/trace/recognise.ts';
import { programs } from '../programs/index.ts';

const SAMPLES = {
  java: 'import java.util.*;\nclass Node { int data; Node next; }\npublic class Ring {\n  public static void main(String[] a) {}\n}',
  csharp: 'using System;\npublic class Ring {\n  static void Main() { Console.WriteLine(1); }\n}',
  python:
    "# It's a function (not console.log())\nclass Node:  # of a ring\n\tdef __init__(self, data):\n\t\tself.data = data",
  c: '#include<stdio.h>\nstruct node { int data; struct node *link; };\nvoid main() { const int n = 1; }',
  cpp: '#include <iostream>\nusing namespace std;\nclass Node {\npublic:\n  Node* next;\n};',
  javascript: '// def f():\nconst head = { value: `\n#include <a>` };\nconsole.log(head);',
};

test.each(Object.entries(SAMPLES))('%s is told from the others', (name, code) => {
  const others = ['javascript', 'python', 'c', 'cpp'];
  const wanted = others.map((one) => (one === name || one + name === 'cppc' ? undefined : name));
  for (const text of [
    code,
    `\uFEFF${code.replaceAll('\n', ' \r\n').replaceAll('  ', '\u00a0 ')}`,
  ]) {
    expect(others.map((assumed) => recognise(text, assumed)?.name)).toEqual(wanted);
  }
});

test('JavaScript and TypeScript are taken for nothing else', () => {
  const names = Object.keys(programs).filter((name) => recognise(programs[name], 'javascript'));
  expect([Object.keys(programs).length > 20, names]).toEqual([true, []]);
});
