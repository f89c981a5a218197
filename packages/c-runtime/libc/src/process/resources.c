/* What the program has used, and may use. */
#include "internal.h"
#include <linux-abi/struct-rlimit.h>
#include <linux-abi/struct-rusage.h>
#include <sched.h>
#include <stdlib.h>
#include <string.h>
#include <sys/resource.h>
#include <sys/times.h>
#include <time.h>
#include <unistd.h>

/* i386 has 32 bits for a limit. */
#define NO_LIMIT 0xffffffffu

/* The linker has fixed the stack, which starts at address 0. The platform knows nothing of it. */
extern char __stack_high;
#define STACK_SIZE ((size_t)&__stack_high)

static rlim_t widen(unsigned limit) { return limit == NO_LIMIT ? RLIM_INFINITY : limit; }
static unsigned narrow(rlim_t limit) { return limit > NO_LIMIT ? NO_LIMIT : limit; }

int getrlimit(int resource, struct rlimit *result) {
  struct linux_rlimit limit;
  if (resource == RLIMIT_STACK) return *result = (struct rlimit){STACK_SIZE, STACK_SIZE}, 0;
  if (SYSCALL(SYS_ugetrlimit, resource, &limit) < 0) return -1;
  *result = (struct rlimit){widen(limit.rlim_cur), widen(limit.rlim_max)};
  return 0;
}

int setrlimit(int resource, const struct rlimit *wanted) {
  struct linux_rlimit limit = {narrow(wanted->rlim_cur), narrow(wanted->rlim_max)};
  if (wanted->rlim_cur > wanted->rlim_max) return fail(EINVAL);
  if (resource == RLIMIT_STACK) return wanted->rlim_cur == STACK_SIZE ? 0 : fail(EPERM);
  return SYSCALL(SYS_setrlimit, resource, &limit);
}

int getdtablesize(void) {
  struct rlimit limit;
  return getrlimit(RLIMIT_NOFILE, &limit) < 0 ? -1 : limit.rlim_cur;
}

int getrusage(int who, struct rusage *result) {
  struct linux_rusage used;
  if (SYSCALL(SYS_getrusage, who, &used) < 0) return -1;
  result->ru_utime = (struct timeval){used.ru_utime.tv_sec, used.ru_utime.tv_usec};
  result->ru_stime = (struct timeval){used.ru_stime.tv_sec, used.ru_stime.tv_usec};
  /* The counters are the same fourteen words in both. */
  memcpy(&result->ru_maxrss, &used.ru_stime + 1, sizeof used - 2 * sizeof used.ru_stime);
  return 0;
}

static clock_t ticks(struct timeval time) {
  return (time.tv_sec * 1000000 + time.tv_usec) / (1000000 / sysconf(_SC_CLK_TCK));
}

clock_t times(struct tms *result) {
  struct rusage own, children;
  struct timespec now;
  if (getrusage(RUSAGE_SELF, &own) < 0 || getrusage(RUSAGE_CHILDREN, &children) < 0) return -1;
  if (clock_gettime(CLOCK_MONOTONIC, &now) < 0) return -1;
  struct tms used = {ticks(own.ru_utime), ticks(own.ru_stime), ticks(children.ru_utime), ticks(children.ru_stime)};
  if (result) *result = used;
  return ticks((struct timeval){now.tv_sec, now.tv_nsec / 1000});
}

/* The program's priority is 0, and cannot be changed. */
int getpriority(int kind, id_t who) {
  if (kind < PRIO_PROCESS || kind > PRIO_USER) return fail(EINVAL);
  return who == 0 || who == (kind == PRIO_USER ? getuid() : getpid()) ? 0 : fail(ESRCH);
}

int setpriority(int kind, id_t who, int priority) { return getpriority(kind, who) < 0 ? -1 : nice(priority); }
int nice(int change) { return change == 0 ? 0 : fail(EPERM); }

int getloadavg(double *loads, int count) { return fail(ENOSYS); }

int sched_get_priority_min(int policy) {
  return policy == SCHED_OTHER ? 0 : policy == SCHED_FIFO || policy == SCHED_RR ? 1 : fail(EINVAL);
}

int sched_get_priority_max(int policy) {
  int lowest = sched_get_priority_min(policy);
  return lowest == 1 ? 99 : lowest;
}
