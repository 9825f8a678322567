/** In each language: builds a ring of eight, relinks it for some `turns` of six steps, and then reads two lines. */
export const PROGRAMS = {
  javascript: (turns: number) => `let head = { value: 0 };
head.next = head;
for (let value = 1; value < 8; value++) head.next = { value, next: head.next };
for (let turn = 0; turn < ${turns}; turn++) {
  const moved = head.next;
  head.next = moved.next;
  head = head.next;
  moved.next = head.next;
  head.next = moved;
}
prompt();
prompt();
//`,
  python: (turns: number) => `from dataclasses import dataclass
@dataclass(eq=False)
class Node:
    value: int
    next: object
head = Node(0, None)
head.next = head
for value in range(1, 8):
    head.next = Node(value, head.next)
for turn in range(${turns}):
    moved = head.next
    head.next = moved.next
    head = head.next
    moved.next = head.next
    head.next = moved
input()
input()
#`,
  c: (turns: number) => `#include <stdio.h>
#include <stdlib.h>
struct Node { int value; struct Node *next; };
int main(void) {
  struct Node *head = calloc(1, sizeof *head);
  head->next = head;
  for (int value = 1; value < 8; value++) {
    struct Node *fresh = malloc(sizeof *fresh);
    *fresh = (struct Node){ value, head->next };
    head->next = fresh;
  }
${relinking(turns)}
  scanf("%d", &head->value);
  scanf("%d", &head->value);
}
//`,
  cpp: (turns: number) => `#include <iostream>
struct Node { int value; Node *next; };
int main() {
  Node *head = new Node{0, nullptr};
  head->next = head;
  for (int value = 1; value < 8; value++) head->next = new Node{value, head->next};
${relinking(turns)}
  std::cin >> head->value;
  std::cin >> head->value;
}
//`,
};

const relinking = (turns: number) => `  for (int turn = 0; turn < ${turns}; turn++) {
    struct Node *moved = head->next;
    head->next = moved->next;
    head = head->next;
    moved->next = head->next;
    head->next = moved;
  }`;

export type LanguageName = keyof typeof PROGRAMS;
