#pragma once
#include <__extensions.h>

/* wasi-libc marks these as missing. */
#define gets __wasi_gets
#define tmpfile __wasi_tmpfile
#define tmpnam __wasi_tmpnam
#include_next <stdio.h>
#undef gets
#undef tmpfile
#undef tmpnam

#undef BUFSIZ
#define BUFSIZ 8192
#define L_tmpnam 20
#define TMP_MAX 10000

FILE *tmpfile(void);
char *tmpnam(char *);

#if __STDC_VERSION__ < 201112L
char *gets(char *);
#endif

#ifdef __USE_POSIX
FILE *popen(const char *, const char *);
int pclose(FILE *);
void flockfile(FILE *);
int ftrylockfile(FILE *);
void funlockfile(FILE *);
#endif

#ifdef __USE_XOPEN
#define P_tmpdir "/tmp"
char *tempnam(const char *, const char *);
#endif

#ifdef _GNU_SOURCE
#include <linux-abi/rename.h>
#define tmpfile64 tmpfile
int renameat2(int, const char *, int, const char *, unsigned);
#endif
