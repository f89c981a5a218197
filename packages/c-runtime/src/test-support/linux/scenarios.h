/* For programs that differential.ts builds twice. They print nothing that depends on the size of a long. */
#ifndef _GNU_SOURCE
#define _GNU_SOURCE
#endif
#include <errno.h>
#include <fcntl.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>
#include <sys/stat.h>
#include <unistd.h>

static struct {
  const char *name;
  void (*run)(void);
} scenarios[100], *last_scenario = scenarios;

/* Starts a function that runs when the program's argument is its name. */
#define SCENARIO(title)                                             \
  static void scenario_##title(void);                               \
  __attribute__((constructor)) static void register_##title(void) { \
    last_scenario->name = #title;                                   \
    last_scenario++->run = scenario_##title;                        \
  }                                                                 \
  static void scenario_##title(void)

static long long show_number(const char *code, long long value) {
  int error = errno;
  if (value == -1) printf("%s = -1, errno %d, %s\n", code, error, strerror(error));
  else printf("%s = %lld\n", code, value);
  return value;
}

static void show_text(const char *code, const char *text) {
  int error = errno;
  if (text) printf("%s = \"%s\"\n", code, text);
  else printf("%s = NULL, errno %d\n", code, error);
}

/* Prints an expression with its value, and with errno if that is -1 or NULL. */
#define SHOW(...) show_number(#__VA_ARGS__, (errno = 0, (long long)(__VA_ARGS__)))
#define SHOW_TEXT(...) show_text(#__VA_ARGS__, (errno = 0, (__VA_ARGS__)))
#define SHOW_POINTER(...) show_number(#__VA_ARGS__, (errno = 0, (__VA_ARGS__) ? 1 : -1))

static void put_file(const char *path, const char *text) {
  int fd = open(path, O_WRONLY | O_CREAT | O_TRUNC, 0644);
  write(fd, text, strlen(text));
  close(fd);
}

/* The start of a file, until the next call. */
static const char *text_of(const char *path) {
  static char text[256];
  int fd = open(path, O_RDONLY), size = fd < 0 ? -1 : read(fd, text, sizeof text - 1);
  if (size < 0) return NULL;
  close(fd);
  text[size] = 0;
  return text;
}

static struct stat status_of(const char *path) {
  struct stat status = {0};
  lstat(path, &status);
  return status;
}

int main(int argc, char **argv) {
  int i;
  umask(022);
  for (i = 0; strcmp(scenarios[i].name, argv[1]) != 0; i++) {}
  scenarios[i].run();
  return 0;
}
