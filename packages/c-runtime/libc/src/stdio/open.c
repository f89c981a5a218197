/* Opening streams. */
#include "internal.h"
#include "stream.h"
#include <fcntl.h>
#include <string.h>
#include <unistd.h>

#undef fopen64
#undef freopen64

/* The flags of open for a mode of fopen, or -1. */
static int flags_for(const char *mode) {
  if (!*mode || !strchr("rwa", *mode)) return fail(EINVAL);
  int flags = *mode == 'r' ? O_RDONLY : O_WRONLY | O_CREAT | (*mode == 'w' ? O_TRUNC : O_APPEND);
  while (*++mode && *mode != ',') {
    if (*mode == '+') flags = (flags & ~O_ACCMODE) | O_RDWR;
    if (*mode == 'x') flags |= O_EXCL;
    if (*mode == 'e') flags |= O_CLOEXEC;
  }
  return flags;
}

/* With "a", ftell starts at the end. With "a+" it starts where reading does. */
static void seek_if_appending(int fd, int flags) {
  if ((flags & O_ACCMODE) == O_WRONLY && flags & O_APPEND) RAW_SYSCALL(SYS__llseek, fd, 0, 0, &(off_t){0}, SEEK_END);
}

static int open_file(const char *path, int flags) {
  int fd = open(path, flags, 0666);
  if (fd >= 0) seek_if_appending(fd, flags);
  return fd;
}

FILE *fopen(const char *path, const char *mode) {
  int flags = flags_for(mode), fd = flags < 0 ? -1 : open_file(path, flags);
  if (fd < 0) return NULL;
  FILE *stream = __stream_for(fd, flags);
  if (!stream) RAW_SYSCALL(SYS_close, fd);
  return stream;
}
ALIAS(fopen, fopen64);

/* Makes an open descriptor fit for a stream with `flags`. */
static int adopt(int fd, int flags) {
  int own = SYSCALL(SYS_fcntl64, fd, F_GETFL);
  if (own < 0) return -1;
  if ((own & O_ACCMODE) != O_RDWR && (own & O_ACCMODE) != (flags & O_ACCMODE)) return fail(EINVAL);
  if (!(flags & ~own & O_APPEND)) return 0;
  seek_if_appending(fd, flags);
  return SYSCALL(SYS_fcntl64, fd, F_SETFL, own | O_APPEND);
}

FILE *fdopen(int fd, const char *mode) {
  int flags = flags_for(mode);
  return flags < 0 || adopt(fd, flags) < 0 ? NULL : __stream_for(fd, flags);
}

/* Opens `path` under the number `fd`, if that is one, and gives the number. */
static int reopen(int fd, const char *path, int flags) {
  int opened = open_file(path, flags);
  if (opened < 0 || fd < 0 || opened == fd) return opened;
  int result = dup3(opened, fd, flags & O_CLOEXEC);
  RAW_SYSCALL(SYS_close, opened);
  return result;
}

/* Without a path there is no file to open again, so the descriptor must allow the new mode as it is. */
static int change_mode(int fd, int flags) { return adopt(fd, flags) < 0 ? fail(EBADF) : fd; }

FILE *freopen(const char *path, const char *mode, FILE *stream) {
  /* A stream in memory has no buffer that a descriptor could use. */
  if (stream->fd < 0 && !(stream->flags & STREAM_PERMANENT)) return errno = EBADF, NULL;
  fflush(stream);
  int flags = flags_for(mode);
  int fd = flags < 0 ? -1 : path ? reopen(stream->fd, path, flags) : change_mode(stream->fd, flags);
  /* With no path the stream goes on, and keeps what it has read ahead from a pipe. */
  if (fd >= 0 && !path && stream->read_at != stream->read_end) return clearerr(stream), stream;
  if (fd >= 0) return __attach_stream(stream, fd, flags), stream;
  /* The stream is closed but not freed, since programs go on to call fclose on it. */
  int error = errno;
  stream->close(stream);
  errno = error;
  return NULL;
}
ALIAS(freopen, freopen64);
