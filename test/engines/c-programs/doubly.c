// Input: Ada|Grace Hopper|Edsger|
#include <stdio.h>
#include <stdlib.h>
#include <string.h>

typedef struct Song {
  struct Song *next, *prev;
  char name[24];
  char *note;
  float minutes;
  unsigned liked : 1;
  enum { QUIET, LOUD } mood;
} Song;

static void append(Song **head, const char *name) {
  Song *song = calloc(1, sizeof *song);
  strcpy(song->name, name);
  song->note = strdup("new");
  song->minutes = strlen(name) / 4.0f;
  if (!*head) {
    *head = song->next = song->prev = song;
    return;
  }
  song->next = *head;
  song->prev = (*head)->prev;
  song->prev->next = song;
  (*head)->prev = song;
}

static void show(const Song *at, const Song *head) {
  printf("%-14s%5.2f %s\n", at->name, at->minutes, at->note);
  if (at->prev != head) show(at->prev, head);
}

int main(void) {
  Song *head = NULL;
  char line[24];
  while (fgets(line, sizeof line, stdin) && line[0] != '\n') {
    line[strcspn(line, "\n")] = 0;
    append(&head, line);
  }
  show(head, head);
  head->prev->next = NULL;
  for (Song *next; head; head = next) {
    next = head->next;
    free(head->note);
    free(head);
  }
  return 0;
}
