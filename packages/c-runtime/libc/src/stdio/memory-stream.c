/* musl's fmemopen drops what does not fit, and has fflush and fclose succeed. This one fails them. */
#include "original.h"
#include "stream.h"
#include <errno.h>

DECLARE_ORIGINAL(fmemopen);

static size_t (*write_what_fits)(FILE *, const unsigned char *, size_t);

static size_t write_or_fail(FILE *stream, const unsigned char *bytes, size_t size) {
  unsigned char *waiting = stream->write_start;
  size_t waiting_size = stream->write_at - waiting, done = 0;
  stream->write_at = waiting;
  if (waiting_size == 0 || write_what_fits(stream, waiting, waiting_size) == waiting_size) {
    done = write_what_fits(stream, bytes, size);
    if (done == size) return size;
  }
  stream->write_start = stream->write_at = stream->write_end = NULL;
  stream->flags |= STREAM_FAILED;
  errno = ENOSPC;
  return done;
}

FILE *fmemopen(void *buffer, size_t size, const char *mode) {
  FILE *stream = ORIGINAL(fmemopen)(buffer, size, mode);
  if (stream) write_what_fits = stream->write, stream->write = write_or_fail;
  return stream;
}
