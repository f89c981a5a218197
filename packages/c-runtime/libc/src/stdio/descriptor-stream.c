/* Streams on descriptors, the standard three among them. */
#include "internal.h"
#include "stream.h"
#include <fcntl.h>
#include <linux-abi/ioctl.h>
#include <linux-abi/struct-termios.h>
#include <stdlib.h>
#include <string.h>
#include <unistd.h>

FILE *__ofl_add(FILE *);

static size_t read_stream(FILE *stream, unsigned char *to, size_t size) {
  int is_direct = size >= stream->buffer_size;
  long count = read(stream->fd, is_direct ? to : stream->buffer, is_direct ? size : stream->buffer_size);
  if (count <= 0) return stream->flags |= count == 0 ? STREAM_AT_END : STREAM_FAILED, 0;
  if (is_direct) return count;
  if (size > count) size = count;
  memcpy(to, stream->buffer, size);
  stream->read_at = stream->buffer + size;
  stream->read_end = stream->buffer + count;
  return size;
}

/* How many of the bytes were written. If not all, errno says why. */
static size_t write_all(int fd, const unsigned char *bytes, size_t size) {
  size_t done = 0;
  for (long count; done < size && (count = write(fd, bytes + done, size - done)) >= 0;) done += count;
  return done;
}

size_t __stdio_write(FILE *stream, const unsigned char *bytes, size_t size) {
  size_t waiting = stream->write_at - stream->write_start;
  /* One write where it can be, so that another process's line cannot land in the middle of ours. */
  size_t joined = waiting > 0 && size <= stream->write_end - stream->write_at ? size : 0;
  if (joined > 0) memcpy(stream->write_at, bytes, joined);
  size_t done = write_all(stream->fd, stream->write_start, waiting + joined);
  if (done == waiting + joined) done += write_all(stream->fd, bytes + joined, size - joined);
  if (done < waiting + size) {
    stream->write_start = stream->write_at = stream->write_end = NULL;
    stream->flags |= STREAM_FAILED;
    return done > waiting ? done - waiting : 0;
  }
  stream->write_start = stream->write_at = stream->buffer;
  stream->write_end = stream->buffer + stream->buffer_size;
  return size;
}

/* A stream starts with line buffering, so that its first line comes here. It keeps that only on a terminal. */
static size_t write_first(FILE *stream, const unsigned char *bytes, size_t size) {
  stream->write = __stdio_write;
  if (stream->flags & STREAM_BUFFERING_CHOSEN) return __stdio_write(stream, bytes, size);
  if (RAW_SYSCALL(SYS_ioctl, stream->fd, TCGETS, &(struct linux_termios){0}) < 0) stream->line_end = EOF;
  if (stream->line_end != EOF || size == 0 || size > stream->write_end - stream->write_at) {
    return __stdio_write(stream, bytes, size);
  }
  stream->write_at = mempcpy(stream->write_at, bytes, size);
  return size;
}

void __flush_quietly(FILE *stream) {
  int saved = errno;
  stream->write_start += write_all(stream->fd, stream->write_start, stream->write_at - stream->write_start);
  int is_empty = stream->write_at && stream->write_start == stream->write_at;
  if (is_empty) stream->write_start = stream->write_at = stream->buffer;
  errno = saved;
}

static off_t seek_stream(FILE *stream, off_t offset, int whence) { return lseek(stream->fd, offset, whence); }

static int close_stream(FILE *stream) {
  int fd = stream->fd;
  /* A standard stream outlives this, and must not reach the next file that gets its number. */
  stream->fd = -1;
  stream->flags |= STREAM_NO_READING | STREAM_NO_WRITING;
  return close(fd);
}

void __attach_stream(FILE *stream, int fd, int flags) {
  static const int refused[] = {[O_RDONLY] = STREAM_NO_WRITING, [O_WRONLY] = STREAM_NO_READING, [O_ACCMODE] = 0};
  unsigned access = refused[flags & O_ACCMODE] | (flags & O_APPEND ? STREAM_APPENDING : 0);
  *stream = (FILE){
      .flags = (stream->flags & STREAM_PERMANENT) | access,
      .fd = fd, .read = read_stream, .write = write_first, .seek = seek_stream, .close = close_stream,
      .cookie = stream->cookie, .buffer = stream->cookie, .buffer_size = BUFFER_BYTES, .line_end = '\n',
      .previous = stream->previous, .next = stream->next,
  };
  if (stream == stderr) setvbuf(stream, NULL, _IONBF, 0);
}

FILE *__stream_for(int fd, int flags) {
  FILE *stream = malloc(sizeof *stream + PUSHBACK_BYTES + BUFFER_BYTES);
  if (!stream) return NULL;
  *stream = (FILE){.cookie = (unsigned char *)(stream + 1) + PUSHBACK_BYTES};
  __attach_stream(stream, fd, flags);
  return __ofl_add(stream);
}

int setvbuf(FILE *stream, char *buffer, int mode, size_t size) {
  if (mode != _IOFBF && mode != _IOLBF && mode != _IONBF) return fail(EINVAL);
  if (stream->write_at && fflush(stream) != 0) return EOF;
  if (stream->seek == seek_stream) stream->buffer = stream->cookie, stream->buffer_size = BUFFER_BYTES;
  if (mode == _IONBF) stream->buffer_size = 0;
  else if (buffer && size > PUSHBACK_BYTES && stream->read_at == stream->read_end) {
    stream->buffer = (unsigned char *)buffer + PUSHBACK_BYTES;
    stream->buffer_size = size - PUSHBACK_BYTES;
    stream->read_at = stream->read_end = NULL;
  }
  stream->line_end = mode == _IOLBF ? '\n' : EOF;
  stream->flags |= STREAM_BUFFERING_CHOSEN;
  return 0;
}

static unsigned char standard_buffers[3][PUSHBACK_BYTES + BUFFER_BYTES];

/* wasi-libc knows each by two more names. */
#define STANDARD_STREAM(name, number, own_flags, size, end)                                                 \
  FILE __##name##_FILE = {                                                                                  \
      .flags = STREAM_PERMANENT | own_flags, .fd = number, .buffer_size = size, .line_end = end,            \
      .read = read_stream, .write = write_first, .seek = seek_stream, .close = close_stream,                \
      .buffer = standard_buffers[number] + PUSHBACK_BYTES, .cookie = standard_buffers[number] + PUSHBACK_BYTES, \
  };                                                                                                        \
  FILE *const name = &__##name##_FILE, *volatile __##name##_used = &__##name##_FILE

#undef stdin
#undef stdout
#undef stderr
STANDARD_STREAM(stdin, 0, STREAM_NO_WRITING, BUFFER_BYTES, EOF);
STANDARD_STREAM(stdout, 1, STREAM_NO_READING, BUFFER_BYTES, '\n');
STANDARD_STREAM(stderr, 2, STREAM_NO_READING | STREAM_BUFFERING_CHOSEN, 0, EOF);
