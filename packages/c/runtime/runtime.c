// Linked into every program, ahead of the C library: the checked heap, and what coursework expects
// of Linux and of Turbo C. The shims all return int, as a call with no prototype expects.
#include <stdio.h>
#include <stdlib.h>
#include <string.h>
#include <unistd.h>

#define IMPORT(name) __attribute__((import_module("lab"), import_name(#name)))

IMPORT(allocate) void *lab_allocate(size_t size, size_t alignment, int how);
IMPORT(release) void lab_release(void *block);
IMPORT(resize) void *lab_resize(void *block, size_t size);
IMPORT(fail) _Noreturn void lab_fail(const char *what, const char *detail);

void *malloc(size_t size) { return lab_allocate(size, 16, 0); }
void *aligned_alloc(size_t alignment, size_t size) { return lab_allocate(size, alignment, 0); }
void *realloc(void *block, size_t size) { return lab_resize(block, size); }
void free(void *block) { lab_release(block); }

void *calloc(size_t count, size_t each) {
  size_t size;
  if (__builtin_mul_overflow(count, each, &size)) size = -1;
  return memset(malloc(size), 0, size);
}

int posix_memalign(void **block, size_t alignment, size_t size) {
  *block = aligned_alloc(alignment, size);
  return 0;
}

void *__libc_malloc(size_t size) { return malloc(size); }
void *__libc_calloc(size_t count, size_t each) { return calloc(count, each); }
void __libc_free(void *block) { free(block); }

_Noreturn void abort(void) { lab_fail("The program called abort()", ""); }

_Noreturn void __assert_fail(const char *test, const char *file, int line, const char *function) {
  lab_fail("An assertion failed: ", test);
}

// Each step shows what has been printed so far.
__attribute__((constructor(101))) static void unbuffer(void) { setvbuf(stdout, NULL, _IONBF, 0); }

// This library would drop the rest of the line, where Linux's keeps it.
int __real_fflush(FILE *file);
int __wrap_fflush(FILE *file) { return file && file != stdin ? __real_fflush(file) : 0; }

// The additive generator that Linux's rand() is, so that a seed gives the same numbers here.
static unsigned history[31];
static int oldest = -1;

int rand(void) {
  if (oldest < 0) srand(1);
  unsigned next = history[(oldest + 3) % 31] += history[oldest];
  oldest = (oldest + 1) % 31;
  return next >> 1;
}

void srand(unsigned seed) {
  long long word = (int)(history[0] = seed ? seed : 1);
  for (int at = 1; at < 31; at++) {
    word = word * 16807 % RAND_MAX;
    history[at] = word += word < 0 ? RAND_MAX : 0;
  }
  oldest = 0;
  for (int skipped = 0; skipped < 310; skipped++) rand();
}

long random(void) { return rand(); }
void srandom(unsigned seed) { srand(seed); }

char *gets(char *line) {
  int length = 0, next;
  while ((next = getchar()) != EOF && next != '\n') line[length++] = next;
  if (next == EOF && !length) return NULL;
  line[length] = 0;
  return line;
}

// Input comes a line at a time, and Enter is not the key that is meant.
int getch(void) {
  int key;
  while ((key = getchar()) == '\n');
  return key;
}

int getche(void) { return getch(); }
int _getch(void) { return getch(); }
int kbhit(void) { return 0; }
int clrscr(void) { return 0; }
int gotoxy(int column, int row) { return 0; }
int textcolor(int color) { return 0; }
int system(const char *command) { return 0; }
int delay(unsigned milliseconds) { return usleep(1000 * milliseconds); }
int Sleep(unsigned milliseconds) { return delay(milliseconds); }
