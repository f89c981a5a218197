/* Copies between descriptors. Like Linux's, each may move fewer bytes than it was asked to. */
#include "internal.h"
#include <fcntl.h>
#include <sys/sendfile.h>
#include <sys/stat.h>
#include <unistd.h>

#define MOST_AT_ONCE 16384

/* Without a position of its own, a side uses and moves its descriptor's. */
static ssize_t copy(int from, off_t *from_at, int to, off_t *to_at, size_t size) {
  char bytes[MOST_AT_ONCE];
  off_t start = from_at ? *from_at : lseek(from, 0, SEEK_CUR);
  if (start < 0) return from_at || errno == ESPIPE ? fail(EINVAL) : -1;
  ssize_t count = pread(from, bytes, size < sizeof bytes ? size : sizeof bytes, start);
  if (count >= 0) count = to_at ? pwrite(to, bytes, count, *to_at) : write(to, bytes, count);
  if (count < 0) return -1;
  if (to_at) *to_at += count;
  if (from_at) *from_at += count;
  else if (lseek(from, start + count, SEEK_SET) < 0) return -1;
  return count;
}

static int refuse_appending(int fd, int error) {
  int flags = fcntl(fd, F_GETFL);
  return flags < 0 ? -1 : flags & O_APPEND ? fail(error) : 0;
}

ssize_t sendfile(int to, int from, off_t *from_at, size_t size) {
  return refuse_appending(to, EINVAL) < 0 ? -1 : copy(from, from_at, to, NULL, size);
}

ssize_t copy_file_range(int from, off_t *from_at, int to, off_t *to_at, size_t size, unsigned flags) {
  struct stat source, target;
  if (fstat(from, &source) < 0 || fstat(to, &target) < 0) return -1;
  if (S_ISDIR(source.st_mode) || S_ISDIR(target.st_mode)) return fail(EISDIR);
  if (flags || !S_ISREG(source.st_mode) || !S_ISREG(target.st_mode)) return fail(EINVAL);
  return refuse_appending(to, EBADF) < 0 ? -1 : copy(from, from_at, to, to_at, size);
}
