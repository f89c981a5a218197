/* Reading, writing and seeking. */
#include "internal.h"
#include <sys/uio.h>
#include <unistd.h>

ssize_t read(int fd, void *data, size_t size) { return SYSCALL(SYS_read, fd, data, size); }
ssize_t write(int fd, const void *data, size_t size) { return SYSCALL(SYS_write, fd, data, size); }
ssize_t readv(int fd, const struct iovec *parts, int count) { return SYSCALL(SYS_readv, fd, parts, count); }
ssize_t writev(int fd, const struct iovec *parts, int count) { return SYSCALL(SYS_writev, fd, parts, count); }

ssize_t pread(int fd, void *data, size_t size, off_t at) {
  return SYSCALL(SYS_pread64, fd, data, size, LOW(at), HIGH(at));
}

ssize_t pwrite(int fd, const void *data, size_t size, off_t at) {
  return SYSCALL(SYS_pwrite64, fd, data, size, LOW(at), HIGH(at));
}

ssize_t preadv(int fd, const struct iovec *parts, int count, off_t at) {
  return SYSCALL(SYS_preadv, fd, parts, count, LOW(at), HIGH(at));
}

ssize_t pwritev(int fd, const struct iovec *parts, int count, off_t at) {
  return SYSCALL(SYS_pwritev, fd, parts, count, LOW(at), HIGH(at));
}

off_t lseek(int fd, off_t offset, int whence) {
  off_t result;
  return SYSCALL(SYS__llseek, fd, HIGH(offset), LOW(offset), &result, whence) < 0 ? -1 : result;
}
