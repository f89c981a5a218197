/* Setting a file's times. */
#include "internal.h"
#include <fcntl.h>
#include <linux-abi/struct-timespec64.h>
#include <stddef.h>
#include <sys/stat.h>
#include <sys/time.h>
#include <utime.h>

/* With no path, it is the descriptor's own file. */
static int set_times(int fd, const char *path, const struct timespec times[2], int flags) {
  struct linux_timespec64 wide[2];
  if (!path && fd < 0) return fail(EBADF);
  for (int i = 0; times && i < 2; i++) wide[i] = (struct linux_timespec64){times[i].tv_sec, times[i].tv_nsec};
  return SYSCALL(SYS_utimensat_time64, fd, path, times ? wide : NULL, flags);
}

static int set_microseconds(int fd, const char *path, const struct timeval times[2], int flags) {
  struct timespec exact[2];
  for (int i = 0; times && i < 2; i++) {
    if (times[i].tv_usec < 0 || times[i].tv_usec >= 1000000) return fail(EINVAL);
    exact[i] = (struct timespec){times[i].tv_sec, times[i].tv_usec * 1000};
  }
  return set_times(fd, path, times ? exact : NULL, flags);
}

int utimensat(int folder, const char *path, const struct timespec times[2], int flags) {
  return path ? set_times(folder, path, times, flags) : fail(EINVAL);
}

int futimens(int fd, const struct timespec times[2]) { return set_times(fd, NULL, times, 0); }
int futimes(int fd, const struct timeval times[2]) { return set_microseconds(fd, NULL, times, 0); }
int utimes(const char *path, const struct timeval times[2]) { return set_microseconds(AT_FDCWD, path, times, 0); }

int futimesat(int folder, const char *path, const struct timeval times[2]) {
  return set_microseconds(folder, path, times, 0);
}

int lutimes(const char *path, const struct timeval times[2]) {
  return set_microseconds(AT_FDCWD, path, times, AT_SYMLINK_NOFOLLOW);
}

int utime(const char *path, const struct utimbuf *times) {
  return set_times(AT_FDCWD, path, times ? (struct timespec[]){{times->actime}, {times->modtime}} : NULL, 0);
}
