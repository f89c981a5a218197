#pragma once
#include_next <time.h>
#include <__extensions.h>

void tzset(void);

#ifdef __USE_POSIX
extern char *tzname[2];
#endif
#ifdef __USE_XOPEN
extern long timezone;
extern int daylight;
#endif
#ifdef __USE_MISC
time_t timelocal(struct tm *);
int dysize(int);
#endif
#ifdef _GNU_SOURCE
char *strptime_l(const char *, const char *, struct tm *, locale_t);
#endif
