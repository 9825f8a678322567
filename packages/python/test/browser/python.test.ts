// One program, as the engine takes seconds to start. The rest is in test/engines.
import { trace } from '@clist/lab';
import { python } from '@clist/python';
import { expect, test } from 'vitest';

const PROGRAM = `class Node:
    def __init__(self, name):
        self.name = name
        self.next = self

last = Node('Ada')
while name := input('Who? '):
    node = Node(name)
    node.next = last.next
    last.next = node
    last = node
print(last.next.name, last.name)
`;

test('a program waits for its input, goes on with it, and is drawn as a ring', async () => {
  const begun = await trace(PROGRAM, { language: python, stdin: 'Bo\n' });
  expect([begun.waiting, begun.error]).toEqual([true, undefined]);
  expect(begun.terminal()).toEqual([
    { text: 'Who? ' },
    { text: 'Bo\n', kind: 'typed' },
    { text: 'Who? ' },
  ]);

  const whole = await trace(PROGRAM, { language: python, stdin: 'Bo\nCy\n\n' });
  expect(whole.output).toEqual(['Who? Who? Who? Ada Cy']);
  const { list, links } = [...whole.steps()].at(-1);
  expect([list.toOriginal(), links]).toEqual([['Ada', 'Bo', 'Cy'], { 1: 2, 2: 3, 3: 1 }]);
});
