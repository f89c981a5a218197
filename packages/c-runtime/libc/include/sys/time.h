#pragma once
#include <__extensions.h>
#include_next <sys/time.h>

#ifdef __USE_MISC
int settimeofday(const struct timeval *, const struct timezone *);
int futimes(int, const struct timeval[2]);
int lutimes(const char *, const struct timeval[2]);
#endif
