/* There is no system log, so every message goes to standard error, as with LOG_PERROR. */
#include "internal.h"
#include <stdarg.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>
#include <syslog.h>
#include <unistd.h>

static const char *own_name;
static int own_options, wanted = LOG_UPTO(LOG_DEBUG);

void openlog(const char *name, int options, int facility) { own_name = name, own_options = options; }
void closelog(void) { own_name = NULL; }

int setlogmask(int mask) {
  int before = wanted;
  if (mask) wanted = mask;
  return before;
}

void vsyslog(int priority, const char *format, va_list args) {
  char *text, process[16] = "";
  int saved = errno, length = wanted & LOG_MASK(LOG_PRI(priority)) ? vasprintf(&text, format, args) : -1;
  if (length < 0) return;
  if (own_options & LOG_PID) sprintf(process, "[%d]", getpid());
  const char *end = length > 0 && text[length - 1] == '\n' ? "" : "\n";
  dprintf(STDERR_FILENO, "%s%s: %s%s", own_name ? own_name : program_invocation_short_name, process, text, end);
  free(text);
  errno = saved;
}

void syslog(int priority, const char *format, ...) {
  va_list args;
  va_start(args, format);
  vsyslog(priority, format, args);
  va_end(args);
}
