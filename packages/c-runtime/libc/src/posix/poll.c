/* Waiting for descriptors. */
#include "internal.h"
#include <limits.h>
#include <poll.h>
#include <sys/select.h>

int poll(struct pollfd *watched, nfds_t count, int milliseconds) {
  return POSIX_SYSCALL(SYS_poll, watched, count, milliseconds);
}

int select(int limit, fd_set *readable, fd_set *writable, fd_set *failed, struct timeval *wait) {
  static const short wanted[] = {POLLIN, POLLOUT, 0}, enough[] = {POLLIN | POLLHUP | POLLERR, POLLOUT | POLLERR, 0};
  fd_set *sets[] = {readable, writable, failed};
  struct pollfd watched[FD_SETSIZE];
  int count = 0, ready = 0;
  if (limit < 0 || (wait && (wait->tv_sec < 0 || wait->tv_usec < 0))) return fail(EINVAL);
  for (int fd = 0; fd < limit && fd < FD_SETSIZE; fd++) {
    watched[count] = (struct pollfd){-1};
    for (int i = 0; i < 3; i++) {
      if (sets[i] && FD_ISSET(fd, sets[i])) watched[count].fd = fd, watched[count].events |= wanted[i];
    }
    count += watched[count].fd >= 0;
  }
  double milliseconds = wait ? wait->tv_sec * 1e3 + (wait->tv_usec + 999) / 1000 : -1;
  if (poll(watched, count, milliseconds > INT_MAX ? INT_MAX : milliseconds) < 0) return -1;
  for (int at = 0; at < count; at++) {
    if (watched[at].revents & POLLNVAL) return fail(EBADF);
  }
  for (int i = 0; i < 3; i++) {
    if (sets[i]) FD_ZERO(sets[i]);
    for (struct pollfd *one = watched; one < watched + count; one++) {
      if (one->events & wanted[i] && one->revents & enough[i]) FD_SET(one->fd, sets[i]), ready++;
    }
  }
  return ready;
}

int pselect(int limit, fd_set *readable, fd_set *writable, fd_set *failed, const struct timespec *wait, const sigset_t *mask) {
  if (mask) return fail(ENOSYS);
  return select(limit, readable, writable, failed, wait ? &(struct timeval){wait->tv_sec, (wait->tv_nsec + 999) / 1000} : NULL);
}
