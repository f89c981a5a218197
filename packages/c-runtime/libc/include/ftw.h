#pragma once
#include_next <ftw.h>

#ifdef _GNU_SOURCE
#define FTW_ACTIONRETVAL 16
#define FTW_CONTINUE 0
#define FTW_STOP 1
#define FTW_SKIP_SUBTREE 2
#define FTW_SKIP_SIBLINGS 3
#endif

int ftw(const char *, int (*)(const char *, const struct stat *, int), int);
