#pragma once
#include <__extensions.h>
#include_next <stdlib.h>

#ifdef __USE_POSIX
#include <__wait_status.h>
char *mktemp(char *);
char *mkdtemp(char *);
int mkstemp(char *);
#endif

#ifdef __USE_MISC
int mkstemps(char *, int);
void *valloc(size_t);
int getloadavg(double *, int);
long long strtoq(const char *, char **, int);
unsigned long long strtouq(const char *, char **, int);
#endif

#ifdef _GNU_SOURCE
#define mkstemp64 mkstemp
int mkostemp(char *, int);
int mkostemps(char *, int, int);
char *canonicalize_file_name(const char *);
void qsort_r(void *, size_t, size_t, int (*)(const void *, const void *, void *), void *);
#endif
