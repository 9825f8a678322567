#include <stdio.h>

struct Task { int id; long long left; struct Task *next; };

int main(void) {
  struct Task tasks[3] = {{1, 5}, {2, 2}, {3, 4}};
  for (int i = 0; i < 3; i++) tasks[i].next = &tasks[(i + 1) % 3];
  FILE *log = fopen("log.txt", "w");
  struct Task *before = &tasks[2];
  for (int left = 3; left;) {
    struct Task *task = before->next;
    if ((task->left -= 2) > 0) before = task;
    else {
      fprintf(log, "%d\n", task->id);
      before->next = task->next;
      left--;
    }
  }
  fclose(log);
  log = fopen("log.txt", "r");
  for (int id; fscanf(log, "%d", &id) == 1;) printf("%d is done, %.1Lf\n", id, id / 2.0L);
  fclose(log);
  remove("log.txt");
}
