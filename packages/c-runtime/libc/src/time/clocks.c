/* Reading the clocks. */
#include "internal.h"
#include <linux-abi/struct-timespec64.h>
#include <sys/time.h>
#include <sys/timeb.h>
#include <time.h>
#include <unistd.h>

static int ask(int call, clockid_t clock, struct timespec *result) {
  struct linux_timespec64 time;
  if (SYSCALL(call, clock, &time) < 0) return -1;
  if (result) *result = (struct timespec){time.tv_sec, time.tv_nsec};
  return 0;
}

int clock_gettime(clockid_t clock, struct timespec *result) {
  return result ? ask(SYS_clock_gettime64, clock, result) : fail(EFAULT);
}

int clock_getres(clockid_t clock, struct timespec *result) { return ask(SYS_clock_getres_time64, clock, result); }

int timespec_get(struct timespec *result, int base) {
  return base == TIME_UTC && clock_gettime(CLOCK_REALTIME, result) == 0 ? base : 0;
}

time_t time(time_t *result) {
  struct timespec now;
  if (clock_gettime(CLOCK_REALTIME, &now) < 0) return -1;
  return result ? *result = now.tv_sec : now.tv_sec;
}

int gettimeofday(struct timeval *result, void *zone) {
  struct timespec now;
  if (clock_gettime(CLOCK_REALTIME, &now) < 0) return -1;
  if (result) *result = (struct timeval){now.tv_sec, now.tv_nsec / 1000};
  if (zone) *(struct timezone *)zone = (struct timezone){0};
  return 0;
}

int ftime(struct timeb *result) {
  struct timespec now;
  if (clock_gettime(CLOCK_REALTIME, &now) < 0) return -1;
  *result = (struct timeb){now.tv_sec, now.tv_nsec / 1000000};
  return 0;
}

clock_t clock(void) {
  struct timespec used;
  if (clock_gettime(CLOCK_PROCESS_CPUTIME_ID, &used) < 0) return -1;
  return used.tv_sec * CLOCKS_PER_SEC + used.tv_nsec / 1000;
}

int clock_getcpuclockid(pid_t process, clockid_t *result) {
  return process == 0 || process == getpid() ? (*result = CLOCK_PROCESS_CPUTIME_ID, 0) : ESRCH;
}

/* The clocks are the host's. */
int clock_settime(clockid_t clock, const struct timespec *time) {
  return fail(clock == CLOCK_REALTIME ? EPERM : EINVAL);
}

int settimeofday(const struct timeval *time, const struct timezone *zone) { return fail(EPERM); }
