/* Making, copying and closing descriptors. */
#include "internal.h"
#include <fcntl.h>
#include <unistd.h>

#undef creat64

static int takes_mode(int flags) { return flags & O_CREAT || (flags & O_TMPFILE) == O_TMPFILE; }

int open(const char *path, int flags, ...) {
  return SYSCALL(SYS_open, path, flags, takes_mode(flags) ? NEXT_ARGUMENT(flags, int) : 0);
}

int openat(int folder, const char *path, int flags, ...) {
  return SYSCALL(SYS_openat, folder, path, flags, takes_mode(flags) ? NEXT_ARGUMENT(flags, int) : 0);
}

int creat(const char *path, mode_t mode) { return open(path, O_WRONLY | O_CREAT | O_TRUNC, mode); }
ALIAS(creat, creat64);

int close(int fd) { return SYSCALL(SYS_close, fd); }

void closefrom(int lowest) {
  for (int fd = getdtablesize() - 1; fd >= lowest && fd >= 0; fd--) RAW_SYSCALL(SYS_close, fd);
}

int dup(int fd) { return SYSCALL(SYS_dup, fd); }
int dup2(int fd, int copy) { return SYSCALL(SYS_dup2, fd, copy); }
int dup3(int fd, int copy, int flags) { return SYSCALL(SYS_dup3, fd, copy, flags); }
int pipe(int ends[2]) { return SYSCALL(SYS_pipe, ends); }
int pipe2(int ends[2], int flags) { return SYSCALL(SYS_pipe2, ends, flags); }
