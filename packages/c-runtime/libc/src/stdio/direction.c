/* What wasi-libc calls when a stream turns to reading or to writing. Each gives EOF if it cannot. */
#include "internal.h"
#include "stream.h"

/* Naming it has the linker bring in what flushes the streams at exit. */
void __stdio_exit_needed(void);
void __flush_streams_at_exit(void) { __stdio_exit_needed(); }

static int refuse(FILE *stream) {
  stream->flags |= STREAM_FAILED;
  errno = EBADF;
  return EOF;
}

int __toread(FILE *stream) {
  if (stream->orientation == 0) stream->orientation = -1;
  if (stream->write_at != stream->write_start) stream->write(stream, NULL, 0);
  stream->write_start = stream->write_at = stream->write_end = NULL;
  if (stream->flags & STREAM_NO_READING) return refuse(stream);
  stream->read_at = stream->read_end = stream->buffer + stream->buffer_size;
  return stream->flags & STREAM_AT_END ? EOF : 0;
}

int __towrite(FILE *stream) {
  if (stream->orientation == 0) stream->orientation = -1;
  if (stream->flags & STREAM_NO_WRITING) return refuse(stream);
  /* C asks for an fseek between a read and a write, but programs that leave it out work on Linux. */
  if (stream->read_at != stream->read_end) {
    int saved = errno;
    stream->seek(stream, stream->read_at - stream->read_end, SEEK_CUR);
    errno = saved;
  }
  stream->read_at = stream->read_end = NULL;
  stream->write_start = stream->write_at = stream->buffer;
  stream->write_end = stream->buffer + stream->buffer_size;
  return 0;
}
