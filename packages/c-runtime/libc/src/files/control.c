/* A descriptor's flags, and locks on parts of a file. */
#include "internal.h"
#include <fcntl.h>
#include <linux-abi/struct-flock64.h>
#include <unistd.h>

static int lock(int fd, int command, struct flock *region) {
  if (!region) return fail(EFAULT);
  struct linux_flock64 own = {region->l_type, region->l_whence, region->l_start, region->l_len, region->l_pid};
  if (POSIX_SYSCALL(SYS_fcntl64, fd, command, &own) < 0) return -1;
  if (command == F_GETLK64) *region = (struct flock){own.l_type, own.l_whence, own.l_start, own.l_len, own.l_pid};
  return 0;
}

int fcntl(int fd, int command, ...) {
  if (command == F_GETFD || command == F_GETFL) return SYSCALL(SYS_fcntl64, fd, command);
  void *argument = NEXT_ARGUMENT(command, void *);
  /* Every off_t has 64 bits. */
  if (command >= F_GETLK && command <= F_SETLKW) command += F_GETLK64 - F_GETLK;
  if (command >= F_GETLK64 && command <= F_SETLKW64) return lock(fd, command, argument);
  return SYSCALL(SYS_fcntl64, fd, command, argument);
}

int lockf(int fd, int command, off_t size) {
  struct flock region = {.l_type = command == F_ULOCK ? F_UNLCK : F_WRLCK, .l_whence = SEEK_CUR, .l_len = size};
  if (command == F_LOCK) return lock(fd, F_SETLKW64, &region);
  if (command == F_TLOCK || command == F_ULOCK) return lock(fd, F_SETLK64, &region);
  if (command != F_TEST) return fail(EINVAL);
  region.l_type = F_RDLCK;
  if (lock(fd, F_GETLK64, &region) < 0) return -1;
  return region.l_type == F_UNLCK ? 0 : fail(EACCES);
}
