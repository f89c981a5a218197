// One program for all the tests of `undercroft run`, so that they share a build. Its first argument picks an errand.
#include <cportlib.h>
#include <errno.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>
#include <sys/socket.h>

static int copy(FILE *from) {
  if (!from) return puts(strerror(errno)), 1;
  for (int c; (c = getc(from)) != EOF;) putchar(c);
  return 0;
}

static int careless(void) {
  char line[8];
  if (!fgets(line, sizeof line, stdin) || strcmp(line, "go\n") != 0) abort();
  char *first = malloc(4);
  if (!first) return 71;
  char *second = malloc(8);
  if (!second) return 71; // leaks
  for (int i = 0; i < 3; i++) {
    int *cell = malloc(sizeof *cell);
    *cell = i; // crashes
    free(cell);
  }
  free(second);
  free(first);
  return 0;
}

static int shout(const char *text) {
  char *loud = malloc(6);
  if (!loud) return 71;
  puts(strupr(strcpy(loud, text))); // overflows
  free(loud);
  return 0;
}

int main(int argc, char **argv) {
  if (strcmp(argv[1], "cat") == 0) return copy(argc > 2 ? fopen(argv[2], "r") : stdin);
  if (strcmp(argv[1], "shout") == 0) return shout(argv[2]);
  if (strcmp(argv[1], "careless") == 0) return careless();
  if (strcmp(argv[1], "leak") == 0) return strdup("lost") == NULL;
  if (strcmp(argv[1], "system") == 0) return system(argv[2]) < 0 && puts(strerror(errno)) >= 0;
  if (strcmp(argv[1], "socket") == 0) return puts(socket(AF_INET, SOCK_STREAM, 0) < 0 ? strerror(errno) : "opened") < 0;
  for (int i = 0; i < argc; i++) printf("[%s]", argv[i]);
  fputs(getenv("GREETING"), stderr);
  return 7;
}
