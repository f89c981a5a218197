/* Linked into every program, after the program's own files. */
#include "internal.h"
#include "stdio/stream.h"
#include <stdio_ext.h>
#include <stdlib.h>
#include <string.h>

/* Functions are numbered in link order, so a report can tell libc's from the program's: they start with this one. */
EXPORT(libc) void __undercroft_libc(void) {}

/* Old programs define it themselves. */
WEAK int errno;

EXPORT(errno) int *__undercroft_errno(void) { return &errno; }
int *__errno_location(void) { return &errno; }
EXPORT(exit) void __undercroft_exit(int status) { exit(status); }

IMPORT("undercroft", arguments) char **__arguments(void);

/* Before any constructor of the program's. */
__attribute__((constructor(50))) static void take_program_name(void) {
  char *path = *__arguments() ? *__arguments() : "", *slash = strrchr(path, '/');
  program_invocation_name = path;
  program_invocation_short_name = slash ? slash + 1 : path;
}

/* The libraries' streams are libc's own. */
EXPORT(stream) FILE *__undercroft_stream(int fd) { return fd == 0 ? stdin : fd == 1 ? stdout : stderr; }
EXPORT(fwritable) int __undercroft_fwritable(FILE *stream) { return __fwritable(stream); }
EXPORT(flushOutput) void __undercroft_flush_output(void) { __flush_quietly(stdout); }

/* A number for the type of the function at `pointer`. Old code compares it with the type that it means to call. */
IMPORT("undercroft", signatureOf) int __signature_of(unsigned);

int __undercroft_signature(unsigned pointer) {
  static int known[4096];
  if (pointer >= sizeof known / sizeof *known) return __signature_of(pointer);
  return known[pointer] ? known[pointer] : (known[pointer] = __signature_of(pointer));
}
