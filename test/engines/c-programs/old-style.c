/* No headers but one, no prototypes, a misspelt typedef, and names that the C library has too. */
#include <stdio.h>

typedef struct {
  int data;
  struct node *next;
} node;

node *head;
int time, index;

read(data) int data; {
  node *fresh = malloc(sizeof(node));
  fresh->data = data;
  fresh->next = head ? head->next : fresh;
  if (head) head->next = fresh;
  head = fresh;
  return;
}

main() {
  node *at;
  srand(7);
  greet();
  for (index = 0; index < 4; index++) read(rand() % 100);
  at = head;
again:
  at = at->next;
  time += at->data;
  write(at->data);
  if (at != head) goto again;
  printf("= %d %d\n", time, (int)strlen("ring"));
}

greet(int unused) { puts("Hello"); }

write(int data) { printf("%d ", data); }
