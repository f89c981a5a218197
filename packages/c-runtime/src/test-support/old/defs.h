#include <stdio.h>

/* Each file that includes this defines them. */
int verbose;
char *progname;
int errors;

struct command {
  char *name;
  int (*run)();
};

struct point {
  int x, y;
};

extern struct command commands[];
extern char *malloc(), *strsave();
extern double average();
extern struct point midpoint();
