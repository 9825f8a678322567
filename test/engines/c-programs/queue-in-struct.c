#include <stdio.h>
#include <stdlib.h>

typedef struct {
  int *items;
  int front, count, capacity;
} Queue;

void put(Queue *q, int item) {
  if (q->count == q->capacity) {
    q->items = realloc(q->items, 2 * q->capacity * sizeof(int));
    for (int i = 0; i < q->front; i++) q->items[q->capacity + i] = q->items[i];
    q->capacity *= 2;
  }
  q->items[(q->front + q->count++) % q->capacity] = item;
}

int take(Queue *q) {
  int item = q->items[q->front];
  q->front = (q->front + 1) % q->capacity;
  q->count--;
  return item;
}

Queue make(int capacity) { return (Queue){malloc(capacity * sizeof(int)), 0, 0, capacity}; }

int main(void) {
  Queue q = make(3);
  for (int i = 1; i <= 8; i++) {
    put(&q, i * i);
    if (i % 2 == 0) printf("%d ", take(&q));
  }
  while (q.count) printf("%d ", take(&q));
  free(q.items);
}
