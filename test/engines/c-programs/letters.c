#include <stdio.h>
#define SIZE 4

char queue[SIZE];
int front = 0, rear = 0;

int main(void) {
  for (const char *text = "circular"; *text; text++) {
    queue[rear] = *text;
    rear = (rear + 1) % SIZE;
    if ((rear + 1) % SIZE == front) {
      putchar(queue[front]);
      front = (front + 1) % SIZE;
    }
  }
}
