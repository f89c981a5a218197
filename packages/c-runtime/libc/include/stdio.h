#pragma once

/* wasi-libc marks these as missing. */
#define gets __wasi_gets
#define tmpfile __wasi_tmpfile
#define tmpnam __wasi_tmpnam
#include_next <stdio.h>
#undef gets
#undef tmpfile
#undef tmpnam

#define L_tmpnam 20
#define TMP_MAX 10000

FILE *tmpfile(void);
char *tmpnam(char *);
#ifndef __STRICT_ANSI__
/* Missing: declared so that a program which never calls them compiles. */
FILE *popen(const char *, const char *);
int pclose(FILE *);
#endif
#if __STDC_VERSION__ < 201112L
char *gets(char *);
#endif
