/* A file's size, and its way to the disk. */
#include "internal.h"
#include <fcntl.h>
#include <unistd.h>

int truncate(const char *path, off_t size) { return SYSCALL(SYS_truncate64, path, LOW(size), HIGH(size)); }
int ftruncate(int fd, off_t size) { return SYSCALL(SYS_ftruncate64, fd, LOW(size), HIGH(size)); }
int fsync(int fd) { return SYSCALL(SYS_fsync, fd); }
int fdatasync(int fd) { return SYSCALL(SYS_fdatasync, fd); }

/* The files that the program has open are all that it can reach. */
void sync(void) {
  for (int fd = getdtablesize(); fd-- > 0;) RAW_SYSCALL(SYS_fsync, fd);
}

static long allocate(int fd, int mode, off_t at, off_t size) {
  return RAW_SYSCALL(SYS_fallocate, fd, mode, LOW(at), HIGH(at), LOW(size), HIGH(size));
}

int fallocate(int fd, int mode, off_t at, off_t size) { return unwrap(allocate(fd, mode, at, size)); }
int posix_fallocate(int fd, off_t at, off_t size) { return -allocate(fd, 0, at, size); }

/* Advice may go unheeded, but its arguments are checked. */
int posix_fadvise(int fd, off_t at, off_t size, int advice) {
  off_t position;
  long result = RAW_SYSCALL(SYS__llseek, fd, 0, 0, &position, SEEK_CUR);
  if (result < 0) return -result;
  return size < 0 || advice < POSIX_FADV_NORMAL || advice > POSIX_FADV_NOREUSE ? EINVAL : 0;
}
