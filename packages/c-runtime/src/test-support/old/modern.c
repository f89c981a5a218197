#include <stdarg.h>
#include <stdio.h>

int sum(int count, ...) {
  va_list args;
  int total = 0;
  va_start(args, count);
  while (count-- > 0) total += va_arg(args, int);
  va_end(args);
  return total;
}

void complain(const char *, ...);
int shout(char *);

void transitional(void) {
  complain("%s and %d\n", "prototyped", 3);
  shout("as an int");
}
