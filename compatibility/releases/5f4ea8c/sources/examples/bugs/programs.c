// Small programs with one memory bug each, for checked mode to find:
//     undercroft run --checked programs.c -- follows_a_freed_link [mended]
// A `fault` comment marks the line that the report must name.
#include <cportlib.h>
#include <k/mem.h>
#include <stdbool.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>
#include <unistd.h>

static void counts_one_too_far(bool mended) {
  int *squares = calloc(10, sizeof *squares);
  for (int i = 0; i < (mended ? 10 : 11); i++) squares[i] = i * i; // fault: overflow
  free(squares);
}

static void trims_an_empty_line(bool mended) {
  char *line = strdup("");
  int length = (int)strlen(line);
  if ((!mended || length > 0) && line[length - 1] == '\n') line[length - 1] = 0; // fault: overflow
  free(line);
}

static void forgets_the_terminator(bool mended) {
  const char *name = "hello";
  char *copy = malloc(strlen(name) + (mended ? 1 : 0));
  strcpy(copy, name); // fault: overflow
  free(copy);
}

static void formats_a_long_number(bool mended) {
  char *text = malloc(mended ? 12 : 4);
  sprintf(text, "%d", 123456); // fault: overflow
  free(text);
}

static void takes_the_size_of_a_pointer(bool mended) {
  struct box { double width, height, depth; } unit = {1, 1, 1};
  struct box *copy = malloc(mended ? sizeof *copy : sizeof copy);
  *copy = unit; // fault: overflow
  free(copy);
}

static void clears_too_much(bool mended) {
  char *bytes = malloc(16);
  memset(bytes, 0, 16 * (mended ? sizeof *bytes : sizeof(int))); // fault: overflow
  free(bytes);
}

static void overruns_in_a_library(bool mended) {
  char *text = malloc(mended ? 5 : 4);
  itoax(0xBEEF, text); // fault: overflow
  free(text);
}

static void writes_more_than_it_has(bool mended) {
  char *line = strdup("hi\n");
  write(STDOUT_FILENO, line, mended ? 3 : 80); // fault: overflow
  free(line);
}

static void overruns_a_local_array(bool mended) {
  char digits[4];
  for (int i = 0; i < (mended ? 4 : 5); i++) digits[i] = '0'; // fault: overflow
  printf("%.4s\n", digits);
}

static void numbers_months_from_one(bool mended) {
  static int days[12] = {31, 28, 31, 30, 31, 30, 31, 31, 30, 31, 30, 31};
  int december = 12;
  printf("%d\n", days[mended ? december - 1 : december]); // fault: overflow
}

static void follows_a_freed_link(bool mended) {
  struct node { struct node *next; } *node = calloc(1, sizeof *node);
  node->next = calloc(1, sizeof *node);
  while (node) {
    struct node *next = node->next;
    free(node);
    node = mended ? next : node->next; // fault: use-after-free
  }
}

static void keeps_a_pointer_across_realloc(bool mended) {
  char *before = strdup("text");
  char *after = realloc(before, 100);
  printf("%s\n", mended ? after : before); // fault: use-after-free
  free(after);
}

static void outlives_its_parent(bool mended) {
  kmptr parent = kmtreei(8).ptr;
  int *child = kmtreea(parent, sizeof *child).raw;
  if (!mended) kmtreef(parent);
  *child = 7; // fault: use-after-free
  if (mended) kmtreef(parent);
}

static void frees_on_two_paths(bool mended) {
  void *block = malloc(8);
  if (!mended) free(block);
  free(block); // fault: double-free
}

static void frees_a_trimmed_string(bool mended) {
  char *text = strdup("  padded");
  char *trimmed = text + strspn(text, " ");
  free(mended ? text : trimmed); // fault: invalid-free
}

static void frees_a_default(bool mended) {
  char fallback[] = "anonymous";
  char *name = mended ? strdup(fallback) : fallback;
  free(name); // fault: invalid-free
}

static void trusts_a_search(bool mended) {
  char text[] = "no colon";
  char *colon = strchr(text, ':');
  if (!mended || colon) *colon = 0; // fault: null
}

static void replaces_its_only_pointer(bool mended) {
  char *name = strdup("first"); // fault: leak
  if (mended) free(name);
  name = strdup("second");
  free(name);
}

#define PROGRAM(name) {#name, name}

static const struct {
  const char *name;
  void (*run)(bool mended);
} programs[] = {
    PROGRAM(counts_one_too_far),
    PROGRAM(trims_an_empty_line),
    PROGRAM(forgets_the_terminator),
    PROGRAM(formats_a_long_number),
    PROGRAM(takes_the_size_of_a_pointer),
    PROGRAM(clears_too_much),
    PROGRAM(overruns_in_a_library),
    PROGRAM(writes_more_than_it_has),
    PROGRAM(overruns_a_local_array),
    PROGRAM(numbers_months_from_one),
    PROGRAM(follows_a_freed_link),
    PROGRAM(keeps_a_pointer_across_realloc),
    PROGRAM(outlives_its_parent),
    PROGRAM(frees_on_two_paths),
    PROGRAM(frees_a_trimmed_string),
    PROGRAM(frees_a_default),
    PROGRAM(trusts_a_search),
    PROGRAM(replaces_its_only_pointer),
};

int main(int argc, char **argv) {
  const int count = sizeof programs / sizeof *programs;
  for (int i = 0; argc > 1 && i < count; i++) {
    if (strcmp(argv[1], programs[i].name) != 0) continue;
    programs[i].run(argc > 2);
    return 0;
  }
  fputs("usage: programs NAME [mended], where NAME is one of:\n", stderr);
  for (int i = 0; i < count; i++) fprintf(stderr, "  %s\n", programs[i].name);
  return 64;
}
