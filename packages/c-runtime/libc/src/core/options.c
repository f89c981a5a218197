/* getopt as GNU's, which finds options after operands too. */
#include "internal.h"
#include <getopt.h>
#include <stdlib.h>

int __posix_getopt(int count, char *const arguments[], const char *options) { return getopt(count, arguments, options); }

int REPLACED(getopt)(int count, char *const arguments[], const char *options) {
  if (getenv("POSIXLY_CORRECT")) return getopt(count, arguments, options);
  return getopt_long(count, arguments, options, NULL, NULL);
}
