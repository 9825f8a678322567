// Programs that must stop. Each is the body of a main that has a ring 10 → 20 → 10, from line 11 on.

const PREAMBLE = `#include <assert.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>
struct Node { int value; struct Node *next; char name[40]; };
struct Node *make(int value) { struct Node *node = (struct Node *)calloc(1, sizeof *node); node->value = value; return node->next = node; }
struct Node *onStack(void) { struct Node node = {30}, *at = &node; return at; }
int main(void) {
  struct Node *head = make(10), *second = make(20);
  head->next = second; second->next = head;
`;

export const inMain = (body) => `${PREAMBLE}${body}\n}\n`;

/** The body, the line at which it stops, and what the sentence must say. */
export const inBoth = {
  'a read after free': [
    'free(second);\nhead->next = second->next;',
    12,
    /second->next.*freed on line 11/,
  ],
  'a write after free': [
    'free(second);\nhead->next->value = 1;',
    12,
    /writes.*head->next->value.*freed/,
  ],
  'printf after free': [
    'free(second);\nprintf("%d %s", 1, second->name);',
    12,
    /second->name.*freed/,
  ],
  'a double free': ['free(second);\nfree(head->next);', 12, /frees node 20 again.*line 11/],
  'a NULL pointer': [
    'head->next = NULL;\nint value = head->next->value;',
    12,
    /head->next is (NULL|nullptr)/,
  ],
  'scanf into NULL': ['head = NULL;\nscanf("%d", &head->value);', 12, /head is (NULL|nullptr)/],
  'a star on NULL': ['int *count = NULL;\n*count = 1;', 12, /\*count.*count is (NULL|nullptr)/],
  'a pointer with no value': [
    'struct Node *last;\nlast->next = head;',
    12,
    /last->next.*last .*never/,
  ],
  'a link with no value': [
    'head->next = (struct Node *)malloc(sizeof(struct Node));\nhead->next->next->value = 1;',
    12,
    /head->next->next .*never/,
  ],
  'a free of a pointer with no value': ['struct Node *last;\nfree(last);', 12, /last .*never/],
  'a block that is too small': [
    'struct Node *fresh = (struct Node *)malloc(sizeof(struct Node *));\nfresh->next = head;',
    12,
    /only 4 bytes.*struct Node needs 48/,
  ],
  'an index past an array': ['int slots[3], rear = 3;\nslots[rear] = 1;', 12, /slots\[rear\].*3/],
  'an index before a block': [
    'int *slots = (int *)malloc(12), front = -1;\nreturn slots[front];',
    12,
    /slots\[front\].*-1/,
  ],
  'an index past an array in a global': [
    'static struct { int rear, slots[3]; } queue = {3};\nqueue.slots[queue.rear] = 1;',
    12,
    /queue\.slots\[queue\.rear\].*3/,
  ],
  'an array that is NULL': [
    'struct { int *slots; } queue = {0}, *q = &queue;\nq->slots[1] = 1;',
    12,
    /q->slots\[1\], but q->slots is (NULL|nullptr)/,
  ],
  'a NULL behind a star': [
    'struct Node *none = NULL, **ref = &none;\n(*ref)->value = 1;',
    12,
    /\(\*ref\)->value, but \*ref is (NULL|nullptr)/,
  ],
  'a pointer from a function with no return': [
    'struct Node *none(void);\nnone()->value = 1; }\nstruct Node *none(void) {',
    12,
    /came from none.*no return/,
  ],
  'a free of a local': ['struct Node node;\nfree(&node);', 12, /&node/],
  'a local whose call has ended': [
    'head = onStack();\nreturn head->value;',
    12,
    /head->value.*ended/,
  ],
  'a division by zero': ['int size = 0;\nreturn head->value % size;', 12, /[Dd]ivision by zero/],
  'an assertion': ['\nassert(head == second);', 12, /head == second/],
  'a missing semicolon': ['\nhead = second\nreturn 0;', 12, /expected ';'/],
  'a function that is never defined': ['int absent(void);\nabsent();', 12, /absent.*not defined/],
  'a header that is not there': ['\n#include "list.h"', 12, /no list\.h/],
};

const named = 'struct Song { std::string title; Song *next; } *song = new Song{"Hey", 0};';
const virtual = 'struct Base { virtual ~Base() {} } *base = new Base;';

export const inCpp = {
  'a second delete': [`${named} delete song;\ndelete song;`, 12, /again.*line 11/],
  'a second delete through a virtual destructor': [
    `${virtual} delete base;\ndelete base;`,
    12,
    /base.*line 11/,
  ],
  'a string of a deleted node': [
    `${named} delete song;\nstd::cout << song->title;`,
    12,
    /song->title.*freed/,
  ],
  'an index past a vector': [
    'std::vector<int> slots(3); slots.pop_back();\nslots[2] = 1;',
    12,
    /slots\[2\]/,
  ],
  'an empty shared_ptr': ['std::shared_ptr<Node> none;\nnone->value = 1;', 12, /none is nullptr/],
  'an exception that nothing catches': [
    '\nthrow std::runtime_error("empty");',
    12,
    /runtime_error.*empty/,
  ],
  'an exception that the wrong handler is for': [
    'try {\nstd::vector<int>().at(1);\n} catch (int) {}',
    12,
    /out_of_range/,
  ],
  'an error inside a template of the library': [
    'std::vector<Node> all(2);\nstd::sort(all.begin(), all.end());',
    12,
    /invalid operands/,
  ],
};

/** The body, and what the sentence must say. */
export const limits = {
  steps: ['while (head) head = head->next;', /10,000 steps/],
  'steps, in an empty loop': ['for (;;);', /10,000 steps/],
  'steps, by goto': ['again: goto again;', /10,000 steps/],
  depth: ['void down(void); down(); }\nvoid down(void) { down();', /recursion|calls/],
  'depth, by large frames': [
    'char *big = (char *)__builtin_alloca(1 << 20); main();',
    /recursion|calls/,
  ],
  memory: ['for (;;) malloc(1 << 20);', /64 MB|memory/],
  'memory, at once': ['malloc(-1);', /64 MB|memory/],
  time: ['for (;;) printf("%2000000000d", 1);', /seconds/],
};
