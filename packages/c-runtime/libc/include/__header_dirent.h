#pragma once
#include <__extensions.h>
#include <__struct_dirent.h>
#include <__typedef_DIR.h>
#include <linux-abi/dirent.h>

#define IFTODT(mode) ((mode) >> 12 & 15)
#define DTTOIF(type) ((type) << 12)
#ifdef __USE_MISC
#define MAXNAMLEN 255
#endif

DIR *opendirat(int, const char *);
int fdclosedir(DIR *);
int readdir_r(DIR *, struct dirent *, struct dirent **);
void seekdir(DIR *, long);
long telldir(DIR *);
int scandirat(int, const char *, struct dirent ***, int (*)(const struct dirent *),
              int (*)(const struct dirent **, const struct dirent **));
