/* A word in capitals marks a line that a report must name. `room` is 0 for the bug and 1 for its cure. */
#include "scenario.h"
#include <cportlib.h>
#include <setjmp.h>
#include <sys/stat.h>

struct pair { int a, b, c; };
struct node { struct node *next; };

static int room;
static volatile int sink;
static struct node *volatile kept;
int table[4];

static void *make(size_t size) {
  return malloc(size); /* MAKE */
}

static void store(void) {
  volatile int *numbers = make(4 * (3 + room)); /* STORE_ALLOC */
  numbers[3] = 1; /* STORE */
  free((void *)numbers);
}

static void load(void) {
  volatile char *text = calloc(2, 4); /* LOAD_ALLOC */
  if (!room) free((void *)text); /* LOAD_FREE */
  sink = text[2]; /* LOAD */
  if (room) free((void *)text);
}

static void struct_copy(void) {
  static struct pair source;
  struct pair *pair = make(sizeof *pair - !room);
  source.a = sink;
  *pair = source; /* STRUCT_COPY */
  kept = (void *)pair;
}

static void null(void) {
  struct pair *volatile pair = room ? &(struct pair){0} : NULL;
  sink = pair->c; /* NULL */
}

static void local(void) {
  volatile char before[3], letters[10];
  before[sink] = letters[10 - room] = 'x'; /* LOCAL */
}

static void variable_length(void) {
  volatile char letters[5 + room];
  letters[5 + sink] = 'x'; /* VARIABLE_LENGTH */
}

static void global(void) {
  table[4 - room] = 1; /* GLOBAL */
}

static void by_strcpy(void) {
  char name[6];
  strcpy(name + !room, "hello"); /* BY_STRCPY */
  puts(name + 1);
}

static void by_sprintf(void) {
  char *text = make(5 + room);
  sprintf(text, "%d", 12345 + sink); /* BY_SPRINTF */
  free(text);
}

static void by_printf(void) {
  char *text = strdup("gone");
  if (!room) free(text);
  printf("%s!", text); /* BY_PRINTF */
  if (room) free(text);
}

static void by_sscanf(void) {
  char word[5];
  sscanf(room ? "1 four" : "1 seven", "%*d %s", word); /* BY_SSCANF */
}

static void by_strncasecmp(void) {
  char *text = memset(calloc(1, 3 + room), 'a', 3);
  sink = strncasecmp(text, "aaaa", 4); /* BY_STRNCASECMP */
  free(text);
}

static void by_library(void) {
  char digits[4];
  itoa(room ? 999 : 1000, digits); /* BY_LIBRARY */
}

static void by_system_call(void) {
  char *buffer = make(4);
  write(1, memset(buffer, 'x', 4), 5 - room); /* BY_SYSTEM_CALL */
  free(buffer);
}

static int compare(const void *key, const void *item) {
  return ((int *)item)[1 - room]; /* IN_CALLBACK */
}

static void in_callback(void) {
  int *item = calloc(1, sizeof *item);
  bsearch(item, item, 1, sizeof *item, compare);
  free(item);
}

static void twice(void) {
  void *block = make(1);
  free(block);
  if (!room) free(block); /* TWICE */
}

static void not_heap(void) {
  char *volatile block = room ? NULL : (char *)table;
  free(block); /* NOT_HEAP */
}

static void leak(void) {
  for (int i = 0; i < 3; i++) {
    struct node *node = make(sizeof *node); /* LEAK */
    node->next = kept;
    kept = node;
  }
  struct node *cycle = make(24); /* CYCLE */
  cycle->next = cycle;
  if (room) free(cycle);
  else kept = kept->next = NULL;
}

static void held_at_exit(void) {
  char *inside = (char *)make(9) + 4;
  exit(!inside);
}

static jmp_buf top;

static void leave(void) {
  char small[3];
  sprintf(small, "%d", sink);
  longjmp(top, 1);
}

static void reuse_stack(void) {
  char large[2000];
  memset(large, sink, sizeof large);
  sink = strnlen(large, sizeof large);
}

static void after_longjmp(void) {
  if (setjmp(top) == 0) leave();
  reuse_stack();
}

static void by_fstat(void) {
  struct stat *status = make(room ? sizeof *status : sizeof status);
  fstat(1, status); /* BY_FSTAT */
  free(status);
}

int main(int argc, char **argv) {
  room = argc > 2;
  SCENARIO(store); SCENARIO(load); SCENARIO(struct_copy); SCENARIO(null); SCENARIO(local); SCENARIO(variable_length);
  SCENARIO(global); SCENARIO(by_strcpy); SCENARIO(by_sprintf); SCENARIO(by_printf); SCENARIO(by_sscanf);
  SCENARIO(by_library); SCENARIO(by_system_call); SCENARIO(in_callback); SCENARIO(twice); SCENARIO(not_heap);
  SCENARIO(by_fstat); SCENARIO(by_strncasecmp); SCENARIO(leak); SCENARIO(held_at_exit); SCENARIO(after_longjmp);
  return 2;
}
