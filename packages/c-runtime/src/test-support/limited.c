/* What a program is told where it cannot have what Linux would give it. */
#include "linux/scenarios.h"
#include <netdb.h>
#include <pwd.h>
#include <signal.h>
#include <sys/socket.h>
#include <sys/wait.h>

static void report(int has_failed) { printf("%s\n", has_failed ? strerror(errno) : "done"); }

SCENARIO(commands) {
  printf("%d\n", system(NULL));
  report(system("exit 0") < 0);
  FILE *stream = popen("exit 0", "r");
  report(!stream);
  if (stream) pclose(stream);
}

SCENARIO(processes) {
  report(fork() < 0);
  report(execlp("true", "true", NULL) < 0);
  report(wait(NULL) < 0);
}

SCENARIO(names) {
  struct addrinfo *list;
  printf("%d\n", getaddrinfo("127.0.0.1", "80", NULL, &list));
  freeaddrinfo(list);
  report(getaddrinfo("localhost", "80", NULL, &list) == EAI_SYSTEM);
  report(socketpair(AF_UNIX, SOCK_STREAM, 0, (int[2]){0}) < 0);
  report(!getpwuid(0));
}

SCENARIO(refusals) {
  static char stack[SIGSTKSZ];
  report(sigaction(SIGINT, &(struct sigaction){.sa_flags = 0x800}, NULL) < 0);
  report(sigaltstack(&(stack_t){stack, 0, sizeof stack}, NULL) < 0);
  report(pause() < 0);
}

static void abort_again(int number) { write(1, "handled\n", 8), abort(); }

SCENARIO(aborting) {
  signal(SIGABRT, abort_again);
  abort();
}
