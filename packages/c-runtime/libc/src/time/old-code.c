/* The time functions of old code, whose `time_t` is a 32-bit `long` whether or not it includes <time.h>. */
#include "internal.h"
#include <time.h>

#define WIDE(pointer) (&(time_t){*(pointer)})

long OLD(time)(long *result) {
  long now = time(NULL);
  return result ? *result = now : now;
}

static long narrow(time_t seconds) { return seconds == (long)seconds ? seconds : unwrap(-EOVERFLOW); }

long OLD(mktime)(struct tm *fields) { return narrow(mktime(fields)); }
long OLD(timegm)(struct tm *fields) { return narrow(timegm(fields)); }
long OLD(timelocal)(struct tm *fields) { return narrow(mktime(fields)); }
double OLD(difftime)(long a, long b) { return (double)a - b; }
char *OLD(ctime)(const long *seconds) { return ctime(WIDE(seconds)); }
char *OLD(ctime_r)(const long *seconds, char *text) { return ctime_r(WIDE(seconds), text); }
struct tm *OLD(gmtime)(const long *seconds) { return gmtime(WIDE(seconds)); }
struct tm *OLD(gmtime_r)(const long *seconds, struct tm *fields) { return gmtime_r(WIDE(seconds), fields); }
struct tm *OLD(localtime)(const long *seconds) { return localtime(WIDE(seconds)); }
struct tm *OLD(localtime_r)(const long *seconds, struct tm *fields) { return localtime_r(WIDE(seconds), fields); }
