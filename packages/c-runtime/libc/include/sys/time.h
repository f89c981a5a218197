#pragma once
#include <__extensions.h>
#include_next <sys/time.h>
#include <linux-abi/timers.h>

struct itimerval {
  struct timeval it_interval, it_value;
};

int getitimer(int, struct itimerval *);
int setitimer(int, const struct itimerval *, struct itimerval *);

#ifdef __USE_MISC
int settimeofday(const struct timeval *, const struct timezone *);
int futimes(int, const struct timeval[2]);
int lutimes(const char *, const struct timeval[2]);
#endif
