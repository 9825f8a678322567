const NODE = `#include <stdio.h>
#include <stdlib.h>

struct Node {
  int value;
  struct Node *next;
};
`;

const RING = `${NODE}
// Adds a node after the tail, and returns the new tail.
struct Node *append(struct Node *tail, int value) {
  struct Node *node = malloc(sizeof(struct Node));
  node->value = value;
  if (tail == NULL) {
    node->next = node;
  } else {
    node->next = tail->next;
    tail->next = node;
  }
  return node;
}
`;

const FIVE = `  struct Node *tail = NULL;
  for (int i = 1; i <= 5; i++) tail = append(tail, 10 * i);
  struct Node *head = tail->next;`;

export const c = {
  build: `${RING}
int main(void) {
${FIVE}
  printf("From %d round to %d\\n", head->value, tail->value);
  return 0;
}
`,

  menu: `${RING}
// Frees the node after the tail, and returns the tail.
struct Node *removeFirst(struct Node *tail) {
  struct Node *first = tail->next;
  printf("Removed %d\\n", first->value);
  if (first == tail) tail = NULL;
  else tail->next = first->next;
  free(first);
  return tail;
}

int main(void) {
  struct Node *tail = NULL;
  for (int i = 1; i <= 3; i++) tail = append(tail, 10 * i);

  int choice, value;
  while (1) {
    printf("1 add, 2 remove, 3 turn, 0 quit: ");
    if (scanf("%d", &choice) != 1 || choice < 1 || choice > 3) break;
    if (choice == 1) {
      printf("Value: ");
      if (scanf("%d", &value) == 1) tail = append(tail, value);
    } else if (tail == NULL) {
      printf("The ring is empty\\n");
    } else if (choice == 2) {
      tail = removeFirst(tail);
    } else {
      tail = tail->next;
    }
  }
  return 0;
}
`,

  prepend: `${NODE}
struct Node *head = NULL;
struct Node *tail = NULL;

void prepend(int value) {
  struct Node *node = malloc(sizeof(struct Node));
  node->value = value;
  if (head == NULL) {
    node->next = node;
    tail = node;
  } else {
    node->next = head;
  }
  head = node;
}

int main(void) {
  prepend(3);
  prepend(2);
  prepend(1);
  return 0;
}
`,

  walk: `${RING}
int main(void) {
${FIVE}

  for (struct Node *p = head; p != NULL; p = p->next) {
    printf("%d\\n", p->value);
  }
  return 0;
}
`,

  doubly: `#include <stdlib.h>

struct Link {
  const char *name;
  struct Link *next;
  struct Link *prev;
};

struct Link *insertAfter(struct Link *at, const char *name) {
  struct Link *link = malloc(sizeof(struct Link));
  link->name = name;
  link->next = at->next;
  link->prev = at;
  at->next->prev = link;
  at->next = link;
  return link;
}

void drop(struct Link *link) {
  link->prev->next = link->next;
  link->next->prev = link->prev;
  free(link);
}

int main(void) {
  struct Link *head = malloc(sizeof(struct Link));
  head->name = "Ada";
  head->next = head->prev = head;
  insertAfter(head->prev, "Bo");
  insertAfter(head->prev, "Cy");
  insertAfter(head->prev, "Dee");
  drop(head->next);
  return 0;
}
`,

  queue: `#include <stdio.h>

#define SIZE 6

int slots[SIZE];
int front = 0;
int rear = 0;

void enqueue(int item) {
  slots[rear] = item;
  rear = (rear + 1) % SIZE;
}

int dequeue(void) {
  int item = slots[front];
  slots[front] = 0;
  front = (front + 1) % SIZE;
  return item;
}

int main(void) {
  for (int item = 1; item <= 4; item++) enqueue(item);
  printf("%d\\n", dequeue());
  printf("%d\\n", dequeue());
  for (int item = 5; item <= 7; item++) enqueue(item);
  return 0;
}
`,

  counting: `${RING}
int main(void) {
  struct Node *at = NULL;
  for (int person = 1; person <= 6; person++) at = append(at, person);

  for (int left = 6; left > 2; left--) {
    at = at->next->next;
    struct Node *out = at->next;
    printf("%d is out\\n", out->value);
    at->next = out->next;
    free(out);
  }
  return 0;
}
`,

  useAfterFree: `${RING}
void dropAfter(struct Node *prev) {
  struct Node *gone = prev->next;
  free(gone);
  prev->next = gone->next;
}

int main(void) {
${FIVE}
  dropAfter(head);
  return 0;
}
`,

  doubleFree: `${RING}
struct Node *dropAfter(struct Node *prev) {
  struct Node *gone = prev->next;
  prev->next = gone->next;
  free(gone);
  return gone;
}

int main(void) {
${FIVE}
  struct Node *dropped = dropAfter(head);
  free(dropped);
  return 0;
}
`,

  lost: `${RING}
void dropAfter(struct Node *prev) {
  prev->next = prev->next->next;
}

int main(void) {
${FIVE}
  dropAfter(head);
  return 0;
}
`,

  neverSet: `${RING}
void insertAfter(struct Node *at, int value) {
  struct Node *node = malloc(sizeof(struct Node));
  node->value = value;
  at->next = node;
}

int main(void) {
${FIVE}
  insertAfter(tail, 60);
  printf("After 60 comes %d\\n", tail->next->next->value);
  return 0;
}
`,

  tooSmall: `${RING}
void insertAfter(struct Node *at, int value) {
  struct Node *node = malloc(sizeof(struct Node *));
  node->value = value;
  node->next = at->next;
  at->next = node;
}

int main(void) {
${FIVE}
  insertAfter(head, 15);
  return 0;
}
`,
};
