/* The messages of <err.h> and <error.h>, which start with the program's name. */
#include "internal.h"
#include <err.h>
#include <error.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>

unsigned error_message_count;

static void report(const char *program, const char *format, va_list args, const char *reason) {
  int saved = errno;
  fprintf(stderr, "%s: ", program);
  if (format) vfprintf(stderr, format, args);
  fprintf(stderr, "%s%s\n", format && reason ? ": " : "", reason ? reason : "");
  errno = saved;
}

void vwarn(const char *format, va_list args) { report(program_invocation_short_name, format, args, strerror(errno)); }
void vwarnx(const char *format, va_list args) { report(program_invocation_short_name, format, args, NULL); }
void verr(int status, const char *format, va_list args) { vwarn(format, args), exit(status); }
void verrx(int status, const char *format, va_list args) { vwarnx(format, args), exit(status); }

#define WITH_ARGS(call)   \
  va_list args;           \
  va_start(args, format); \
  call;                   \
  va_end(args)

void warn(const char *format, ...) { WITH_ARGS(vwarn(format, args)); }
void warnx(const char *format, ...) { WITH_ARGS(vwarnx(format, args)); }
void err(int status, const char *format, ...) { WITH_ARGS(verr(status, format, args)); }
void errx(int status, const char *format, ...) { WITH_ARGS(verrx(status, format, args)); }

void error(int status, int number, const char *format, ...) {
  fflush(stdout);
  WITH_ARGS(report(program_invocation_name, format, args, number ? strerror(number) : NULL));
  error_message_count++;
  if (status) exit(status);
}
