// One program in each language, as Clang takes seconds to start. The rest is in test/engines.
import { c, cpp } from '@clist/c';
import { trace } from '@clist/lab';
import { expect, test } from 'vitest';

const SLOW = 120_000;

test('C reads its input, is drawn, and stops at a use after free', { timeout: SLOW }, async () => {
  const code = `#include <stdio.h>
#include <stdlib.h>
struct Node { int value; struct Node *next; };
void main() {
  struct Node *head = malloc(sizeof *head), *gone = malloc(sizeof *gone);
  printf("Two values? ");
  scanf("%d %d", &head->value, &gone->value);
  head->next = gone;
  gone->next = head;
  free(gone);
  head->next = gone->next;
}`;
  expect((await trace(code, { language: c, stdin: '10' })).waiting).toBe(true);
  const lesson = await trace(code, { language: c, stdin: '10\n20' });
  expect(lesson.output).toEqual(['Two values? ']);
  expect(lesson.error).toMatchObject({
    line: 11,
    message: expect.stringContaining('gone->next, but node 20 was freed on line 10'),
  });
  expect([...lesson.steps()].at(-1).list.toOriginal()).toEqual([10, 20]);
});

test('C++ prints, and is drawn with its strings as labels', { timeout: SLOW }, async () => {
  const code = `#include <iostream>
struct Node { std::string name; Node *next; };
int main() {
  Node *head = new Node{"Ada"};
  head->next = new Node{"Bo", head};
  std::cout << head->next->name;
}`;
  const lesson = await trace(code, { language: cpp });
  expect([lesson.error, lesson.output]).toEqual([undefined, ['Bo']]);
  expect([...lesson.steps()].at(-1).list.toOriginal()).toEqual(['Ada', 'Bo']);
});
