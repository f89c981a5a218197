/* Ways for a program to end, and what must not happen after them. */
#include "scenario.h"
#include <errno.h>
#include <fcntl.h>
#include <signal.h>
#include <stdlib.h>
#include <sys/mman.h>
#include <sys/resource.h>
#include <syslog.h>
#include <unistd.h>

static void announce(int number) { write(1, "handler", 7); }
static void at_exit(void) { write(1, "atexit", 6); }

static char *map_file(void) { return mmap(NULL, 5, PROT_READ | PROT_WRITE, MAP_SHARED, open("/f", O_RDWR), 0); }

static void mapped(void) { *map_file() = 'J'; }
static void mapped_crash(void) { *map_file() = 'J', __builtin_trap(); }

static void alarm_after_crash(void) {
  signal(SIGALRM, announce), alarm(1), atexit(at_exit);
  printf("printed");
  __builtin_trap();
}

static void broken_pipe(void) {
  int ends[2];
  pipe(ends), close(ends[0]), atexit(at_exit);
  write(ends[1], "x", 1);
}

static void raw_exit(void) { atexit(at_exit), printf("unflushed"), _exit(3); }

static void bytes(void) {
  extern char **environ;
  printf("%s %s", getenv("N\xe4ME"), environ[0]);
}

static void full_break(void) { printf("%d", sbrk(100 << 20) == (void *)-1), perror("sbrk"); }

static void logging(void) {
  openlog("name", 0, LOG_USER), setlogmask(LOG_UPTO(LOG_INFO));
  errno = ENOENT, syslog(LOG_ERR, "%d: %m", 1), syslog(LOG_DEBUG, "masked"), closelog(), syslog(LOG_INFO, "line\n");
}

static void stack_limit(void) {
  struct rlimit limit;
  getrlimit(RLIMIT_STACK, &limit);
  printf("%d %d ", limit.rlim_cur >= (size_t)&limit && limit.rlim_cur < (size_t)&limit + 4096, setrlimit(RLIMIT_STACK, &limit));
  limit.rlim_cur = limit.rlim_max = RLIM_INFINITY;
  printf("%d", setrlimit(RLIMIT_STACK, &limit));
}

static void terminal(void) {
  printf("line\n"), printf("%d %s", isatty(1), ttyname(1));
  write(1, "[direct]", 8);
}

int main(int argc, char **argv) {
  SCENARIO(mapped); SCENARIO(mapped_crash); SCENARIO(alarm_after_crash); SCENARIO(broken_pipe); SCENARIO(raw_exit);
  SCENARIO(bytes); SCENARIO(full_break); SCENARIO(stack_limit); SCENARIO(logging); SCENARIO(terminal);
  return printf("%s", argv[2]) < 0;
}
