/* Linked into every program, after the program's own files. */
#include "runtime.h"
#include <stdio.h>
#include <stdio_ext.h>
#include <stdlib.h>

/* Functions are numbered in link order, so reports know this and all that follow for libc's. */
EXPORT(libc) void __undercroft_libc(void) {}

EXPORT(errno) int *__undercroft_errno(void) { return &errno; }
EXPORT(exit) void __undercroft_exit(int status) { exit(status); }

EXPORT(environ) char **__undercroft_environ(void) {
  extern char **__wasilibc_get_environ(void);
  return __wasilibc_get_environ();
}

/* The libraries' streams are libc's own. */
EXPORT(stream) FILE *__undercroft_stream(int fd) { return fd == 0 ? stdin : fd == 1 ? stdout : stderr; }
EXPORT(fwritable) int __undercroft_fwritable(FILE *stream) { return __fwritable(stream); }

/* What a call through a pointer in old code asks first: a number for the function's type. */
IMPORT("undercroft", signatureOf) int __signature_of(unsigned);

int __undercroft_signature(unsigned pointer) {
  static int known[4096];
  if (pointer >= sizeof known / sizeof *known) return __signature_of(pointer);
  return known[pointer] ? known[pointer] : (known[pointer] = __signature_of(pointer));
}

#include "files.c"
#include "heap.c"
#include "old-time.c"
#include "process.c"
#include "signals.c"
#include "sockets.c"
