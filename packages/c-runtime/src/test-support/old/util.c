#include "defs.h"
#include <varargs.h>

int errors = 10;

complain(format, a, b, c)
char *format;
{
  printf("%s: ", progname);
  printf(format, a, b, c);
  errors++;
}

void note(va_alist) va_dcl
{
  va_list args;
  char *format;
  va_start(args);
  format = va_arg(args, char *);
  vprintf(format, args);
  va_end(args);
}

void shout(text) char *text;
{
  if (verbose) puts(text);
}

/* These three are libc's names too, with other types. */
void strcpy(to, from) register char *to, *from;
{
  while ((*to++ = *from++) != 0);
}

getline(line, limit)
char line[];
{
  int c, i = 0;
  while (--limit > 0 && (c = getchar()) != EOF && c != '\n') line[i++] = c;
  line[i] = '\0';
  return i;
}

link(a) { return a + 1; }

char *strsave(text) char *text;
{
  char *copy = malloc(strlen(text) + 1);
  strcpy(copy, text);
  return copy;
}

double average(a, b) float a; char b;
{
  return (a + b) / 2;
}

struct point midpoint(a, b) struct point a, b;
{
  a.x = (a.x + b.x) / 2;
  a.y = (a.y + b.y) / 2;
  return a;
}

static void hello() { puts("hello"); }
static add(a, b) { return a + b; }
static twice(a) { return 2 * a; }

struct command commands[] = {"hello", (int (*)())hello, "add", add, "twice", twice, 0, 0};
