/* A FILE as wasi-libc's compiled code lays it out. That code does the buffering, and calls the four functions here. */
#pragma once
#include <stdio.h>

enum {
  /* One of the standard three, which fclose does not free. */
  STREAM_PERMANENT = 1,
  STREAM_NO_READING = 4,
  STREAM_NO_WRITING = 8,
  STREAM_AT_END = 16,
  STREAM_FAILED = 32,
  STREAM_BUFFERING_CHOSEN = 64,
  STREAM_APPENDING = 128,
};

/* The room for ungetc before each buffer. */
#define PUSHBACK_BYTES 8
#define BUFFER_BYTES 4096

struct _IO_FILE {
  unsigned flags;
  /* What has been read into the buffer and not yet taken. */
  unsigned char *read_at, *read_end;
  int (*close)(FILE *);
  /* From `write_start` to `write_at` waits to be written. All three are NULL unless the stream is being written. */
  unsigned char *write_end, *write_at, *write_start;
  /* Reads up to a number of bytes, and may leave more in the buffer. */
  size_t (*read)(FILE *, unsigned char *, size_t);
  /* Writes what waits, then a number of bytes more, and says how many of those it took. */
  size_t (*write)(FILE *, const unsigned char *, size_t);
  off_t (*seek)(FILE *, off_t, int);
  unsigned char *buffer;
  size_t buffer_size;
  FILE *previous, *next;
  int fd;
  /* Below 0 for bytes, above for wide characters, and 0 until the first use. */
  int orientation;
  /* The byte that flushes the buffer, or EOF. */
  int line_end;
  /* For a stream on a descriptor, the buffer that it was made with. */
  void *cookie;
  /* wasi-libc's own. */
  long long scanning_and_locale[5];
};

_Static_assert(sizeof(FILE) == 112, "wasi-libc makes streams of its own");

/* A stream on `fd`, which is open with `flags`. */
FILE *__stream_for(int fd, int flags);

/* Has a stream start again on `fd`, which is open with `flags`. */
void __attach_stream(FILE *, int fd, int flags);

/* Writes what waits. What cannot be written stays, so that the program's own fflush or fclose meets the error. */
void __flush_quietly(FILE *);

size_t __stdio_write(FILE *, const unsigned char *, size_t);
