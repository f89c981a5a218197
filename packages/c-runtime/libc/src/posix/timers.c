/* Timers that send signals. */
#include "internal.h"
#include <limits.h>
#include <linux-abi/struct-itimerval.h>
#include <sys/time.h>
#include <unistd.h>

#define MILLION 1000000

/* The calls have 32 bits for each part. What lies beyond stays out of range, or 68 years away. */
static int narrow(long long value) { return value < 0 ? -1 : value > INT_MAX ? INT_MAX : value; }

static struct itimerval widen(struct linux_itimerval timer) {
  return (struct itimerval){{timer.it_interval.tv_sec, timer.it_interval.tv_usec}, {timer.it_value.tv_sec, timer.it_value.tv_usec}};
}

int setitimer(int which, const struct itimerval *timer, struct itimerval *previous) {
  struct itimerval given = timer ? *timer : (struct itimerval){0};
  struct linux_itimerval before, wanted = {
      {narrow(given.it_interval.tv_sec), narrow(given.it_interval.tv_usec)},
      {narrow(given.it_value.tv_sec), narrow(given.it_value.tv_usec)},
  };
  if (POSIX_SYSCALL(SYS_setitimer, which, &wanted, &before) < 0) return -1;
  if (previous) *previous = widen(before);
  return 0;
}

int getitimer(int which, struct itimerval *timer) {
  struct linux_itimerval own;
  if (!timer) return fail(EFAULT);
  if (POSIX_SYSCALL(SYS_getitimer, which, &own) < 0) return -1;
  *timer = widen(own);
  return 0;
}

unsigned alarm(unsigned seconds) { return POSIX_SYSCALL(SYS_alarm, seconds); }

unsigned ualarm(unsigned first, unsigned interval) {
  struct itimerval timer = {{0, interval}, {0, first}};
  return setitimer(ITIMER_REAL, &timer, &timer) < 0 ? -1 : timer.it_value.tv_sec * MILLION + timer.it_value.tv_usec;
}
