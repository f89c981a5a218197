#pragma once

/* wasi-libc marks these as missing. */
#define gets __wasi_gets
#define tmpfile __wasi_tmpfile
#include_next <stdio.h>
#undef gets
#undef tmpfile

FILE *tmpfile(void);
#if __STDC_VERSION__ < 201112L
char *gets(char *);
#endif
