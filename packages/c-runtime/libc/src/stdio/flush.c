#include "internal.h"
#include "stream.h"

/* The first of the streams that the program has opened. */
FILE **__ofl_lock(void);

static int flush_output(FILE *stream) {
  if (stream->write_at == stream->write_start) return 0;
  stream->write(stream, NULL, 0);
  return stream->write_at ? 0 : EOF;
}

/* Gives back to the file what has been read ahead. A pipe cannot take it, so there it stays in the buffer. */
static void return_input(FILE *stream) {
  int saved = errno;
  off_t ahead = stream->read_end - stream->read_at;
  if (ahead == 0 || stream->seek(stream, -ahead, SEEK_CUR) >= 0) stream->read_at = stream->read_end = NULL;
  errno = saved;
}

int fflush(FILE *stream) {
  if (!stream) {
    int result = flush_output(stdout) | flush_output(stderr);
    for (stream = *__ofl_lock(); stream; stream = stream->next) result |= flush_output(stream);
    return result;
  }
  if (flush_output(stream) != 0) return EOF;
  stream->write_start = stream->write_at = stream->write_end = NULL;
  return_input(stream);
  return 0;
}
ALIAS(fflush, fflush_unlocked);
