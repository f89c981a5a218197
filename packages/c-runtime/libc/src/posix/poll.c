/* Waiting for descriptors. */
#include "posix.h"
#include <linux-abi/struct-timespec64.h>
#include <poll.h>
#include <sys/select.h>

#define MILLION 1000000

/* A copy for the call to count down. */
#define COPY_OF(time) ((time) ? &(struct linux_timespec64){(time)->tv_sec, (time)->tv_nsec} : NULL)

int poll(struct pollfd *watched, nfds_t count, int milliseconds) {
  return POSIX_SYSCALL(SYS_poll, watched, count, milliseconds);
}

int ppoll(struct pollfd *watched, nfds_t count, const struct timespec *wait, const sigset_t *mask) {
  return POSIX_SYSCALL(SYS_ppoll_time64, watched, count, COPY_OF(wait), mask, SET_SIZE);
}

int pselect(int limit, fd_set *readable, fd_set *writable, fd_set *urgent, const struct timespec *wait, const sigset_t *mask) {
  long mask_and_size[] = {(long)mask, SET_SIZE};
  return POSIX_SYSCALL(SYS_pselect6_time64, limit, readable, writable, urgent, COPY_OF(wait), mask_and_size);
}

int select(int limit, fd_set *readable, fd_set *writable, fd_set *urgent, struct timeval *wait) {
  if (!wait) return pselect(limit, readable, writable, urgent, NULL, NULL);
  if (wait->tv_sec < 0 || wait->tv_usec < 0) return fail(EINVAL);
  struct linux_timespec64 left = {wait->tv_sec + wait->tv_usec / MILLION, wait->tv_usec % MILLION * 1000};
  int ready = POSIX_SYSCALL(SYS_pselect6_time64, limit, readable, writable, urgent, &left);
  *wait = (struct timeval){left.tv_sec, left.tv_nsec / 1000};
  return ready;
}
