// A right answer to each built-in exercise, and the ways of going wrong that only C and C++ have.

const NODE = '#include <stdlib.h>\nstruct Node { int value; struct Node *next; };\n';
const MAKE = '(struct Node *)malloc(sizeof(struct Node))';

/** These are the same in both languages. */
export const shared = {
  countNodes: `${NODE}int countNodes(struct Node *head) {
  if (!head) return 0;
  int count = 1;
  for (struct Node *at = head->next; at != head; at = at->next) count++;
  return count;
}
int main(void) { return countNodes(0); }`,
  insertSorted: `${NODE}struct Node *insertSorted(struct Node *head, int value) {
  struct Node *fresh = ${MAKE}, *at = head;
  fresh->value = value;
  if (!head) return fresh->next = fresh;
  while (at->next != head && (value < head->value || at->next->value < value)) at = at->next;
  fresh->next = at->next;
  at->next = fresh;
  return value < head->value ? fresh : head;
}`,
  deleteValue: `${NODE}struct Node *deleteValue(struct Node *head, int value) {
  if (!head) return NULL;
  struct Node *before = head;
  if (head->value == value) while (before->next != head) before = before->next;
  else while (before->next != head && before->next->value != value) before = before->next;
  struct Node *gone = before->next;
  if (gone->value != value) return head;
  before->next = gone->next;
  if (gone == head) head = gone == before ? NULL : gone->next;
  free(gone);
  return head;
}`,
  reverse: `${NODE}struct Node *reverse(struct Node *head) {
  if (!head) return NULL;
  struct Node *before = head, *at = head->next;
  while (at != head) {
    struct Node *after = at->next;
    at->next = before;
    before = at;
    at = after;
  }
  head->next = before;
  return before;
}`,
  survivor: `${NODE}int survivor(int people, int every) {
  struct Node *last = ${MAKE};
  last->value = 1;
  last->next = last;
  for (int number = 2; number <= people; number++) {
    struct Node *fresh = ${MAKE};
    fresh->value = number;
    fresh->next = last->next;
    last = last->next = fresh;
  }
  while (last->next != last) {
    for (int count = 1; count < every; count++) last = last->next;
    struct Node *gone = last->next;
    last->next = gone->next;
    free(gone);
  }
  int number = last->value;
  free(last);
  return number;
}`,
};

export const queues = {
  c: `#include <stdlib.h>
struct CircularQueue { int *items, capacity, front, count; };
void init(struct CircularQueue *self, int capacity) {
  *self = (struct CircularQueue){malloc(capacity * sizeof(int)), capacity};
}
int enqueue(struct CircularQueue *self, int item) {
  if (self->count == self->capacity) return 0;
  self->items[(self->front + self->count++) % self->capacity] = item;
  return 1;
}
int dequeue(struct CircularQueue *self) {
  if (!self->count) return -1;
  int item = self->items[self->front];
  self->front = (self->front + 1) % self->capacity;
  self->count--;
  return item;
}`,
  cpp: `#include <vector>
class CircularQueue {
  std::vector<int> items;
  int front = 0, count = 0;
public:
  CircularQueue(int capacity) : items(capacity) {}
  bool enqueue(int item) {
    if (count == items.size()) return false;
    items[(front + count++) % items.size()] = item;
    return true;
  }
  int dequeue() {
    if (!count) return -1;
    int item = items[front];
    front = (front + 1) % items.size();
    count--;
    return item;
  }
};`,
};

const deletion = (from, to) => ['deleteValue', shared.deleteValue.replace(from, to)];

/** The exercise, the code, and what the verdict must say. */
export const wrong = {
  'a node that is not freed': [...deletion('free(gone);', ''), /lost|freed/],
  'a node that is read after it is freed': [
    ...deletion('before->next = gone->next;', 'free(gone); before->next = gone->next;'),
    /gone->next.*freed/,
  ],
  'an empty ring that is followed': [...deletion('if (!head) return NULL;', ''), /NULL|nullptr/],
  'a missing return': [...deletion('free(gone);\n  return head;', 'free(gone);'), /nothing/],
  'another name': [...deletion('deleteValue', 'erase'), /has no deleteValue/],
  'another field': ['reverse', shared.reverse.replace('value', 'data'), /'value'.*starter/],
  'a missing brace': ['reverse', shared.reverse.slice(0, -1), /expected '}'/],
};
