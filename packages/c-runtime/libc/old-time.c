/* The time functions of old code, whose `time_t` is a 32-bit `long` whether or not it includes <time.h>. */
#include "runtime.h"
#include <time.h>

#define WIDE(pointer) (&(time_t){*(pointer)})

long REPLACED(time)(long *result) {
  long now = time(NULL);
  return result ? *result = now : now;
}

static long narrow(time_t seconds) { return seconds == (long)seconds ? seconds : unwrap(-EOVERFLOW); }

long REPLACED(mktime)(struct tm *fields) { return narrow(mktime(fields)); }
long REPLACED(timegm)(struct tm *fields) { return narrow(timegm(fields)); }
double REPLACED(difftime)(long a, long b) { return (double)a - b; }
char *REPLACED(ctime)(const long *seconds) { return ctime(WIDE(seconds)); }
char *REPLACED(ctime_r)(const long *seconds, char *text) { return ctime_r(WIDE(seconds), text); }
struct tm *REPLACED(gmtime)(const long *seconds) { return gmtime(WIDE(seconds)); }
struct tm *REPLACED(gmtime_r)(const long *seconds, struct tm *fields) { return gmtime_r(WIDE(seconds), fields); }
struct tm *REPLACED(localtime)(const long *seconds) { return localtime(WIDE(seconds)); }
struct tm *REPLACED(localtime_r)(const long *seconds, struct tm *fields) { return localtime_r(WIDE(seconds), fields); }
