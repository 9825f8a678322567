// Input: 1 10|1 20|1 30|3|2 10|3|2 99|9|4
#include <conio.h>
#include <stdio.h>
#include <stdlib.h>

struct node {
  int info;
  struct node *link;
} *last = NULL;

void add(int info) {
  struct node *fresh = (struct node *)malloc(sizeof(struct node));
  fresh->info = info;
  if (last == NULL) fresh->link = fresh;
  else {
    fresh->link = last->link;
    last->link = fresh;
  }
  last = fresh;
}

void main() {
  int choice, info;
  clrscr();
  system("true");
  while (1) {
    printf("1 add, 2 drop, 3 show, 4 quit: ");
    fflush(stdin);
    scanf("%d", &choice);
    switch (choice) {
      case 1: scanf("%d", &info); add(info); break;
      case 2: scanf("%d", &info); drop(info); break;
      case 3: show(); break;
      case 4: getch(); exit(0);
      default: puts("What?");
    }
  }
}

void drop(int info) {
  struct node *before = last;
  do {
    struct node *gone = before->link;
    if (gone->info == info) {
      before->link = gone->link;
      if (gone == last) last = gone == before ? NULL : before;
      free(gone);
      return;
    }
    before = gone;
  } while (before != last);
  printf("No %d\n", info);
}

void show() {
  struct node *at = last;
  do printf("%d ", (at = at->link)->info); while (at != last);
  printf("\n");
}
