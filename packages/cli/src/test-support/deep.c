/* deep SHAPE LIMIT: recurses LIMIT calls deep in one of several ways, or with no end if LIMIT is negative. */
#include <signal.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>
#include <unistd.h>

static volatile long limit, depth;
static void *volatile escaped;
#define DEEPER() (depth != limit && ++depth)
#define RECURSIVE __attribute__((noinline)) static

RECURSIVE void bare(void) {
  if (DEEPER()) bare();
  escaped = 0;
}

RECURSIVE void locals(void) {
  char a, b, c, d, e, f;
  escaped = &a, escaped = &b, escaped = &c, escaped = &d, escaped = &e, escaped = &f;
  if (DEEPER()) locals();
  escaped = 0;
}

RECURSIVE void buffer(void) {
  char line[65000];
  escaped = line;
  if (DEEPER()) buffer();
  escaped = 0;
}

/* Much code and few variables, as in an interpreter. */
#define STEP(n) case n: sum += cells[(x + n) & 7] * cells[(x ^ n) & 7] - (x > n ? cells[n & 7] : x / (n + 1)); break;
#define STEPS(n) STEP(n##0) STEP(n##1) STEP(n##2) STEP(n##3) STEP(n##4) STEP(n##5) STEP(n##6) STEP(n##7)
static volatile int cells[8];
RECURSIVE int branches(int x) {
  int sum = 0;
  switch (x & 127) { STEPS(1) STEPS(2) STEPS(3) STEPS(4) STEPS(5) STEPS(6) STEPS(7) STEPS(8) }
  return DEEPER() ? branches(x + 1) ^ sum ^ cells[0] : 0;
}

RECURSIVE void printing(void) {
  char text[16];
  snprintf(text, sizeof text, "%ld", depth);
  free(strdup(text));
  if (DEEPER()) printing();
  escaped = 0;
}

static char *seen;
static int fill(int x, int y) {
  if (x < 0 || y < 0 || x >= limit || y >= limit || seen[y * limit + x]) return 0;
  seen[y * limit + x] = 1;
  return 1 + fill(x + 1, y) + fill(x - 1, y) + fill(x, y + 1) + fill(x, y - 1);
}

static void note(int signal) { depth = signal; }

int main(int argc, char **argv) {
  const char *shape = argv[1];
  limit = atol(argv[2]);
  if (!strcmp(shape, "bare")) bare();
  if (!strcmp(shape, "locals")) locals();
  if (!strcmp(shape, "buffer")) buffer();
  if (!strcmp(shape, "branches")) branches(0);
  if (!strcmp(shape, "printing")) printing();
  if (!strcmp(shape, "fill")) seen = calloc(limit, limit), depth = fill(0, 0);
  if (!strcmp(shape, "wait")) {
    signal(SIGINT, note);
    puts("waiting"), fflush(stdout);
    while (!depth) sleep(1);
  }
  printf("%ld\n", depth);
}
