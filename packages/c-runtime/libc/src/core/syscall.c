#include "internal.h"
#include <stdarg.h>
#include <unistd.h>

/* Numbers, flags and structs are those of Linux i386. */
long syscall(long number, ...) {
  long words[6];
  va_list args;
  va_start(args, number);
  for (int i = 0; i < 6; i++) words[i] = va_arg(args, long);
  va_end(args);
  return POSIX_SYSCALL(number, words[0], words[1], words[2], words[3], words[4], words[5]);
}
