/* Waiting for time to pass. A signal's handler cuts it short. */
#include "internal.h"
#include <linux-abi/struct-timespec64.h>
#include <sched.h>
#include <threads.h>
#include <time.h>
#include <unistd.h>

int clock_nanosleep(clockid_t clock, int flags, const struct timespec *time, struct timespec *left) {
  if (!time) return EFAULT;
  struct linux_timespec64 wanted = {time->tv_sec, time->tv_nsec}, rest = wanted;
  int error = -RAW_SYSCALL(SYS_clock_nanosleep_time64, clock, flags, &wanted, &rest);
  if (error == EINTR && left && !(flags & TIMER_ABSTIME)) *left = (struct timespec){rest.tv_sec, rest.tv_nsec};
  return error;
}

int nanosleep(const struct timespec *time, struct timespec *left) {
  return unwrap(-clock_nanosleep(CLOCK_MONOTONIC, 0, time, left));
}

unsigned sleep(unsigned seconds) {
  struct timespec time = {seconds};
  return nanosleep(&time, &time) == 0 ? 0 : time.tv_sec;
}

int usleep(unsigned microseconds) {
  return nanosleep(&(struct timespec){microseconds / 1000000, microseconds % 1000000 * 1000}, NULL);
}

int thrd_sleep(const struct timespec *time, struct timespec *left) {
  int error = clock_nanosleep(CLOCK_MONOTONIC, 0, time, left);
  return error == 0 ? 0 : error == EINTR ? -1 : -2;
}

int sched_yield(void) { return SYSCALL(SYS_sched_yield, 0); }
