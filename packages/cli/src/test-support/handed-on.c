/* A tool for the tests of --standalone. Its first argument says what to do. */
#include <errno.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>
#include <sys/socket.h>

extern const char data[];
extern const size_t data_size;
char *strupr(char *);

int main(int argc, char **argv) {
  const char *task = argc > 1 ? argv[1] : "";
  if (!strcmp(task, "data")) return fwrite(data, 1, data_size, stdout) != data_size;
  if (!strcmp(task, "shout")) return puts(strupr(argv[2])) < 0;
  if (!strcmp(task, "socket")) return puts(socket(AF_INET, SOCK_STREAM, 0) < 0 ? strerror(errno) : "open") < 0;
  if (!strcmp(task, "overrun")) return ((char *)calloc(1, 4))[argc + 2];
  if (!strcmp(task, "system")) return system(argv[2]) < 0 && puts(strerror(errno)) < 0;
  if (!strcmp(task, "cat")) {
    FILE *in = argc > 2 ? fopen(argv[2], "r") : stdin;
    if (!in) return puts(strerror(errno)), 1;
    for (int c; (c = getc(in)) != EOF;) putchar(c);
    return 0;
  }
  for (int i = 0; i < argc; i++) printf("[%s]", argv[i]);
  return 3;
}
