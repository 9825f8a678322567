/* One program in each language. It builds a ring of eight and relinks it, in about 200 steps. */

/** `run` changes the code, so that nothing compiled can be used again. */
export const programs = {
  python: (run: number) => `class Node:
    def __init__(self, value, next=None):
        self.value = value
        self.next = next

head = Node(${run})
head.next = head
for value in range(1, 8):
    head.next = Node(value, head.next)
for turn in range(27):
    moved = head.next
    head.next = moved.next
    head = head.next
    moved.next = head.next
    head.next = moved
print(head.value)`,

  c: (run: number) => `#include <stdio.h>
#include <stdlib.h>
struct Node { int value; struct Node *next; };
struct Node *make(int value, struct Node *next) {
  struct Node *node = malloc(sizeof *node);
  node->value = value;
  node->next = next;
  return node;
}
int main(void) {
  struct Node *head = make(${run}, NULL);
  head->next = head;
  for (int value = 1; value < 8; value++)
    head->next = make(value, head->next);
  ${relink('struct Node')}
  printf("%d\\n", head->value);
}`,

  cpp: (run: number) => `#include <iostream>
struct Node {
  int value;
  Node *next;
  Node(int given, Node *after) {
    value = given;
    next = after;
  }
};
int main() {
  Node *head = new Node(${run}, nullptr);
  head->next = head;
  for (int value = 1; value < 8; value++)
    head->next = new Node(value, head->next);
  ${relink('Node')}
  std::cout << head->value << std::endl;
}`,
};

const relink = (type: string) => `for (int turn = 0; turn < 25; turn++) {
    ${type} *moved = head->next;
    head->next = moved->next;
    head = head->next;
    moved->next = head->next;
    head->next = moved;
  }`;
